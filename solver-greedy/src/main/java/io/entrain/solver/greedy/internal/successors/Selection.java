package io.entrain.solver.greedy.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.internal.Tariff;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The cheapest shared weights of one cluster: all worthwhile pieces, then others up to the total.
 */
public final class Selection {
  /** Three weights of 0.7 reach 2.1, though their doubles fall short by less than this fraction. */
  public static final double DECIMAL_ROUNDING = 4e-16;

  // A sum of many weights that each were rounded; the verifier allows a hundred times more.
  private static final double CEILING_ROUNDING = 1e-14;

  private final SortedMap<Integer, Double> weights;
  private final double negligible;
  private final BigDecimal total;
  private BigDecimal taken = BigDecimal.ZERO;
  private double lambda;

  private Selection(Map<Integer, Double> forced, double total) {
    weights = new TreeMap<>();
    negligible = DECIMAL_ROUNDING * total;
    this.total = new BigDecimal(total);
    forced.forEach((node, weight) -> take(node, 0, weight));
  }

  /** Returns the selection that reaches a total, or nothing if the constraints allow none. */
  public static Optional<Selection> of(DesignProblem problem, int cluster, double total) {
    Pieces pieces = new Pieces(problem, cluster);
    double inflow = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    double ceiling =
        problem.weighted()
            ? inflow
            : Math.min(
                Math.floor(inflow),
                problem.constraints().maxSuccessors().orElse(Integer.MAX_VALUE));
    if (!pieces.possible() || total > ceiling) {
      return Optional.empty();
    }
    if (!Tariff.of(problem).linear()) {
      EqualSlopes slopes = new EqualSlopes(problem, cluster, pieces.known(), total, ceiling);
      return filled(slopes.weights(), slopes.pieces(), slopes.total(), ceiling);
    }
    List<Piece> sorted = new ArrayList<>(pieces.present());
    sorted.addAll(pieces.strangers(total));
    sorted.sort(null);
    return filled(pieces.forced(), sorted, total, ceiling);
  }

  private static Optional<Selection> filled(
      Map<Integer, Double> forced, List<Piece> sorted, double total, double ceiling) {
    Selection selection = new Selection(forced, total);
    if (selection.taken.doubleValue() > ceiling * (1 + CEILING_ROUNDING)) {
      return Optional.empty();
    }
    selection.fill(sorted, ceiling);
    return selection.reached() ? Optional.of(selection) : Optional.empty();
  }

  // λ is the slope at the cut: the last that the total forced in, or the first the ceiling kept
  // out.
  private void fill(List<Piece> sorted, double ceiling) {
    for (Piece piece : sorted) {
      if (!piece.worthwhile() && reached()) {
        return;
      }
      double room =
          Double.isFinite(ceiling)
              ? new BigDecimal(ceiling).subtract(taken).doubleValue()
              : ceiling;
      if (!piece.worthwhile()) {
        lambda = piece.slope();
        take(piece.node(), piece.from(), Math.min(piece.to(), enough(piece.from(), total)));
      } else if (!Double.isFinite(ceiling)
          || piece.to() - piece.from() <= room + DECIMAL_ROUNDING * ceiling) {
        take(piece.node(), piece.from(), piece.to());
      } else {
        lambda = piece.slope();
        if (room > DECIMAL_ROUNDING * ceiling) {
          take(piece.node(), piece.from(), enough(piece.from(), new BigDecimal(ceiling)));
        }
        return;
      }
    }
  }

  private boolean reached() {
    return total.subtract(taken).doubleValue() <= negligible;
  }

  /** Returns the least weight that makes up a total, rounded up. */
  private double enough(double from, BigDecimal wanted) {
    BigDecimal exact = wanted.subtract(taken).add(new BigDecimal(from));
    double weight = exact.doubleValue();
    return new BigDecimal(weight).compareTo(exact) < 0 ? Math.nextUp(weight) : weight;
  }

  private void take(int node, double from, double to) {
    weights.put(node, to);
    taken = taken.add(new BigDecimal(to)).subtract(new BigDecimal(from));
  }

  /** Returns the nodes with a weight above 0, in ascending order. */
  public int[] successors() {
    return weights.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the certificate: the price of one more unit in total. */
  public double lambda() {
    return lambda;
  }

  /** Returns the edits for the cluster that this was selected for, with the certificate. */
  public DesignSolution solution(DesignProblem problem, int cluster) {
    double[] shared = weights.values().stream().mapToDouble(Double::doubleValue).toArray();
    return DesignSolution.optimal(problem.share(cluster, successors(), shared)).withLambda(lambda);
  }
}
