package io.entrain.simulation.internal.kernel;

import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Interaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How strongly one link of weight 1 can act: the greatest sum along a row of |∂g/∂x| or |∂g/∂xⱼ|,
 * with what an input adds to |∂f/∂x|.
 */
final class CouplingNorm {
  private static final int SAMPLES = 2_000;

  private CouplingNorm() {}

  /**
   * Returns the norm. For an interaction that is not linear it is the greatest among sampled pairs
   * of states, from the model's bounds and its starts.
   *
   * @param load σ times the greatest total weight that a node hears, which limits its inputs
   */
  static double of(CompiledModel code, NodeParameters parameters, double load) {
    TangentCode slopes = code.tangentCode();
    List<Interval> ranges = new ArrayList<>();
    IntStream.range(0, code.dimension()).forEach(v -> ranges.add(range(code.model(), v)));
    IntStream.range(0, parameters.names().size()).forEach(p -> ranges.add(parameters.range(p)));
    ranges.addAll(List.copyOf(ranges.subList(0, code.dimension())));
    SplittableRandom random = new SplittableRandom(0);
    double[] point = new double[slopes.results];
    double norm = 0;
    for (int sample = 0; sample < (slopes.constantCoupling ? 1 : SAMPLES); sample++) {
      for (int i = 0; i < ranges.size(); i++) {
        point[i] =
            ranges.get(i).low()
                + random.nextDouble() * (ranges.get(i).high() - ranges.get(i).low());
      }
      // The clusters should end with equal states, where a function of the difference is steepest.
      if (sample % 4 == 0) {
        System.arraycopy(point, 0, point, slopes.heard, code.dimension());
      }
      double time = random.nextDouble(1_000);
      double[] stiffening = new double[code.dimension()];
      if (slopes.readsInputs && load > 0) {
        // Cubing favours small inputs, where a sigmoid is not yet flat.
        drive(code, point, time, load * Math.pow(random.nextDouble(), 3));
        for (TangentCode.Entry entry : slopes.varying) {
          double free = code.jacobian(entry.row(), entry.column()).evaluate(point, time);
          stiffening[entry.row()] += Math.abs(entry.value().evaluate(point, time) - free) / load;
        }
      }
      for (List<TangentCode.Entry> matrix : List.of(slopes.byOwn, slopes.bySuccessor)) {
        double[] sums = stiffening.clone();
        matrix.forEach(entry -> sums[entry.row()] += Math.abs(entry.value().evaluate(point, time)));
        norm = Math.max(norm, Arrays.stream(sums).filter(Double::isFinite).max().orElse(0));
      }
    }
    return norm;
  }

  private static void drive(CompiledModel code, double[] point, double time, double load) {
    Interaction links = code.interaction();
    for (int k = 0; k < links.inputs(); k++) {
      point[links.input(k)] =
          load * links.components().get(links.dimension() + k).evaluate(point, time);
    }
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
