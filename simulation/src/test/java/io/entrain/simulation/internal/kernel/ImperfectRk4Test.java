package io.entrain.simulation.internal.kernel;

import static io.entrain.core.Imperfections.NONE;
import static io.entrain.simulation.internal.kernel.Systems.after;
import static io.entrain.simulation.internal.kernel.Systems.distance;
import static io.entrain.simulation.internal.kernel.Systems.model;
import static io.entrain.simulation.internal.kernel.Systems.network;
import static io.entrain.simulation.internal.kernel.Systems.weighted;
import static io.entrain.simulation.internal.kernel.Systems.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Positions;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.ode.Stepper;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Spread, noise and delay against closed forms. */
class ImperfectRk4Test {
  private static final NodeModel STILL = model("x = 0 * p");
  private static final NodeModel RAMP = model("x = p");

  @Test
  void spreadsParametersNormally() {
    CoupledSystem free =
        CoupledSystem.of(Systems.random(10_000, 0, 1), RAMP.withParameter("p", -4), 1);

    double[] absolute = after(free.withImperfections(NONE.withSpread("p", 0.2)), 1, 1);

    assertThat(Arrays.stream(absolute).average().orElseThrow()).isCloseTo(-4, within(0.01));
    assertThat(moment(absolute, -4, 2)).isCloseTo(0.04, withinPercentage(5));
    assertThat(moment(absolute, -4, 4)).isCloseTo(3 * 0.04 * 0.04, withinPercentage(12));
    assertThat(after(free.withImperfections(NONE.withRelativeSpread("p", 0.05)), 1, 1))
        .isEqualTo(absolute);
  }

  @Test
  void drawsForANodeWhateverTheScopeTheLinksAndTheStep() {
    Imperfections flaws = NONE.withSpread("p", 0.3).withNoise(0.5);
    CoupledSystem all =
        CoupledSystem.of(network("a>b a>c b>c c d"), RAMP, 1).withImperfections(flaws);
    Subnetwork part =
        new Subnetwork(all, List.of(new int[] {2, 3}), SimulationSettings.Scope.CLUSTERS);

    double[] coarse = after(part, 1, 0.1, 30);
    double[] fine = after(all, 0.1 / 8, 240);

    assertThat(distance(coarse, Arrays.copyOfRange(fine, 2, 4))).isLessThan(1e-12);
    assertThat(coarse[0]).isNotCloseTo(coarse[1], within(0.01));
  }

  @Test
  void drawsAnewForEachRunAndSeed() {
    for (Imperfections flaws : List.of(NONE.withSpread("p", 1), NONE.withNoise(1))) {
      Subnetwork node = whole(CoupledSystem.of(network("a"), RAMP, 1).withImperfections(flaws));
      Set<Double> ends = new HashSet<>();
      for (int i = 0; i < 9; i++) {
        try (NetworkEquation equation = node.equation(i / 3, i % 3, 1, false)) {
          double[] state = equation.newState();
          equation.stepper(0.1, 1).advance(state, 0, 0, 0.1, 1);
          ends.add(state[0]);
        }
      }
      assertThat(ends).hasSize(9);
    }
  }

  @Test
  void reachesTheVarianceOfAnOrnsteinUhlenbeckProcess() {
    // Each variable has S²/2λ, and they are independent.
    CoupledSystem free =
        CoupledSystem.of(
                Systems.random(4_000, 0, 1), model("x = -2 * p * x", "y = -y", "z = -z"), 1)
            .withImperfections(NONE.withNoise(0.3).withNoise("x", 0.8).withNoise("z", 0));

    double[] end = after(free, 0.025, 160);

    assertThat(meanProduct(end, 0, 0)).isCloseTo(0.64 / 4, withinPercentage(7));
    assertThat(meanProduct(end, 1, 1)).isCloseTo(0.09 / 2, withinPercentage(7));
    assertThat(meanProduct(end, 0, 1)).isCloseTo(0, within(0.005));
    assertThat(meanProduct(end, 2, 2)).isZero();
  }

  @Test
  void choosesAStepThatKeepsTheVarianceOnAStiffNetwork() {
    String star =
        IntStream.range(0, 4_000)
            .mapToObj(leaf -> leaf + ">hub:500")
            .collect(Collectors.joining(" "));
    Subnetwork nodes =
        whole(weighted(network(star), STILL, 2).withImperfections(NONE.withNoise(1)));
    double dt = nodes.safeStep(1, Double.POSITIVE_INFINITY);

    double[] end = after(nodes, 1, dt, (int) (0.01 / dt));

    double[] leaves = Arrays.copyOf(end, 4_000);
    assertThat(moment(leaves, Arrays.stream(leaves).average().orElseThrow(), 2))
        .isCloseTo(1 / 2000.0, withinPercentage(7));
  }

  @Test
  void hasStrongOrderOneWithNoise() {
    CoupledSystem free =
        CoupledSystem.of(Systems.random(300, 0, 1), model("x = p * x - x^3"), 1)
            .withImperfections(NONE.withNoise(1));
    double[] exact = after(free, 0.1 / 128, 1280);
    IntToDoubleFunction error =
        parts -> {
          double[] end = after(free, 0.1 / parts, 10 * parts);
          return IntStream.range(0, end.length).mapToDouble(i -> Math.abs(end[i] - exact[i])).sum();
        };

    assertThat(error.applyAsDouble(1) / error.applyAsDouble(8)).isBetween(6.5, 10.0);
  }

  @Test
  void hasWeakOrderTwoWithNoise() {
    // The variance of x' = −x with this noise is 1, less h²/12.
    Subnetwork free =
        whole(
            CoupledSystem.of(Systems.random(1_000, 0, 1), model("x = -p * x"), 1)
                .withImperfections(NONE.withNoise(Math.sqrt(2))));
    for (double dt : new double[] {1, 0.5}) {
      try (NetworkEquation equation = free.equation(1, 0, 1, false)) {
        double[] state = equation.newState();
        Stepper stepper = equation.stepper(dt, 1);
        double variance = 0;
        for (int look = 0; look < 200; look++) {
          stepper.advance(state, 0, 8L * look, dt, 8);
          variance += moment(state, 0, 2) / 200;
        }
        assertThat(1 - variance).isCloseTo(dt * dt / 12, within(0.01));
      }
    }
  }

  @Test
  void lagsBehindARampByTheDelay() {
    // The listener ends 1/σ behind what it hears. No delay is a multiple of the step.
    for (double delay : new double[] {1.2345, 1.66, 0.83, 0.825, 0.071, 0.031, 0.0042}) {
      Network network = network("a>r b>r").withLengths(network("a>r:" + delay + " b>r:0"));
      Imperfections ramp = NONE.withNodeParameter("p", Map.of("a", 0.0, "b", 0.0));
      CoupledSystem system = CoupledSystem.of(network, RAMP, 2);

      assertThat(after(system.withImperfections(ramp.withDelay(delay)), 0.05, 400))
          .containsExactly(new double[] {19.5 - delay, 19.5 - delay, 20}, within(1e-11));
      assertThat(after(system.withImperfections(ramp.withSpeed(0.5)), 0.05, 400))
          .containsExactly(new double[] {19.5 - 2 * delay, 19.5, 20}, within(1e-11));
    }
  }

  @Test
  void restsAtTheStartBeforeTimeZero() {
    // Until the delay is over, a' = 3 − a however r moves.
    CoupledSystem system =
        CoupledSystem.of(network("a>r"), RAMP, 1)
            .withImperfections(NONE.withNodeParameter("p", Map.of("a", 0.0)).withDelay(1));

    assertThat(after(system, 0.01, 100, 0, 3)[0]).isCloseTo(3 * (1 - Math.exp(-1)), within(1e-9));
  }

  @Test
  void hasFourthOrderWithDelay() {
    // r = 1 − cos t, and a' = r(t − τ) − a settles on 1 − (cos(t − τ) + sin(t − τ))/2.
    double delay = 1 / 3.0;
    CoupledSystem system =
        CoupledSystem.of(network("a>r"), model("x = p * sin(t)"), 1)
            .withImperfections(NONE.withNodeParameter("p", Map.of("a", 0.0)).withDelay(delay));
    double exact = 1 - (Math.cos(30 - delay) + Math.sin(30 - delay)) / 2;
    IntToDoubleFunction error = steps -> Math.abs(after(system, 30.0 / steps, steps)[0] - exact);

    assertThat(error.applyAsDouble(150) / error.applyAsDouble(600)).isBetween(200.0, 330.0);
  }

  @Test
  void readsDelaysAheadAsItDoesOneByOne() {
    Network network = Systems.random(30, 150, 4);
    Function<String, double[]> end =
        term -> {
          NodeModel model =
              Systems.interacting(model("x = y", "y = -p * x"), "x = " + term, "y = y_j - y");
          CoupledSystem system =
              weighted(network.withLengths(network), model, 0.2)
                  .withImperfections(NONE.withSpeed(4));
          return after(system, 0.005, 300, Systems.randomState(system));
        };

    for (String term : List.of("x_j - x", "sin(y_j - x)", "y_j * cos(t)", "cos(y_j + t)")) {
      // The factor is 1, but as a function of both ends it keeps the links from being summed ahead.
      String disguised = "(" + term + ") * min(1, 2 + (x * x_j)^2)";
      assertThat(distance(end.apply(term), end.apply(disguised))).isLessThan(1e-6);
    }
  }

  @Test
  void locksDelayedKuramotoOscillatorsAtTheKnownFrequency() {
    // In phase, Ω = ω − σ sin(Ωτ); this ω makes Ω = 1.
    Network pair = network("a>b b>a c>a").withLengths(network("a>b:0.7 b>a:0.7 c>a:2"));
    CoupledSystem system =
        CoupledSystem.of(pair, Systems.KURAMOTO.withParameter("p", 1 + 0.5 * Math.sin(0.7)), 0.5);
    for (Imperfections flaws : List.of(NONE.withDelay(0.7), NONE.withSpeed(1))) {
      CoupledSystem delayed = system.withImperfections(flaws);

      assertThat(after(delayed, 0.04, 1_025, 0, 1)[0] - after(delayed, 0.04, 1_000, 0, 1)[0])
          .isCloseTo(1, within(1e-7));
    }
  }

  @Test
  void isStableAndAccurateAtItsOwnStepOnAStiffNetworkWithAnyDelay() {
    Network network = Systems.random(12, 60, 3);
    for (double speed : new double[] {30, 1e3, 1e4, 1e6}) {
      CoupledSystem system =
          weighted(network.withLengths(network), Systems.CHUA, 100)
              .withImperfections(NONE.withSpeed(speed));
      double dt = whole(system).safeStep(10, Double.POSITIVE_INFINITY);
      double[] start = Systems.randomState(system);

      assertThat(distance(after(system, dt, 400, start), after(system, dt / 8, 3_200, start)))
          .isLessThan(1e-3);
    }
  }

  @Test
  void refusesAHistoryThatCannotFit() {
    CoupledSystem system =
        CoupledSystem.of(network("a>b"), RAMP, 1).withImperfections(NONE.withDelay(1e12));

    assertThatThrownBy(() -> after(system, 0.01, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not fit in memory");
  }

  @Test
  void takesMissingLengthsFromPositionsOrNamesTheLink() {
    Network bare = network("a>b a>c");
    Network partly = bare.withLengths(network("a>b:2 c"));
    Positions places = new Positions(Positions.Geometry.PLANE, new double[] {0, 0, 9, 9, 3, 4});
    Function<Network, Subnetwork> delayed =
        network -> whole(CoupledSystem.of(network, RAMP, 1).withImperfections(NONE.withSpeed(2)));

    assertThatThrownBy(() -> delayed.apply(bare)).hasMessageContaining("the network has none");
    assertThatThrownBy(() -> delayed.apply(partly))
        .hasMessageContaining(new Link("a", "c").toString());
    assertThat(delayed.apply(partly.withPositions(places)).longestDelay()).isEqualTo(2.5);
    assertThat(delayed.apply(partly.withPositions(places)).notices())
        .singleElement()
        .asString()
        .contains("1 link");
    assertThat(delayed.apply(bare.withPositions(places)).notices()).isEmpty();
  }

  private static double moment(double[] values, double centre, int power) {
    return Arrays.stream(values)
        .map(value -> Math.pow(value - centre, power))
        .average()
        .orElseThrow();
  }

  private static double meanProduct(double[] state, int a, int b) {
    return IntStream.range(0, state.length / 3)
        .mapToDouble(i -> state[3 * i + a] * state[3 * i + b])
        .average()
        .orElseThrow();
  }
}
