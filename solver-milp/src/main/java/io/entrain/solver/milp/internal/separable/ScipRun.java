package io.entrain.solver.milp.internal.separable;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.OrTools;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One run of SCIP, whose own cuts and heuristics settle far more charges than plain branching. All
 * costs must be straight. A binary says that a variable stays at a corner; if none is set, it moves
 * along its pieces. No piece is longer than the ceiling on the cost can pay for.
 */
final class ScipRun {
  /**
   * How a run ended.
   *
   * @param avoided the charges that its best answer avoids
   * @param lowerBound its bound, or 0 if that cannot be trusted
   */
  record Advice(BitSet avoided, double lowerBound, boolean finished) {}

  /** SCIP's tolerances are 10⁻⁷, so it is trusted while amounts, and prices, are this close. */
  private static final double TRUSTED_SPREAD = 1e6;

  private static final int COST_EXPONENT = 14;

  private final List<MoveCharge> charges;
  private final double ceiling;
  private final double amountUnit;
  private final double costUnit;
  private final MPSolver solver;
  private final List<Map<Double, MPVariable>> stays = new ArrayList<>();
  private final DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics prices = new DoubleSummaryStatistics();

  private ScipRun(List<MoveCharge> charges, double ceiling, double largestAmount, MPSolver solver) {
    this.charges = charges;
    this.ceiling = ceiling;
    this.amountUnit = Math.scalb(1.0, Math.getExponent(largestAmount));
    this.costUnit = Math.scalb(1.0, Math.getExponent(ceiling) - COST_EXPONENT);
    this.solver = solver;
  }

  /** Some answer must cost the ceiling, which is above 0. Returns nothing if SCIP finds none. */
  static Optional<Advice> advise(
      ChargedProgram program, double ceiling, long branches, Deadline deadline) {
    MPSolver solver = OrTools.newSolver("SCIP", "limits/totalnodes = " + branches);
    try {
      return new ScipRun(program.charges(), ceiling, program.largestAmount(), solver)
          .solve(program.curves(), program.rows(), deadline);
    } finally {
      solver.delete();
    }
  }

  private Optional<Advice> solve(List<KnownCurve> curves, List<LinearRow> rows, Deadline deadline) {
    curves.forEach(curve -> stays.add(new TreeMap<>()));
    charges.forEach(this::post);
    List<LowerHull> hulls = curves.stream().map(curve -> LowerHull.of(curve, Map.of())).toList();
    List<MPVariable> changes =
        IntStream.range(0, hulls.size()).mapToObj(i -> change(hulls.get(i), stays.get(i))).toList();
    double[] anchors = hulls.stream().mapToDouble(LowerHull::best).toArray();
    for (LinearRow row : rows) {
      LinearRow left = row.from(anchors);
      MPConstraint sum = solver.makeConstraint(left.least() / amountUnit, left.most() / amountUnit);
      for (int i = 0; i < row.variables().length; i++) {
        sum.setCoefficient(changes.get(row.variables()[i]), row.factors()[i]);
      }
    }
    if (Double.isInfinite(amounts.getMax()) || deadline.passed()) {
      return Optional.empty();
    }
    // The rest of the time is for the exact values of its answer.
    MPSolver.ResultStatus status = OrTools.search(solver, 1 + deadline.millisLeft() * 9 / 10);
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return Optional.empty();
    }
    BitSet avoided = new BitSet();
    for (int index = 0; index < charges.size(); index++) {
      avoided.set(
          index, held(charges.get(index)).stream().allMatch(stay -> stay.solutionValue() > 0.5));
    }
    boolean trusted =
        amounts.getMax() <= TRUSTED_SPREAD * amounts.getMin()
            && prices.getMax() <= TRUSTED_SPREAD * prices.getMin();
    double bound =
        hulls.stream().mapToDouble(hull -> hull.least).sum()
            + solver.objective().bestBound() * costUnit;
    return Optional.of(
        new Advice(avoided, trusted ? bound : 0, status == MPSolver.ResultStatus.OPTIMAL));
  }

  private void post(MoveCharge charge) {
    MPVariable paid = solver.makeIntVar(0, 1, "");
    price(paid, charge.price());
    for (MPVariable stay : held(charge)) {
      MPConstraint either = solver.makeConstraint(1, Double.POSITIVE_INFINITY);
      either.setCoefficient(paid, 1);
      either.setCoefficient(stay, 1);
    }
  }

  private List<MPVariable> held(MoveCharge charge) {
    return IntStream.range(0, charge.variables().length)
        .mapToObj(
            i ->
                stays
                    .get(charge.variables()[i])
                    .computeIfAbsent(charge.stays()[i], corner -> solver.makeIntVar(0, 1, "")))
        .toList();
  }

  /** Returns how far a variable is from where its cost is least. */
  private MPVariable change(LowerHull hull, Map<Double, MPVariable> corners) {
    MPVariable change = solver.makeNumVar(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
    MPConstraint sum = solver.makeConstraint(0, 0);
    sum.setCoefficient(change, -1);
    MPVariable moves = solver.makeIntVar(0, 1, "");
    MPConstraint oneWay = solver.makeConstraint(1, 1);
    oneWay.setCoefficient(moves, 1);
    corners.forEach(
        (corner, stay) -> {
          oneWay.setCoefficient(stay, 1);
          sum.setCoefficient(stay, (corner - hull.best()) / amountUnit);
          solver.objective().setCoefficient(stay, (hull.at(corner) - hull.least) / costUnit);
        });
    for (int i = 0; i < hull.slopes.length; i++) {
      double slope = Math.abs(hull.slopes[i]);
      double length = Math.min(hull.vertices[i + 1] - hull.vertices[i], ceiling / slope);
      MPVariable piece = solver.makeNumVar(0, length / amountUnit, "");
      amounts.accept(length);
      price(piece, slope * amountUnit);
      sum.setCoefficient(piece, i < hull.anchor ? -1 : 1);
      MPConstraint unlessStaying = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
      unlessStaying.setCoefficient(piece, 1);
      unlessStaying.setCoefficient(moves, -length / amountUnit);
    }
    return change;
  }

  private void price(MPVariable variable, double price) {
    solver.objective().setCoefficient(variable, price / costUnit);
    if (price > 0) {
      prices.accept(price);
    }
  }
}
