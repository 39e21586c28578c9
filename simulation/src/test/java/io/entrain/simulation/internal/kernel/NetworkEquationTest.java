package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.Systems.CHUA;
import static io.entrain.simulation.internal.kernel.Systems.after;
import static io.entrain.simulation.internal.kernel.Systems.distance;
import static io.entrain.simulation.internal.kernel.Systems.model;
import static io.entrain.simulation.internal.kernel.Systems.network;
import static io.entrain.simulation.internal.kernel.Systems.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.simulation.internal.ode.Rk4;
import io.entrain.simulation.internal.ode.Stepper;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every fast path gives what the textbook's formula and plain RK4 give. */
class NetworkEquationTest {
  private static final List<NodeModel> MODELS =
      List.of(
          model("x = 10 * (y - x)", "y = x * (28 * p - z) - y", "z = x * y - 8 / 3 * z"),
          model(
              "x = sin(y) * cos(3 * t) - x^3 + exp(-z^2) / (2 + x^2)^2 + (1 + y^2)^-3",
              "y = tanh(x - z) + log(2 + abs(y)) - sqrt(1 + x * x) + (2 + z^2)^0.3 + sin(y) * p",
              "z = min(x, y) - max(z, -x) + (x + y) * (y - z) * (z + 2 * x) * (x - t) - 2^z"),
          model("x = p", "y = x", "z = t"));
  private static final List<String> INTERACTIONS =
      List.of(
          "sin(x_j - x)",
          "cos(2 * x_j - y + 0.3 * t) - sin(p * x - y_j)",
          "(p - x) * sigmoid(3 * y_j) + y_j / (2 + x^2)",
          "(x_j - x) * (y_j + y) / exp(z_j) - -z_j",
          "p * tanh(x_j - z) + cos(t)",
          "sin(x_j * x)",
          "y_j",
          "1 - x");

  @Property(seed = "1", tries = 20)
  void followsTheNaiveEquationForEveryCoupling(
      @ForAll @IntRange(max = 2) int which,
      @ForAll @IntRange(min = 1, max = 511) int ones,
      @ForAll @IntRange(min = 1, max = 130) int nodes,
      @ForAll @IntRange(max = 6) int degree) {
    List<String> coupling = new ArrayList<>();
    for (int entry = 0; entry < 9; entry++) {
      if ((ones >> entry & 1) == 1) {
        coupling.add("xyz".charAt(entry % 3) + ":" + "xyz".charAt(entry / 3));
      }
    }
    CoupledSystem system =
        CoupledSystem.of(
            Systems.random(nodes, degree * nodes, ones),
            MODELS.get(which).withCoupling(coupling),
            0.7);

    assertFollowsNaive(
        nodes % 3 == 0 ? unequal(system.withWeights(true)) : system.withWeights(nodes % 3 == 1));
  }

  @Test
  void followsTheNaiveEquationForEveryInteraction() {
    for (String term : INTERACTIONS) {
      NodeModel model = Systems.interacting(MODELS.get(0), "x = " + term, "z = z_j - z");
      assertFollowsNaive(CoupledSystem.of(Systems.random(9, 20, 1), model, 0.7));
      assertFollowsNaive(unequal(Systems.weighted(Systems.random(70, 700, 2), model, 0.2)));
    }
  }

  @Test
  void followsTheNaiveEquationForEveryInput() {
    for (String term : INTERACTIONS) {
      NodeModel model =
          Systems.withInput(
              term, List.of("y"), "x = sigmoid(p * y + u) - x", "y = sin(w) - y * u", "z = u - z");
      assertFollowsNaive(CoupledSystem.of(Systems.random(9, 20, 1), model, 0.7));
      assertFollowsNaive(
          unequal(
              Systems.weighted(
                  Systems.random(70, 700, 2), Systems.interacting(model, "z = x_j * y"), 0.2)));
    }
  }

  @Test
  void followsTheNaiveEquationAcrossBlocks() {
    Network network = Systems.random(2_203, 9_000, 1);

    assertFollowsNaive(CoupledSystem.of(network, CHUA, 0.7));
    assertFollowsNaive(
        unequal(
            Systems.weighted(
                network, Systems.interacting(model("x = p"), "x = tanh(p * x_j - x)"), 0.7)));
  }

  @Test
  void givesTheSameBitsWithPairsOfVariablesInOneVector() {
    assumeTrue(PairSums.available(true), "this JVM or processor has no vectors of doubles");
    SplittableRandom random = new SplittableRandom(1);
    int[] places = random.ints(20, 0, 50).toArray();
    int[] groupEnd = {12, 20};
    double[] x = random.doubles(50).toArray();
    double[] y = random.doubles(50).toArray();
    double[] pairs =
        IntStream.range(0, 100).mapToDouble(i -> (i % 2 == 0 ? x : y)[i / 2]).toArray();
    double[] weights = random.doubles(20).toArray();
    double[][] expected = new double[4][8];
    double[][] actual = new double[4][8];

    ScalarSums.sum(places, groupEnd, x, expected[0], y, expected[1]);
    ScalarSums.sum(places, groupEnd, weights, x, expected[2], y, expected[3]);
    PairSums.sum(places, groupEnd, null, pairs, actual[0], actual[1]);
    PairSums.sum(places, groupEnd, weights, pairs, actual[2], actual[3]);

    assertThat(actual).isDeepEqualTo(expected);
  }

  @Test
  void followsTheNaiveEquationOnANetworkLargeEnoughForPairs() {
    assertFollowsNaive(
        CoupledSystem.of(
            Systems.random(8_003, 81_000, 1),
            MODELS.get(2).withCoupling(List.of("x", "y", "z")),
            0.7),
        1);
  }

  @Test
  void tellsApartModelsThatDifferOnlyInTheOrderOfTheirEquations() {
    assertFollowsNaive(CoupledSystem.of(Systems.random(3, 4, 1), model("x = y", "y = -2 * x"), 1));
    assertFollowsNaive(CoupledSystem.of(Systems.random(3, 4, 1), model("y = -2 * x", "x = y"), 1));
  }

  @Test
  void locksTwoKuramotoOscillatorsAtTheKnownPhase() {
    // The difference obeys φ' = Δω − σ(a + b) sin φ.
    CoupledSystem pair =
        Systems.weighted(network("a>b:3 b>a:1"), Systems.KURAMOTO, 0.5)
            .withImperfections(Imperfections.NONE.withNodeParameter("p", Map.of("a", 2.2)));

    double[] end = after(pair, 0.05, 400, 0, 2);

    assertThat(end[0] - end[1]).isCloseTo(Math.asin(1.2 / 2), within(1e-8));
  }

  @Test
  void keepsNodesWithEqualInputsEqualToTheLastBit() {
    Network network =
        network("a>p:0.3 a>q:1.7 a>r:0.9 z>p:0.3 z>q:1.7 z>r:0.9 p>q q>r r>p r>a m>a m>p m>q m>r");
    for (NodeModel model : List.of(CHUA, Systems.interacting(CHUA, "x = tanh(x_j - x)"))) {
      CoupledSystem system = Systems.weighted(network, model, 0.1);
      double[] start = Systems.randomState(system);
      System.arraycopy(start, 0, start, 15, 3);

      double[] end = after(system, 0.01, 300, start);

      assertThat(Arrays.copyOfRange(end, 15, 18)).isEqualTo(Arrays.copyOf(end, 3));
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Network network = Systems.random(41_000, 50_000, 2);
    Imperfections flaws = Imperfections.NONE.withNoise(0.1).withSpread("p", 0.1).withSpeed(50);
    for (CoupledSystem system :
        List.of(
            CoupledSystem.of(network, CHUA, 0.5),
            Systems.weighted(network.withLengths(network), model("x = -p * x"), 0.5)
                .withImperfections(flaws))) {
      Subnetwork nodes = whole(system);
      double[] start = Systems.randomState(system);
      assertThat(nodes.usefulThreads(3)).isEqualTo(3);
      double[] alone = after(nodes, 1, 0.01, 4, start);

      assertThat(after(nodes, 2, 0.01, 4, start)).isEqualTo(alone);
      assertThat(after(nodes, 3, 0.01, 4, start)).isEqualTo(alone);
    }
  }

  @Test
  void givesTheSameBitsInLanesAsAlone() {
    CoupledSystem system =
        CoupledSystem.of(
            Systems.random(2_100, 9_000, 1), CHUA.withCoupling(List.of("x", "y:z", "z")), 0.5);
    String all = String.join(",", system.network().names());
    Subnetwork nodes = whole(system, all);
    assumeTrue(Lanes.available(nodes), "this JVM or processor has no vectors of four doubles");
    try (NetworkEquation equation = nodes.equation(1, 0, 1, true)) {
      List<double[]> alone =
          IntStream.range(0, 3)
              .mapToObj(run -> new SplittableRandom(run).doubles(equation.length()).toArray())
              .toList();
      List<double[]> together = alone.stream().map(double[]::clone).toList();
      Stepper stepper = equation.stepper(0.01, 1);

      alone.forEach(state -> stepper.advance(state, 0, 0, 0.01, 3));
      new Lanes(equation).advance(together, 0, 0, 0.01, 3);

      assertThat(together).containsExactlyElementsOf(alone);
    }
  }

  @Test
  void allocatesNothingInAStep() {
    Network network = network("a>b:2 b>a:2 a>p b>p p>q q>p:3");
    CoupledSystem perfect = Systems.weighted(network.withLengths(network), CHUA, 1);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Imperfections flaws :
        List.of(
            Imperfections.NONE,
            Imperfections.NONE.withSpeed(9),
            Imperfections.NONE.withDelay(0.1).withNoise(0.1))) {
      try (NetworkEquation equation =
          whole(perfect.withImperfections(flaws), "a,b").equation(1, 0, 1, true)) {
        double[] state = equation.newState();
        Stepper stepper = equation.stepper(1e-3, 1);
        stepper.advance(state, 0, 0, 1e-3, 1);
        long before = threads.getCurrentThreadAllocatedBytes();
        stepper.advance(state, 0, 1, 1e-3, 5_000);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5_000);
      }
    }
  }

  private static CoupledSystem unequal(CoupledSystem system) {
    int last = system.network().size() - 1;
    Map<String, Double> own = new HashMap<>(Map.of("0", 1.3));
    own.put(Integer.toString(last / 2), 0.6);
    own.put(Integer.toString(last), -0.2);
    return system.withImperfections(Imperfections.NONE.withNodeParameter("p", own));
  }

  private static void assertFollowsNaive(CoupledSystem system) {
    assertFollowsNaive(system, 3);
  }

  private static void assertFollowsNaive(CoupledSystem system, int steps) {
    double[] start = Systems.randomState(system);
    double[] expected = start.clone();
    new Rk4(new NaiveEquation(system)).advance(expected, 0, 0, 0.01, steps);
    Subnetwork nodes = whole(system);

    try (NetworkEquation equation = nodes.equation(1, 0, 1, false)) {
      double[] plain = Systems.place(equation, start);
      new Rk4(equation).advance(plain, 0, 0, 0.01, steps);
      assertThat(distance(nodes.state(equation, plain).toArray(), expected)).isLessThan(1e-13);
    }
    assertThat(distance(after(nodes, 1, 0.01, steps, start), expected)).isLessThan(1e-13);
  }
}
