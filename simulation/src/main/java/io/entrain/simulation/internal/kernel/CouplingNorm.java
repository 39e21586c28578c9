package io.entrain.simulation.internal.kernel;

import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How strongly one link of weight 1 can act: the greatest sum along a row of |∂g/∂x| or |∂g/∂xⱼ|.
 */
final class CouplingNorm {
  private static final int SAMPLES = 2_000;

  private CouplingNorm() {}

  /**
   * Returns the norm. For an interaction that is not linear it is the greatest among sampled pairs
   * of states, from the model's bounds and its starts.
   */
  static double of(CompiledModel code, NodeParameters parameters) {
    TangentCode slopes = code.tangentCode();
    List<Interval> ranges = new ArrayList<>();
    IntStream.range(0, code.dimension()).forEach(v -> ranges.add(range(code.model(), v)));
    IntStream.range(0, parameters.names().size()).forEach(p -> ranges.add(parameters.range(p)));
    ranges.addAll(List.copyOf(ranges.subList(0, code.dimension())));
    SplittableRandom random = new SplittableRandom(0);
    double[] point = new double[ranges.size()];
    double norm = 0;
    for (int sample = 0; sample < (slopes.constantCoupling ? 1 : SAMPLES); sample++) {
      Arrays.setAll(
          point,
          i ->
              ranges.get(i).low()
                  + random.nextDouble() * (ranges.get(i).high() - ranges.get(i).low()));
      // The clusters should end with equal states, where a function of the difference is steepest.
      if (sample % 4 == 0) {
        System.arraycopy(point, 0, point, slopes.inputs, code.dimension());
      }
      double time = random.nextDouble(1_000);
      for (List<TangentCode.Entry> matrix : List.of(slopes.byOwn, slopes.bySuccessor)) {
        double[] sums = new double[code.dimension()];
        matrix.forEach(entry -> sums[entry.row()] += Math.abs(entry.value().evaluate(point, time)));
        norm = Math.max(norm, Arrays.stream(sums).filter(Double::isFinite).max().orElse(0));
      }
    }
    return norm;
  }

  private static Interval range(NodeModel model, int variable) {
    String name = model.variables().get(variable);
    Interval start = model.startRange(variable);
    Interval bounds =
        model
            .bounds()
            .getOrDefault(
                name, model.angles().contains(name) ? new Interval(-Math.PI, Math.PI) : start);
    return new Interval(Math.min(start.low(), bounds.low()), Math.max(start.high(), bounds.high()));
  }
}
