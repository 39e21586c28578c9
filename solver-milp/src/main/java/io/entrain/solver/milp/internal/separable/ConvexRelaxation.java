package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes the sum of the variables' convex hulls under the rows. A linear program solves that for
 * the costs as they are known. Its multipliers give each variable a slope, and Lagrange's bound is
 * lower by as much as each cost can dip below its tangent of that slope. Costs are sampled there,
 * and the program is solved again, until the dips are negligible.
 */
final class ConvexRelaxation implements AutoCloseable {
  private static final int MAX_ROUNDS = 200;

  private final List<KnownCurve> curves;
  private final List<Map<Double, Double>> charges;
  private final List<LinearRow> rows;
  private final double largestAmount;
  private final List<LowerHull> hulls = new ArrayList<>();
  private @Nullable HullProgram program;
  private double[] slopes = {};
  private double hullCost;
  private double hullBound;

  /** The results of the last solve. */
  double[] values = {};

  /** A cost below which nothing meets the cuts with their excess, as far as GLOP can tell. */
  double estimate;

  /** A cost below which nothing meets the rows. */
  double lowerBound;

  /** The multiplier of the only row, if that bounds the total. */
  double lambda;

  /** Rows may be added to the list between solves. */
  ConvexRelaxation(
      List<KnownCurve> curves,
      List<Map<Double, Double>> charges,
      List<LinearRow> rows,
      double largestAmount) {
    this.curves = curves;
    this.charges = charges;
    this.rows = rows;
    this.largestAmount = largestAmount;
    IntStream.range(0, curves.size()).forEach(i -> hulls.add(hull(i)));
  }

  /** Solves to a relative gap, but no further than to show that the cost reaches the ceiling. */
  Ending solve(double excess, double gap, double ceiling, Deadline deadline) {
    lowerBound = 0;
    for (int round = 0; ; round++) {
      Ending ending = solveHulls(excess, deadline);
      if (ending != Ending.SOLVED) {
        return ending;
      }
      double dips =
          IntStream.range(0, hulls.size()).mapToDouble(i -> hulls.get(i).dip(slopes[i])).sum();
      estimate = hullCost - dips;
      lowerBound = Math.max(lowerBound, hullBound - dips);
      if (estimate >= ceiling
          || round == MAX_ROUNDS
          || !refine(dips <= gap * hullCost ? Double.MAX_VALUE : gap * hullCost / hulls.size())) {
        return onlyTotal() ? ending : LastDigits.mend(curves, rows, values, deadline);
      }
    }
  }

  /** Returns the part of the charge for leaving a corner that the last solve did not count. */
  double overlooked(int variable, double corner) {
    return hulls.get(variable).overlooked(corner, values[variable]);
  }

  private boolean onlyTotal() {
    return rows.isEmpty()
        || (rows.size() == 1
            && rows.get(0).isTotal()
            && rows.get(0).variables().length == curves.size());
  }

  private Ending solveHulls(double excess, Deadline deadline) {
    if (rows.isEmpty()) {
      values = hulls.stream().mapToDouble(LowerHull::best).toArray();
      return solvedExactly(0);
    }
    if (program == null) {
      program = new HullProgram(List.copyOf(hulls), largestAmount);
    }
    Ending ending = program.solve(rows, excess, deadline);
    if (onlyTotal()) {
      return pivot(ending == Ending.SOLVED ? program.values() : new double[hulls.size()], deadline);
    }
    if (ending == Ending.SOLVED) {
      values = program.values();
      slopes = program.slopes();
      hullCost = program.cost();
      hullBound = program.lowerBound();
    }
    return ending;
  }

  private Ending pivot(double[] rough, Deadline deadline) {
    FinalPivots pivots = new FinalPivots(hulls, rows.get(0).least(), rows.get(0).most(), rough);
    Ending ending = pivots.finish(deadline);
    values = pivots.values();
    return ending == Ending.SOLVED ? solvedExactly(pivots.lambda()) : ending;
  }

  private Ending solvedExactly(double multiplier) {
    lambda = multiplier;
    slopes = new double[values.length];
    Arrays.fill(slopes, multiplier);
    hullCost = IntStream.range(0, values.length).mapToDouble(i -> hulls.get(i).at(values[i])).sum();
    hullBound = hullCost;
    return Ending.SOLVED;
  }

  private boolean refine(double allowedDip) {
    boolean learned = false;
    for (int i = 0; i < hulls.size(); i++) {
      if (hulls.get(i).refine(slopes[i], allowedDip, values[i])) {
        hulls.set(i, hull(i));
        learned = true;
      }
    }
    if (learned) {
      close();
    }
    return learned;
  }

  private LowerHull hull(int variable) {
    return LowerHull.of(curves.get(variable), charges.get(variable));
  }

  @Override
  public void close() {
    if (program != null) {
      program.close();
      program = null;
    }
  }
}
