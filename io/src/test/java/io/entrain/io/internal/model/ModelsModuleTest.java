package io.entrain.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.core.testing.Fixtures;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelsModuleTest {
  static Stream<NodeModel> models() {
    return Stream.concat(
        // A machine at the grid's frequency stands still.
        ModelsModule.NAMES.stream()
            .filter(name -> !name.equals("swing"))
            .map(ModelsModule::builtIn),
        Stream.of("duffing", "pendulum")
            .map(
                name -> ModelFile.read(Fixtures.projectFile("examples/models/" + name + ".toml"))));
  }

  @Test
  void bindsEachModelUnderItsOwnName() {
    Map<String, Provider<NodeModel>> models =
        Guice.createInjector(new ModelsModule())
            .getInstance(new Key<Map<String, Provider<NodeModel>>>() {});
    assertThat(models)
        .hasSize(14)
        .allSatisfy((name, model) -> assertThat(model.get().name()).isEqualTo(name));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("models")
  void startsLeadToAnOscillationInsideTheBounds(NodeModel model) {
    List<Expr> field = VectorField.of(model).components();
    Random random = new Random(1);
    // These neurons take a hundred units of time or more to fire again.
    double dt = List.of("hindmarsh-rose", "morris-lecar").contains(model.name()) ? 0.05 : 0.01;
    for (int run = 0; run < 4; run++) {
      double[] state = new double[field.size()];
      Arrays.setAll(
          state, i -> random.nextDouble(model.startRange(i).low(), model.startRange(i).high()));
      DoubleSummaryStatistics late = new DoubleSummaryStatistics();
      for (int step = 0; step < 20_000; step++) {
        state = rungeKutta(field, state, step * dt, dt);
        for (Map.Entry<String, Interval> bounds : model.bounds().entrySet()) {
          double value = state[model.variables().indexOf(bounds.getKey())];
          if (!bounds.getValue().contains(value)) {
            throw new AssertionError(model.name() + ": " + bounds.getKey() + " reached " + value);
          }
        }
        if (step > 10_000) {
          late.accept(state[0]);
        }
      }
      assertThat(late.getMax() - late.getMin())
          .as(model.name())
          .isGreaterThan(
              Map.of("wilson-cowan", 0.2, "jansen-rit", 0.02).getOrDefault(model.name(), 1.0));
    }
  }

  private static double[] rungeKutta(List<Expr> field, double[] state, double time, double dt) {
    double[] next = state.clone();
    double[] slope = new double[state.length];
    double[] probe = new double[state.length];
    for (int stage = 0; stage < 4; stage++) {
      double ahead = dt / 2 * ((stage + 1) >> 1);
      Arrays.setAll(probe, i -> state[i] + ahead * slope[i]);
      for (int i = 0; i < state.length; i++) {
        slope[i] = field.get(i).evaluate(probe, time + ahead);
        next[i] += dt * slope[i] / (stage % 3 == 0 ? 6 : 3);
      }
    }
    return next;
  }
}
