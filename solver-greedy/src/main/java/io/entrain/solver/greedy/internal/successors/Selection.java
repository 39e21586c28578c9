package io.entrain.solver.greedy.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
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
  private static final double DECIMAL_ROUNDING = 4e-16;

  private final SortedMap<Integer, Double> weights;
  private final double negligible;
  private BigDecimal missing;
  private double lambda;

  private Selection(Map<Integer, Double> forced, double total) {
    weights = new TreeMap<>();
    negligible = DECIMAL_ROUNDING * total;
    missing = new BigDecimal(total);
    forced.forEach((node, weight) -> take(node, 0, weight));
  }

  /** Returns the selection that reaches a total, or nothing if the constraints allow none. */
  public static Optional<Selection> of(DesignProblem problem, int cluster, double total) {
    Pieces pieces = new Pieces(problem, cluster);
    int most = problem.constraints().maxSuccessors().orElse(Integer.MAX_VALUE);
    if (!pieces.possible() || pieces.forced().size() > most) {
      return Optional.empty();
    }
    List<Piece> sorted = new ArrayList<>(pieces.present());
    sorted.addAll(pieces.strangers(total));
    sorted.sort(null);
    Selection selection = new Selection(pieces.forced(), total);
    selection.fill(sorted, most);
    return selection.reached() ? Optional.of(selection) : Optional.empty();
  }

  // λ is the slope at the cut: the last that the total forced in, or the first the ceiling kept
  // out.
  private void fill(List<Piece> sorted, int most) {
    for (Piece piece : sorted) {
      if (!piece.worthwhile() && reached()) {
        return;
      }
      if (weights.size() == most) {
        lambda = piece.worthwhile() ? piece.slope() : lambda;
        return;
      }
      if (piece.worthwhile()) {
        take(piece.node(), piece.from(), piece.to());
      } else {
        lambda = piece.slope();
        take(piece.node(), piece.from(), Math.min(piece.to(), enough(piece.from())));
      }
    }
  }

  private boolean reached() {
    return missing.signum() <= 0 || missing.doubleValue() <= negligible;
  }

  /** Returns the least weight that makes up what is missing, rounded up. */
  private double enough(double from) {
    BigDecimal exact = missing.add(new BigDecimal(from));
    double weight = exact.doubleValue();
    return new BigDecimal(weight).compareTo(exact) < 0 ? Math.nextUp(weight) : weight;
  }

  private void take(int node, double from, double to) {
    weights.put(node, to);
    if (missing.signum() > 0) {
      missing = missing.add(new BigDecimal(from)).subtract(new BigDecimal(to));
    }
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
