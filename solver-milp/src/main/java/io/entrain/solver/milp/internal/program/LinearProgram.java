package io.entrain.solver.milp.internal.program;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Minimizes a cost over amounts of 0 or more, on GLOP. Its tolerances are absolute, so amounts and
 * prices are scaled by powers of two to put the largest of each just where rounding meets them.
 * Rows may be added between solves, which then go on from the last basis.
 */
public final class LinearProgram implements AutoCloseable {
  private static final int LARGEST_EXPONENT = 18;
  private static final double ROUNDING = 1e-15;
  private static final double TOLERANCE = 1e-9;

  /**
   * Cuts would drive a free amount up without end, so it is held to this multiple of the largest.
   */
  private static final int FREE_REACH = 1024;

  // GLOP's own scaling and presolve would undo ours. It is not asked to judge its precision, since
  // every answer is checked here.
  private static final String PARAMETERS =
      "use_preprocessing:false use_scaling:false use_dual_simplex:true"
          + " primal_feasibility_tolerance:"
          + TOLERANCE
          + " dual_feasibility_tolerance:"
          + TOLERANCE
          + " change_status_to_imprecise:false";

  /** A price less what the multipliers pay for the amount, with its rounding error. */
  private record Reduced(double value, double error) {
    double least() {
      return value - error;
    }

    boolean hidden() {
      return Math.abs(value) <= error;
    }
  }

  private record Amount(MPVariable variable, double price, double most) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Equation(
      MPConstraint constraint,
      int[] amounts,
      double[] factors,
      double least,
      double most,
      boolean cut) {}

  private final MPSolver solver = OrTools.newSolver("GLOP", PARAMETERS);
  private final List<Amount> amounts = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final double largestAmount;
  private final int amountScale;
  private final int priceScale;

  public LinearProgram(double largestAmount, double largestPrice) {
    this.largestAmount = largestAmount;
    this.amountScale = largestAmount > 0 ? LARGEST_EXPONENT - Math.getExponent(largestAmount) : 0;
    this.priceScale = largestPrice > 0 ? LARGEST_EXPONENT - Math.getExponent(largestPrice) : 0;
  }

  /** Adds an amount, whose ceiling may be infinite, and returns its number. */
  public int amount(double price, double most) {
    MPVariable variable =
        solver.makeNumVar(
            0, ceiling(price == 0 ? Math.min(most, FREE_REACH * largestAmount) : most), "");
    solver.objective().setCoefficient(variable, Math.scalb(price, priceScale));
    amounts.add(new Amount(variable, price, most));
    return amounts.size() - 1;
  }

  /** Bounds a sum. Either bound may be infinite. */
  public void require(int[] terms, double[] factors, double least, double most) {
    add(terms, factors, least, most, false);
  }

  /** Requires a sum to reach the least, plus the excess of each solve. */
  public void cut(int[] terms, double[] factors, double least) {
    add(terms, factors, least, Double.POSITIVE_INFINITY, true);
  }

  public Ending solve(double excess, Deadline deadline) {
    if (deadline.passed()) {
      return Ending.UNSOLVED;
    }
    for (Equation equation : equations) {
      if (equation.cut()) {
        equation.constraint().setLb(Math.scalb(equation.least() + excess, amountScale));
      }
    }
    Ending ending = run(deadline);
    List<Amount> held =
        ending == Ending.INFEASIBLE
            ? amounts.stream()
                .filter(amount -> amount.variable().ub() < Math.scalb(amount.most(), amountScale))
                .toList()
            : List.of();
    held.forEach(amount -> amount.variable().setUb(ceiling(amount.most())));
    return held.isEmpty() ? ending : run(deadline);
  }

  private Ending run(Deadline deadline) {
    solver.setTimeLimit(deadline.millisLeft());
    return switch (solver.solve()) {
      case OPTIMAL -> Ending.SOLVED;
      case INFEASIBLE -> Ending.INFEASIBLE;
      default -> Ending.UNSOLVED;
    };
  }

  public double value(int amount) {
    return Math.scalb(amounts.get(amount).variable().solutionValue(), -amountScale);
  }

  /** Returns the least amount that GLOP tells from 0. */
  public double resolution() {
    return Math.scalb(2 * TOLERANCE, -amountScale);
  }

  public double cost() {
    return Math.scalb(solver.objective().value(), -amountScale - priceScale);
  }

  /**
   * Returns a lower bound on the cost without any excess, up to the ceiling. It is Lagrange's bound
   * for GLOP's multipliers, which holds however inexact they are.
   */
  public double lowerBound(double ceiling) {
    List<Reduced> reduced = reduce();
    DoubleStream gains = equations.stream().mapToDouble(this::gain);
    DoubleStream losses =
        IntStream.range(0, reduced.size())
            .mapToDouble(i -> loss(amounts.get(i), reduced.get(i), ceiling));
    return Math.min(
        ceiling,
        DoubleStream.concat(gains, losses).map(term -> term - ROUNDING * Math.abs(term)).sum());
  }

  /** Returns the reduced costs behind the lower bound; 0 where rounding hides the sign. */
  double[] reducedCosts() {
    return reduce().stream().mapToDouble(cost -> cost.hidden() ? 0 : cost.least()).toArray();
  }

  private List<Reduced> reduce() {
    double[] reduced = amounts.stream().mapToDouble(Amount::price).toArray();
    double[] size = reduced.clone();
    for (Equation equation : equations) {
      double multiplier = multiplier(equation);
      for (int i = 0; multiplier != 0 && i < equation.amounts().length; i++) {
        reduced[equation.amounts()[i]] -= multiplier * equation.factors()[i];
        size[equation.amounts()[i]] += Math.abs(multiplier * equation.factors()[i]);
      }
    }
    return IntStream.range(0, reduced.length)
        .mapToObj(i -> new Reduced(reduced[i], ROUNDING * size[i]))
        .toList();
  }

  /** Returns the multiplier of a row, by the order in which they were added. */
  public double multiplier(int row) {
    return multiplier(equations.get(row));
  }

  private double multiplier(Equation equation) {
    double dual = Math.scalb(equation.constraint().dualValue(), -priceScale);
    return Double.isFinite(dual > 0 ? equation.least() : equation.most()) ? dual : 0;
  }

  private double gain(Equation equation) {
    double multiplier = multiplier(equation);
    return multiplier == 0 ? 0 : multiplier * (multiplier > 0 ? equation.least() : equation.most());
  }

  /** Returns the most by which an amount can lower the bound, in an answer below this cost. */
  private double loss(Amount amount, Reduced reduced, double cost) {
    if (reduced.least() >= 0) {
      return 0;
    }
    if (amount.price() > 0) {
      return reduced.least() * Math.min(amount.most(), Math.max(0, cost) / amount.price());
    }
    if (Double.isFinite(amount.most())) {
      return reduced.least() * amount.most();
    }
    // A free amount without a ceiling voids the bound, unless its gain is mere noise.
    boolean noise = reduced.hidden() || Math.scalb(-reduced.value(), priceScale) <= TOLERANCE;
    return noise
        ? Math.min(0, reduced.value()) * FREE_REACH * largestAmount
        : Double.NEGATIVE_INFINITY;
  }

  private double ceiling(double most) {
    double scaled = Math.scalb(most, amountScale);
    return scaled < 1e20 ? scaled : Double.POSITIVE_INFINITY;
  }

  private void add(int[] terms, double[] factors, double least, double most, boolean cut) {
    MPConstraint constraint = solver.makeConstraint(Math.scalb(least, amountScale), ceiling(most));
    for (int i = 0; i < terms.length; i++) {
      constraint.setCoefficient(amounts.get(terms[i]).variable(), factors[i]);
    }
    equations.add(new Equation(constraint, terms, factors, least, most, cut));
  }

  @Override
  public void close() {
    solver.delete();
  }
}
