package io.entrain.simulation.internal;

import static io.entrain.simulation.internal.Cases.DEFAULTS;
import static io.entrain.simulation.internal.Cases.distance;
import static io.entrain.simulation.internal.Cases.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final List<NodeModel> MODELS =
      List.of(
          Models.CHUA,
          Models.lorenz("x", 8.0 / 3),
          Models.rossler("x", 5.7),
          Models.of(
              "x",
              "x = sin(y) * cos(3 * t) - x^3 + exp(-z^2) / (2 + x^2)^2 + (1 + y^2)^-3",
              "y = tanh(x - z) + log(2 + abs(y)) - sqrt(1 + x * x) + (2 + z^2)^0.3",
              "z = min(x, y) - max(z, -x) + (x + y) * (y - z) * (z + 2 * x) * (x - t) - 2^z"),
          Models.of("x", "x = 1", "y = x", "z = t"));

  @Property(seed = "1", tries = 60)
  void matchesTheNaiveKernelForEveryModelAndCoupling(
      @ForAll @IntRange(max = 4) int which,
      @ForAll @IntRange(min = 1, max = 511) int ones,
      @ForAll @IntRange(min = 1, max = 130) int nodes,
      @ForAll @IntRange(max = 6) int degree) {
    List<String> coupling = new ArrayList<>();
    for (int entry = 0; entry < 9; entry++) {
      if ((ones >> entry & 1) == 1) {
        coupling.add("xyz".charAt(entry % 3) + ":" + "xyz".charAt(entry / 3));
      }
    }
    assertMatchesNaive(
        Cases.random(nodes, degree * nodes, ones), MODELS.get(which).withCoupling(coupling));
  }

  @Test
  void matchesTheNaiveKernelAcrossBlocks() {
    assertMatchesNaive(Cases.random(5_003, 60_000, 1), Models.CHUA);
  }

  @Test
  void tellsApartModelsThatDifferOnlyInTheOrderOfTheirEquations() {
    assertMatchesNaive(Cases.random(3, 4, 1), Models.of("x", "x = y", "y = -2 * x"));
    assertMatchesNaive(Cases.random(3, 4, 1), Models.of("x", "y = -2 * x", "x = y"));
  }

  @Test
  void isOfFourthOrder() {
    // a follows b, and b' = cos t − b: b = (cos t + sin t) / 2 and a − b = exp(−3t).
    Network pair = Fixtures.network("a>b");
    NodeModel forced = Models.of("x", "x = cos(t) - x");
    double b = (Math.cos(2) + Math.sin(2)) / 2;
    double[] exact = {b + Math.exp(-6), b};
    SimulationSettings settings = DEFAULTS.withTime(2).withInitial(new double[] {1.5, 0.5});
    DoubleUnaryOperator error =
        dt ->
            distance(simulate(pair, forced, 2, settings.withDt(dt)).finalState().toArray(), exact);

    assertThat(error.applyAsDouble(0.02) / error.applyAsDouble(0.01)).isBetween(15.0, 17.0);
  }

  @Test
  void agreesWithHipparchusOnTheChuaNetwork() {
    Network network = Fixtures.paper20();
    NaiveKernel naive = new NaiveKernel(network, Models.CHUA, 2);
    double[] start = Cases.randomState(60, 1);
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public double[] computeDerivatives(double t, double[] y) {
            return naive.derivative(t, y);
          }
        };
    double[] expected =
        new DormandPrince853Integrator(1e-12, 1, 1e-10, 1e-10)
            .integrate(equation, new ODEState(0, start), 5)
            .getPrimaryState();
    SimulationSettings settings = DEFAULTS.withTime(5).withInitial(start);

    Simulation fine = simulate(network, Models.CHUA, 2, settings.withDt(1e-4));
    Simulation untuned = simulate(network, Models.CHUA, 2, settings);

    assertThat(distance(fine.finalState().toArray(), expected)).isLessThan(1e-6);
    assertThat(distance(untuned.finalState().toArray(), expected)).isLessThan(5e-3);
  }

  @Test
  void shortensTheLastStep() {
    SimulationSettings settings = DEFAULTS.withTime(1).withDt(0.3).withInitial(new double[] {0});
    Simulation result = simulate(Fixtures.network("a"), Models.of("x", "x = 2 * t"), 1, settings);

    assertThat(result.steps()).isEqualTo(4);
    assertThat(result.time()).isEqualTo(1);
    assertThat(result.finalState().value(0, 0)).isCloseTo(1, within(1e-15));
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Network network = Cases.random(41_000, 90_000, 2);
    SimulationSettings settings = DEFAULTS.withTime(0.2).withDt(0.01).withRuns(2);
    Simulation alone = simulate(network, Models.CHUA, 0.5, settings.withThreads(1), "0,1");

    for (int threads : new int[] {2, 3, 16}) {
      assertThat(simulate(network, Models.CHUA, 0.5, settings.withThreads(threads), "0,1"))
          .isEqualTo(alone);
    }
  }

  private static void assertMatchesNaive(Network network, NodeModel model) {
    double[] start = Cases.randomState(network.size() * model.dimension(), 7);
    SimulationSettings settings = DEFAULTS.withInitial(start).withDt(0.01).withTime(0.05);

    double[] actual = simulate(network, model, 0.7, settings).finalState().toArray();

    double[] expected = new NaiveKernel(network, model, 0.7).integrate(start, 0.01, 5);
    assertThat(distance(actual, expected)).isLessThan(1e-13);
  }
}
