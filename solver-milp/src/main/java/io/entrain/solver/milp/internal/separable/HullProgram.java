package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.program.LinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Minimizes a sum of hulls as a linear program. Each variable starts where its hull is least, and
 * each straight piece is an amount by which it moves away from there, so no price is negative.
 */
final class HullProgram implements AutoCloseable {
  private final List<LowerHull> hulls;
  private final double[] anchors;
  private final int[] firstAmount;
  private final List<LinearRow> rows = new ArrayList<>();
  private final LinearProgram program;

  HullProgram(List<LowerHull> hulls, double largestAmount) {
    this.hulls = hulls;
    this.anchors = hulls.stream().mapToDouble(LowerHull::best).toArray();
    this.firstAmount = new int[hulls.size() + 1];
    this.program =
        new LinearProgram(
            largestAmount,
            hulls.stream()
                .flatMapToDouble(hull -> Arrays.stream(hull.slopes))
                .map(Math::abs)
                .reduce(0, Math::max));
    for (int variable = 0; variable < hulls.size(); variable++) {
      LowerHull hull = hulls.get(variable);
      for (int i = 0; i < hull.slopes.length; i++) {
        program.amount(Math.abs(hull.slopes[i]), hull.vertices[i + 1] - hull.vertices[i]);
      }
      firstAmount[variable + 1] = firstAmount[variable] + hull.slopes.length;
    }
  }

  /** The rows must begin with those of the last solve. */
  Ending solve(List<LinearRow> all, double excess, Deadline deadline) {
    while (rows.size() < all.size() && !deadline.passed()) {
      post(all.get(rows.size()));
    }
    return program.solve(excess, deadline);
  }

  private void post(LinearRow row) {
    IntStream.Builder amounts = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int i = 0; i < row.variables().length; i++) {
      int variable = row.variables()[i];
      for (int amount = firstAmount[variable]; amount < firstAmount[variable + 1]; amount++) {
        amounts.add(amount);
        factors.add(sign(variable, amount) * row.factors()[i]);
      }
    }
    LinearRow left = row.from(anchors);
    if (row.cut()) {
      program.cut(amounts.build().toArray(), factors.build().toArray(), left.least());
    } else {
      program.require(
          amounts.build().toArray(), factors.build().toArray(), left.least(), left.most());
    }
    rows.add(row);
  }

  private int sign(int variable, int amount) {
    return amount - firstAmount[variable] < hulls.get(variable).anchor ? -1 : 1;
  }

  /** Returns the optimum, which is true to about 14 digits of the largest amount and price. */
  double[] values() {
    double[] values = anchors.clone();
    for (int variable = 0; variable < values.length; variable++) {
      for (int amount = firstAmount[variable]; amount < firstAmount[variable + 1]; amount++) {
        values[variable] += sign(variable, amount) * program.value(amount);
      }
      LowerHull hull = hulls.get(variable);
      double vertex = hull.nearestVertex(values[variable]);
      values[variable] =
          hull.curve.snapped(
              Math.abs(vertex - values[variable]) <= program.resolution()
                  ? vertex
                  : values[variable],
              program.resolution());
    }
    return values;
  }

  /** Returns what the rows' multipliers pay for a unit of each variable. */
  double[] slopes() {
    double[] slopes = new double[hulls.size()];
    for (int k = 0; k < rows.size(); k++) {
      double multiplier = program.multiplier(k);
      LinearRow row = rows.get(k);
      for (int i = 0; multiplier != 0 && i < row.variables().length; i++) {
        slopes[row.variables()[i]] += multiplier * row.factors()[i];
      }
    }
    return slopes;
  }

  double cost() {
    return least() + program.cost();
  }

  /** Returns a bound on the cost without any excess. */
  double lowerBound() {
    return least() + Math.max(0, program.lowerBound(program.cost()));
  }

  private double least() {
    return hulls.stream().mapToDouble(hull -> hull.least).sum();
  }

  @Override
  public void close() {
    program.close();
  }
}
