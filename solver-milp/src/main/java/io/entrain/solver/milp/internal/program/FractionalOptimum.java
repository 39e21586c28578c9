package io.entrain.solver.milp.internal.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a binary program's linear relaxation says. Every allowed choice costs at least the lower
 * bound plus the penalties of the variables that are not on their side, however inexact GLOP was.
 */
final class FractionalOptimum {
  final BitSet rounded;
  final double lowerBound;

  private final BitSet preferred;
  private final BitSet moved;
  private final double[] reducedCosts;

  private FractionalOptimum(
      BitSet preferred, BitSet rounded, BitSet moved, double lowerBound, double[] reducedCosts) {
    this.preferred = preferred;
    this.rounded = rounded;
    this.moved = moved;
    this.lowerBound = lowerBound;
    this.reducedCosts = reducedCosts;
  }

  /** The amounts say how far each variable departs from its cheaper value. */
  static FractionalOptimum of(BinaryProgram program, Deadline deadline) {
    BitSet preferred = program.preferred();
    double floor = program.cost(preferred);
    double[] regrets = IntStream.range(0, program.size()).mapToDouble(program::regret).toArray();
    FractionalOptimum trivial =
        new FractionalOptimum(preferred, preferred, new BitSet(), floor, regrets);
    try (LinearProgram relaxed =
        new LinearProgram(
            program.size(), Arrays.stream(regrets).filter(Double::isFinite).reduce(0, Math::max))) {
      for (double regret : regrets) {
        if (deadline.passed()) {
          return trivial;
        }
        relaxed.amount(Double.isFinite(regret) ? regret : 0, Double.isFinite(regret) ? 1 : 0);
      }
      for (BinaryProgram.Condition condition : program.conditions()) {
        if (deadline.passed()) {
          return trivial;
        }
        post(condition, preferred, relaxed);
      }
      if (relaxed.solve(0, deadline) != Ending.SOLVED) {
        return trivial;
      }
      BitSet rounded = program.preferred();
      IntStream.range(0, regrets.length).filter(i -> relaxed.value(i) > 0.5).forEach(rounded::flip);
      BitSet moved = new BitSet();
      IntStream.range(0, regrets.length)
          .filter(i -> relaxed.value(i) > relaxed.resolution())
          .forEach(moved::set);
      return new FractionalOptimum(
          preferred,
          rounded,
          moved,
          floor + relaxed.lowerBound(Double.POSITIVE_INFINITY),
          relaxed.reducedCosts());
    }
  }

  private static void post(
      BinaryProgram.Condition condition, BitSet preferred, LinearProgram relaxed) {
    int[] variables = condition.variables();
    long given = condition.sum(preferred);
    double unit =
        (double)
            Long.highestOneBit(
                Arrays.stream(condition.factors()).map(Math::abs).reduce(1, Math::max));
    double[] factors =
        IntStream.range(0, variables.length)
            .mapToDouble(
                i -> (preferred.get(variables[i]) ? -1 : 1) * condition.factors()[i] / unit)
            .toArray();
    relaxed.require(
        variables,
        factors,
        (condition.least() - given) / unit,
        condition.most() == Long.MAX_VALUE
            ? Double.POSITIVE_INFINITY
            : (condition.most() - given) / unit);
  }

  boolean side(int variable) {
    return preferred.get(variable) != (reducedCosts[variable] < 0);
  }

  double penalty(int variable) {
    return Math.abs(reducedCosts[variable]);
  }

  /**
   * Returns the variables whose side is least sure: by penalty, and of those with none, first the
   * ones that the optimum moves.
   */
  BitSet mostInDoubt(long count) {
    BitSet doubted = new BitSet();
    IntStream.range(0, reducedCosts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> moved.get(i) && penalty(i) == 0 ? -1 : penalty(i)))
        .limit(count)
        .forEach(doubted::set);
    return doubted;
  }
}
