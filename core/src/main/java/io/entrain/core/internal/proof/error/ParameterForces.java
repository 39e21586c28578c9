package io.entrain.core.internal.proof.error;

import io.entrain.core.Interval;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Derivative;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Logistics;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.proof.interval.Budget;
import io.entrain.core.internal.proof.interval.Range;
import io.entrain.core.internal.proof.interval.Terms;
import io.entrain.core.internal.proof.threshold.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Bounds the force f(x; pᵢ) − f(x; p) that a node feels because its parameters are not the model's:
 * each parameter's offset, times the steepest slope of f in that parameter.
 */
final class ParameterForces {
  private static final long MAX_WORK = 450_000_000;

  private final NodeModel model;
  private final List<String> varying = new ArrayList<>();
  // By variable and varying parameter.
  private final double[][] slopes;
  private final Map<String, Interval> box;

  /**
   * Bounds the slopes for all states in a box or, where that fails, within the model's bounds.
   *
   * @param ranges all values that each parameter takes, the model's own among them
   */
  ParameterForces(NodeModel model, Map<String, Range> ranges, Map<String, Interval> given) {
    this.model = model;
    box = new LinkedHashMap<>(given);
    ranges.forEach(
        (name, range) -> {
          if (range.low() < range.high()) {
            varying.add(name);
          }
        });
    int n = model.dimension();
    VectorField field = VectorField.of(model, varying);
    slopes = new double[n][varying.size()];
    Budget budget = new Budget(MAX_WORK);
    for (int k = 0; k < varying.size(); k++) {
      Expr parameter = new Expr.Variable(n + k);
      if (field.jumps().stream().anyMatch(jump -> jump.contains(parameter::equals))) {
        throw new NoAnswerException("the equations jump as " + varying.get(k) + " changes");
      }
      for (int v = 0; v < n; v++) {
        Expr slope = Derivative.of(Logistics.recognize(field.components().get(v)), n + k);
        Range range = Terms.of(slope).over(sides(ranges), budget);
        if (!range.bounded()) {
          List<String> read = variablesIn(slope);
          read.stream()
              .filter(model.bounds()::containsKey)
              .forEach(name -> box.put(name, model.bounds().get(name)));
          range = Terms.of(slope).over(sides(ranges), budget);
          if (!range.bounded()) {
            throw unbounded(
                varying.get(k), read.stream().filter(name -> !box.containsKey(name)).toList());
          }
        }
        slopes[v][k] = range.magnitude();
      }
    }
  }

  /** Returns the states within which the bounds hold; empty for all states. */
  Map<String, Interval> box() {
    Map<String, Interval> ordered =
        new TreeMap<>(Comparator.comparingInt(model.variables()::indexOf));
    ordered.putAll(box);
    return ordered;
  }

  /** Returns a bound on the size of the force on each variable of a node. */
  Range[] on(int node, ParameterValues values) {
    Range[] force = new Range[slopes.length];
    Arrays.fill(force, Range.ZERO);
    for (int k = 0; k < varying.size(); k++) {
      Range usual = Range.of(model.parameters().getOrDefault(varying.get(k), 0.0));
      Range offset = Range.of(values.of(varying.get(k), node).minus(usual).magnitude());
      for (int v = 0; v < force.length; v++) {
        force[v] = force[v].plus(offset.times(Range.of(slopes[v][k])));
      }
    }
    return force;
  }

  private List<Range> sides(Map<String, Range> ranges) {
    List<Range> sides = new Domain(model).sides(box);
    sides.addAll(model.dimension(), varying.stream().map(ranges::get).toList());
    return sides;
  }

  private List<String> variablesIn(Expr tree) {
    return IntStream.range(0, model.dimension())
        .filter(v -> tree.contains(new Expr.Variable(v)::equals))
        .mapToObj(model.variables()::get)
        .toList();
  }

  private static NoAnswerException unbounded(String parameter, List<String> free) {
    return new NoAnswerException(
        free.isEmpty()
            ? "the force from unequal " + parameter + " has no bound within the model's bounds"
            : Message.of(
                "the force from unequal %s grows with %s; give %s for that",
                parameter, Text.list(free), Setting.BOUNDS));
  }
}
