package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.Potentials.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * A certificate's line that is level but for rounding may sink, and far enough away it bounds
 * nothing. So lines that surely rise go beside it.
 */
final class Tilt {
  // Fractions of the sum of the potentials' sizes.
  private static final double LEVEL = 1e-13;
  private static final double RISE = 1e-9;

  private Tilt() {}

  static List<Line> guarded(List<Line> lines) {
    List<Line> all = new ArrayList<>(lines);
    for (Line line : lines) {
      double size = size(line.rows()) + size(line.columns());
      double slope = line.rows().size() * (mean(line.rows()) + mean(line.columns()));
      if (slope > LEVEL * size) {
        return lines;
      }
      if (slope >= -LEVEL * size) {
        // A link that rises for free holds its row's potential down, so the columns try too.
        all.add(new Line(raised(line.rows(), RISE * size), line.columns()));
        all.add(new Line(line.rows(), raised(line.columns(), RISE * size)));
      }
    }
    return all.stream().distinct().toList();
  }

  private static List<Double> raised(List<Double> potentials, double by) {
    return potentials.stream().map(potential -> potential + by).toList();
  }

  private static double size(List<Double> potentials) {
    return potentials.stream().map(Math::abs).reduce(0.0, Double::sum);
  }

  private static double mean(List<Double> potentials) {
    return potentials.stream().reduce(0.0, Double::sum) / Math.max(1, potentials.size());
  }
}
