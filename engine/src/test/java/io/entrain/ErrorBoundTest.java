package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Imperfections;
import io.entrain.core.InternalLinks;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.NodeModel;
import io.entrain.lmi.LyapunovForm;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorBoundTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final SimulationSettings SETTINGS =
      SimulationSettings.defaults().withThreads(1).withExponent(false).withTime(200);
  private static final Imperfections NOISE = Imperfections.NONE.withNoise(0.01);
  private static final List<String> TRIO = List.of("a", "b", "c");

  // The errors of this one are known in closed form, and its q̄ is about 1.
  private static final NodeModel LINEAR =
      new NodeModel(
          "linear",
          "",
          Map.of("x", "x + push"),
          Map.of("push", 0.0),
          List.of("x"),
          Map.of(),
          Map.of());

  // This one comes close to its bound, so that a wrong factor would show.
  private static final NodeModel NEUTRAL =
      new NodeModel(
          "neutral",
          "",
          Map.of("x", "push"),
          Map.of("push", 1.0),
          List.of("x"),
          Map.of(),
          Map.of());

  @ParameterizedTest
  @CsvSource({"stuart-landau, 0.05, 0.0156, 0.01826", "chua, 0.01, 0.004, 0.01617"})
  void noiseGivesTheKnownBounds(String model, double noise, double measured, double bound) {
    SimulatedCluster found = trio(ENTRAIN.model(model), 2, Imperfections.NONE.withNoise(noise));

    assertThat(found.errorBound().orElseThrow()).isCloseTo(bound, withinPercentage(0.05));
    assertThat(found.coupledError()).isCloseTo(measured, withinPercentage(10));
    assertThat(found.errorBoundNote()).isEqualTo("in the long run, on average over the noise");
  }

  @Test
  void unequalFrequenciesAreBoundedWithinTheModelsBounds() {
    SimulatedCluster found =
        trio(
            ENTRAIN.model("stuart-landau"),
            2,
            Imperfections.NONE.withNodeParameter("omega", Map.of("a", 2.2, "c", 1.8)));

    double force = Math.sqrt(0.08 / 3) * Math.hypot(1.2, 1.2);
    assertThat(found.errorBound().orElseThrow()).isCloseTo(force / 5, withinPercentage(0.01));
    assertThat(found.errorBoundNote()).endsWith("keep -1.2 ≤ x ≤ 1.2, -1.2 ≤ y ≤ 1.2");
  }

  @Test
  void aLinearModelAttainsTheBoundInTheSmallClusterOfATiedGroup() {
    // The pair hears the six unequally, and alone is pushed. Its error is 0.1/(σ − 1).
    NetworkBuilder builder = Network.builder(Direction.LISTENS).link("p", "0").link("q", "1");
    List<String> six = IntStream.range(0, 6).mapToObj(Integer::toString).toList();
    six.forEach(node -> builder.link(node, "s", 1000));
    CoupledSystem system =
        CoupledSystem.of(builder.build(), LINEAR, 3)
            .withWeights(true)
            .withImperfections(
                Imperfections.NONE.withNodeParameter("push", Map.of("p", 0.1, "q", -0.1)));

    SimulatedCluster pair =
        ENTRAIN
            .simulations()
            .simulate(system, List.of(List.of("p", "q"), six), SETTINGS.withTime(10))
            .clusters()
            .get(0);

    assertThat(pair.coupledError()).isCloseTo(0.05, withinPercentage(0.1));
    assertThat(pair.errorBound().orElseThrow()).isBetween(0.05, 0.0501);
  }

  @Test
  void aForceOnAnUncoupledVariableIsHeldByAMarginAboveTheThreshold() {
    Imperfections flaws = Imperfections.NONE.withRelativeSpread("beta", 0.01);
    SimulatedCluster found = trio(ENTRAIN.model("chua"), 2, flaws);

    assertThat(found.errorBound().orElseThrow()).isBetween(found.coupledError(), 1.0);
    assertThat(trio(ENTRAIN.model("chua"), 1.52, flaws).errorBoundNote())
        .contains("no usable margin τ");
  }

  @Test
  void whereThereIsNoBoundTheReasonIsGiven() {
    NodeModel landau = ENTRAIN.model("stuart-landau");
    Imperfections unequal = Imperfections.NONE.withSpread("omega", 0.1);
    NodeModel unbounded =
        new NodeModel(
            "free",
            "",
            landau.equations(),
            landau.parameters(),
            landau.couplingTerms(),
            Map.of(),
            Map.of());
    Map<String, SimulatedCluster> reasons =
        Map.of(
            "nothing is imperfect", trio(landau, 2, Imperfections.NONE),
            "delay", trio(landau, 2, NOISE.withDelay(0.1)),
            "interaction", trio(ENTRAIN.model("kuramoto"), 2, NOISE),
            "noise leaves every box", trio(ENTRAIN.model("van-der-pol"), 2, NOISE),
            "is not above q̄", trio(landau, 0.3, NOISE),
            "but the bound needs it between -0.9 and 0.9",
                trio(landau.withBounds("x", new Interval(-0.9, 0.9)), 2, unequal),
            "grows with y", trio(unbounded, 2, unequal),
            "equal inputs",
                simulate(
                    Network.builder(Direction.LISTENS).link("a", "s").node("b").node("c").build(),
                    landau,
                    2,
                    NOISE));

    reasons.forEach(
        (reason, found) -> {
          assertThat(found.errorBound()).as(reason).isEmpty();
          assertThat(found.errorBoundNote()).contains(reason);
        });
  }

  @Property(seed = "26", tries = 40, shrinking = ShrinkingMode.OFF)
  void theMeasuredErrorKeepsWithinTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names =
        List.of("stuart-landau", "fitzhugh-nagumo", "wilson-cowan", "hindmarsh-rose", "chua");
    NodeModel model =
        random.nextInt(3) == 0 ? NEUTRAL : ENTRAIN.model(names.get(random.nextInt(names.size())));
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (int i = 0; i < 12; i++) {
      builder.node("" + i);
      for (int step : random.ints(1, 12).distinct().limit(random.nextInt(4)).toArray()) {
        builder.link("" + i, "" + (i + step) % 12, 0.1 + random.nextDouble());
      }
    }
    Network network = builder.build();
    double qBar =
        ENTRAIN.thresholds().find(model, LyapunovForm.DIAGONAL).certificate().orElseThrow().qBar();
    int goal = random.nextInt(3);
    Design design =
        ENTRAIN
            .plans()
            .design(
                network,
                Request.ofClusters(List.of(List.of("0", "1"), List.of("2", "3", "4", "5")))
                    .withModel(model)
                    .withSigma(Math.max(1, qBar) * (0.7 + random.nextDouble()))
                    .withMinSuccessors(3)
                    .withWeights(random.nextBoolean())
                    .withBalance(goal == 0)
                    .withInternal(goal == 1 ? InternalLinks.KEEP : InternalLinks.REMOVE));
    List<String> parameters = List.copyOf(model.parameters().keySet());
    int kind = random.nextInt(3);
    Imperfections flaws = Imperfections.NONE.withNoise(kind == 0 ? 0 : 0.002);
    flaws =
        kind == 1
            ? flaws
            : flaws.withRelativeSpread(parameters.get(random.nextInt(parameters.size())), 0.01);

    SimulationResult result =
        ENTRAIN
            .simulations()
            .withCertificateOf(design)
            .simulate(
                design.system(network).withImperfections(flaws),
                design.clusters().stream().map(ClusterDesign::nodes).toList(),
                SETTINGS
                    .withSeed(seed)
                    .withTime(model.name().equals("hindmarsh-rose") ? 1500 : 400));

    for (SimulatedCluster cluster : result.clusters()) {
      Statistics.label("bounded").collect(cluster.errorBound().isPresent());
      assertThat(cluster.coupledError())
          .isLessThan(1.1 * cluster.errorBound().orElse(Double.MAX_VALUE / 2) + 1e-6);
    }
    Statistics.label("bounded")
        .coverage(checker -> checker.check(true).percentage(share -> share > 60));
  }

  private static SimulatedCluster trio(NodeModel model, double sigma, Imperfections flaws) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS).link("2", "1").link("3", "1");
    TRIO.forEach(node -> builder.link(node, "1").link(node, "2").link(node, "3"));
    return simulate(builder.build(), model, sigma, flaws);
  }

  private static SimulatedCluster simulate(
      Network network, NodeModel model, double sigma, Imperfections flaws) {
    return ENTRAIN
        .simulations()
        .simulate(
            CoupledSystem.of(network, model, sigma).withImperfections(flaws),
            List.of(TRIO),
            SETTINGS)
        .clusters()
        .get(0);
  }
}
