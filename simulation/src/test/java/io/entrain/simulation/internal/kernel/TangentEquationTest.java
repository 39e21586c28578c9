package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.Systems.interacting;
import static io.entrain.simulation.internal.kernel.Systems.model;
import static io.entrain.simulation.internal.kernel.Systems.network;
import static io.entrain.simulation.internal.kernel.Systems.weighted;
import static io.entrain.simulation.internal.kernel.Systems.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.simulation.internal.ode.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TangentEquationTest {
  private static final NodeModel STILL = model("x = 0 * p");
  private static final NodeModel SPIRAL = model("x = x - y - x^3 + cos(t)", "y = p * x - y / 2");
  // Each cluster hears the other differently, and has internal links that are balanced.
  private static final String BALANCED =
      "a>c:2 b>c:0.5 b>d:1.5 c>a:0.7 d>b:0.7 a>b:0.4 b>a:0.4 a>p b>p p>a p>d";

  @Test
  void findsWhichClustersHaveASynchronousState() {
    assertThat(synchronous(weighted(network(BALANCED), STILL, 1))).containsExactly(true, true);
    assertThat(synchronous(weighted(network("a>p:2 b>p c>q d>q"), STILL, 1)))
        .containsExactly(false, true);
    assertThat(synchronous(CoupledSystem.of(network("a>p:2 b>p c>q d>q"), STILL, 1)))
        .containsExactly(true, true);
    assertThat(synchronous(weighted(network("a>c b>d c>p d>q"), STILL, 1)))
        .containsExactly(false, false);
    assertThat(synchronous(weighted(network("a>c b>c c>p d>q"), STILL, 1)))
        .containsExactly(true, false);
    assertThat(synchronous(weighted(network("a>c:0.1 a>d:0.2 b>d:0.3 a>p:0"), STILL, 1)))
        .containsExactly(true, true);
  }

  @Test
  void needsInternalLinksBalancedOnlyWhereTheyAddSomething() {
    CoupledSystem kept = weighted(network("a>b c>d d>c"), STILL, 1);

    assertThat(synchronous(kept)).containsExactly(true, true);
    assertThat(synchronous(kept.withImperfections(Imperfections.NONE.withDelay(1))))
        .containsExactly(false, true);
    assertThat(synchronous(weighted(kept.network(), interacting(STILL, "x = x_j"), 1)))
        .containsExactly(false, true);
  }

  @Test
  void needsNodesThatAreAlikeAndHearAlike() {
    Network network = network("a>p b>p c>p d>p").withLengths(network("a>p:2 b>p:2 c>p:2 d>p:3"));
    CoupledSystem system = CoupledSystem.of(network, STILL, 1);
    Imperfections none = Imperfections.NONE;

    assertThat(synchronous(system.withImperfections(none.withSpeed(1))))
        .containsExactly(true, false);
    assertThat(
            synchronous(
                system.withImperfections(
                    none.withNodeParameter("p", Map.of("a", 2.0, "b", 2.0, "c", 2.0)))))
        .containsExactly(true, false);
    assertThat(synchronous(system.withImperfections(none.withSpread("p", 0.1))))
        .containsOnly(false);
    assertThat(synchronous(system.withImperfections(none.withNoise(0.1)))).containsOnly(false);
  }

  @Test
  void keepsClustersApartThatDoNotActOnEachOther() {
    try (NetworkEquation equation =
        whole(weighted(network("a>c b>d c>d e>a f>a"), STILL, 1), "a,b", "c,d", "e,f")
            .equation(1, 0, 1, true)) {
      assertThat(equation.groups()).isEqualTo(3);
      assertThat(equation.groupsHeardBy(equation.groupOf(0))).containsExactly(equation.groupOf(1));
      assertThat(equation.groupsHeardBy(equation.groupOf(1))).isEmpty();
      assertThat(equation.groupsHeardBy(equation.groupOf(2))).isEmpty();
      assertThat(equation.length() - equation.nodeLength()).isEqualTo(4);
    }
  }

  @Test
  void decaysAtTheLaplaciansRate() {
    // The differences e = a − b and f = c − d obey e' = −2e + 2f and f' = e/2 − f/2 − 3f.
    CoupledSystem system = weighted(network("a>c:2 b>d:2 c>a:0.5 d>b:0.5 c>p:3 d>p:3"), STILL, 1);

    assertThat(exponent(system, "a,b", "c,d")).isCloseTo(-1.5, within(1e-6));
    assertThat(exponent(weighted(network("a>b:2 a>p:900 b>p:900"), STILL, 0.1), "a,b"))
        .isCloseTo(-90.2, within(1e-6));
  }

  @Test
  void decaysAtTheRootOfTheDelayEquation() {
    // e' = −e − e(t − τ) has the root λ = −1 − exp(−λτ), which is −2.5 for this τ.
    Imperfections delay = Imperfections.NONE.withDelay(Math.log(1.5) / 2.5);

    assertThat(exponent(weighted(network("a>b b>a"), STILL, 1).withImperfections(delay), "a,b"))
        .isCloseTo(-2.5, within(1e-5));
  }

  @Test
  void followsTheDifferenceOfTwoNearbyTrajectories() {
    Network network =
        network(BALANCED)
            .withLengths(
                network("a>c b>c b>d c>a:2 d>b:2 a>b:0.01 b>a:0.01 a>p:3 b>p:3 p>a p>d:0"));
    Imperfections own = Imperfections.NONE.withNodeParameter("p", Map.of("a", 2.0, "b", 2.0));
    for (NodeModel model :
        List.of(
            SPIRAL,
            SPIRAL.withCoupling(List.of("x", "y")),
            interacting(SPIRAL, "x = sin(x_j - x) * p"),
            Systems.withInput("y_j - y", List.of(), "x = u - y - x^3", "y = p * x + w / 2"),
            Systems.withInput(
                "y_j", List.of("x"), "x = tanh(x - y + u) - x^3", "y = p * x - y * w^2"),
            Systems.withInput(
                "tanh(y_j * x + p)", List.of(), "x = sin(u * w) - y", "y = x - y * u"),
            interacting(SPIRAL, "y = (1 - x) * tanh(y_j * x_j + y)"))) {
      for (Imperfections flaws : List.of(own, own.withDelay(0.234), own.withSpeed(7))) {
        assertLinearizes(weighted(network, model, 0.6).withImperfections(flaws));
      }
    }
    assertLinearizes(
        weighted(
            network(BALANCED + " c>d:3"), interacting(SPIRAL, "x = tanh(x_j - x) * (2 + y)"), 0.6));
  }

  private static List<Boolean> synchronous(CoupledSystem system) {
    return whole(system, "a,b", "c,d").clusters().stream()
        .map(ClusterRows::hasSynchronousState)
        .toList();
  }

  // Of a tangent with one group.
  private static double exponent(CoupledSystem system, String... clusters) {
    try (NetworkEquation equation = whole(system, clusters).equation(1, 0, 1, true)) {
      double[] state = equation.newState();
      Stepper stepper = equation.stepper(0.01, 1);
      double length = 1;
      for (int look = 0; look < 70; look++) {
        stepper.advance(state, 0, 100L * look, 0.01, 100);
        equation.project(state);
        length =
            Math.sqrt(
                Arrays.stream(state, equation.nodeLength(), state.length).map(v -> v * v).sum());
        for (int i = equation.nodeLength(); i < state.length; i++) {
          state[i] /= length;
        }
        equation.scalePast(0, 1 / length);
      }
      return Math.log(length) - equation.exactDecay(0);
    }
  }

  // Puts the tangent's start, made small, on the clusters' nodes, which are rows 0 to 3 of both.
  private static void assertLinearizes(CoupledSystem system) {
    double small = 1e-7;
    Subnetwork nodes = whole(system, "a,b", "c,d");
    try (NetworkEquation equation = nodes.equation(1, 0, 1, true)) {
      double[] state =
          Systems.place(
              equation, 0.1, 0.2, 0.1, 0.2, -0.5, 0.7, -0.5, 0.7, 0.3, 0, 0.1, 0.2, -0.5, 0.7);
      for (int i = 0; i < 8; i++) {
        state[equation.index(i % 4, i / 4)] += small * state[equation.nodeLength() + i];
      }

      equation.stepper(0.005, 1).advance(state, 0, 0, 0.005, 200);

      for (int i = 0; i < 8; i += 2) {
        double gap = state[equation.index(i % 4, i / 4)] - state[equation.index(i % 4 + 1, i / 4)];
        double linear = state[equation.nodeLength() + i] - state[equation.nodeLength() + i + 1];
        assertThat(linear * Math.exp(-equation.exactDecay(0))).isCloseTo(gap / small, within(1e-5));
      }
    }
  }
}
