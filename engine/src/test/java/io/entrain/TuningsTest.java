package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.Imperfections;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Rule;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tuned plans against closed forms, and against a simulation that shares no code with ours. */
class TuningsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final SimulationSettings BRIEF =
      SimulationSettings.defaults().withTime(60).withRuns(2).withThreads(1);
  private static final List<List<String>> HALVES =
      List.of(List.of("0", "1", "2", "3"), List.of("4", "5", "6", "7"));
  private static final double SIGMA = 0.5;
  private static final int SIZE = 10;
  private static final Network RING = ring();
  private static final Map<String, Double> OMEGA = frequencies();
  private static final Imperfections UNEQUAL = Imperfections.NONE.withNodeParameter("omega", OMEGA);
  private static final Request KURAMOTO =
      Request.ofClusters(HALVES)
          .withWeights(true)
          .withModel(ENTRAIN.model("kuramoto"))
          .withSigma(SIGMA);

  // Two phases lock at sin φ = Δω / (σ·total weight), and then have the relative error tan(φ/2).
  private static final Network PAIR =
      Network.builder(Direction.LISTENS).link("a", "b", 0.25).link("b", "a", 0.25).build();
  private static final Imperfections DETUNED =
      Imperfections.NONE.withNodeParameter("omega", Map.of("a", 2.0, "b", 3.0));
  private static final Request BOTH = KURAMOTO.withClusters(List.of(List.of("a", "b")));

  @Test
  void aPairGetsTheLeastWeightThatLocksItWithinTheTolerance() {
    double least = 1 / (SIGMA * Math.sin(2 * Math.atan(0.1))) - 0.5;
    TuneResult tuned = tune(PAIR, BOTH, TuneGoal.tolerance(0.1), DETUNED);
    assertThat(tuned.met()).isTrue();
    assertThat(tuned.design().cost()).isBetween(0.99 * least, 1.08 * least);
  }

  @Test
  void aBudgetBuysAPairTheErrorOfTheClosedForm() {
    TuneResult tuned = tune(PAIR, BOTH, TuneGoal.budget(7.5), DETUNED);
    assertThat(tuned.met()).isTrue();
    assertThat(tuned.design().cost()).isLessThanOrEqualTo(7.5);
    assertThat(tuned.error()).isCloseTo(Math.tan(Math.asin(1 / (SIGMA * 8)) / 2), within(0.004));
    assertThat(tune(PAIR, BOTH, TuneGoal.budgetShare(15), DETUNED).budget()).hasValue(7.5);
  }

  @Test
  void aBudgetThatPaysForOneChargeAndALittleWeightIsUsed() {
    Imperfections slight = Imperfections.NONE.withNodeParameter("omega", Map.of("a", 1.2));
    TuneResult tuned = tune(PAIR, BOTH.withLinkCharge(5), TuneGoal.budget(5.2), slight);
    assertThat(tuned.family()).isEqualTo("small-steps");
    assertThat(tuned.design().cost()).isBetween(5.19, 5.2);
    assertThat(tuned.error()).isCloseTo(Math.tan(Math.asin(0.2 / (SIGMA * 0.7)) / 2), within(0.01));
  }

  @Test
  void aGoalOutOfReachGivesTheClosestPlanAndSaysSo() {
    TuneResult tuned = tune(PAIR, BOTH.withMaxWeight(2), TuneGoal.tolerance(0.1), DETUNED);
    assertThat(tuned.shortfall()).hasValue("the error was above the tolerance in 2 of 2 runs");
    assertThat(tuned.design().edits()).extracting(Edit::after).containsExactly(2.0, 2.0);
  }

  @Test
  void aNetworkThatMeetsTheGoalIsLeftAlone() {
    Imperfections slight = Imperfections.NONE.withNodeParameter("omega", Map.of("a", 1.01));
    TuneResult tuned = tune(PAIR, BOTH, TuneGoal.tolerance(0.05), slight);
    assertThat(tuned.met()).isTrue();
    assertThat(tuned.design().edits()).isEmpty();
    assertThat(tuned.family()).isEqualTo("unedited");
  }

  static Stream<Arguments> rulesAndCosts() {
    Map<String, UnaryOperator<Request>> all = new HashMap<>();
    all.put("none", request -> request);
    all.put("symmetric", request -> request.withRules(List.of(Rule.symmetric())));
    all.put("existing", request -> request.withRules(List.of(Rule.existingOnly(), Rule.addOnly())));
    all.put("inflow", request -> request.withRules(List.of(Rule.symmetric(), Rule.maxInflow(0.3))));
    all.put("isolated", request -> request.withRules(List.of(Rule.maxInflow(0))));
    all.put("equitable", request -> request.withRules(List.of(Rule.equitable())));
    all.put("kept", request -> request.withInternal(InternalLinks.KEEP));
    all.put("squares", request -> request.withCostPower(2));
    all.put("charges", request -> request.withLinkCharge(0.5).withNodeCharge(1));
    all.put("whole", request -> request.withWeights(false));
    all.put(
        "few",
        request ->
            request
                .withWeights(false)
                .withSigma(1.5 * SIGMA)
                .withRules(List.of(Rule.maxEditsPerNode(2))));
    return all.keySet().stream().sorted().map(name -> Arguments.of(name, all.get(name)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rulesAndCosts")
  void anotherSimulationConfirmsThePlanUnderAnyRuleAndCost(
      String name, UnaryOperator<Request> change) {
    TuneResult tuned = tune(RING, change.apply(KURAMOTO), TuneGoal.tolerance(0.1), UNEQUAL);
    Design design = tuned.design();
    assertThat(tuned.shortfall()).isEmpty();
    assertThat(design.edits()).isNotEmpty();
    assertThat(ENTRAIN.plans().verify(RING, design).failures()).isEmpty();
    assertThat(plainError(design.system(RING))).isCloseTo(tuned.error(), within(0.006));
    assertThat(tuned.curve()).extracting(TuneResult.Point::cost).isSorted().contains(design.cost());
  }

  @Test
  void theSeedFixesTheResultWhateverTheThreads() {
    Imperfections flaws = UNEQUAL.withNoise(0.05).withDelay(0.05);
    List<TuneResult> both =
        Stream.of(1, 3)
            .map(
                threads ->
                    ENTRAIN
                        .tunings()
                        .tune(
                            RING,
                            KURAMOTO,
                            TuneGoal.tolerance(0.2),
                            flaws,
                            BRIEF.withTime(30).withThreads(threads)))
            .toList();
    assertThat(both.get(0).met()).isTrue();
    assertThat(both.get(1).design()).isEqualTo(both.get(0).design());
    assertThat(both.get(1).curve()).isEqualTo(both.get(0).curve());
    RunResult worst =
        ENTRAIN.runs().run(RING, KURAMOTO, both.get(0).design(), flaws, both.get(0).worstRun());
    assertThat(worst.controlled().clusters().stream().mapToDouble(one -> one.relativeError()).max())
        .hasValue(both.get(0).error());
  }

  @Test
  void anInputInsideASigmoidMakesUpForAnotherBias(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rate.toml"),
            """
            [parameters]
            P = 0
            [inputs]
            drive = "x_j"
            [equations]
            x = "tanh(P + drive) - x"
            """);
    Network fan = Network.builder(Direction.LISTENS).link("a", "c", 1).link("b", "c", 1).build();
    Request rates =
        BOTH.withModel(ENTRAIN.model(file.toString())).withRules(List.of(Rule.existingOnly()));
    Imperfections biased = Imperfections.NONE.withNodeParameter("P", Map.of("a", 0.2, "c", 1.0));
    TuneResult tuned = tune(fan, rates, TuneGoal.tolerance(0.002), biased);
    assertThat(tuned.met()).isTrue();
    assertThat(tuned.design().cost()).isCloseTo(0.2 / (SIGMA * Math.tanh(1)), within(0.015));
  }

  @Test
  void equalChaoticNodesNeedLessThanTheProof() {
    Request request = Request.of("1", "4", "16").withSigma(0.5);
    double proved = ENTRAIN.plans().design(Fixtures.paper20(), request.withBalance(true)).cost();
    TuneResult tuned =
        ENTRAIN
            .tunings()
            .tune(
                Fixtures.paper20(),
                request,
                TuneGoal.tolerance(0.05),
                Imperfections.NONE,
                BRIEF.withTime(150));
    assertThat(tuned.met()).isTrue();
    assertThat(tuned.proved().orElseThrow().cost()).isEqualTo(proved);
    assertThat(tuned.design().cost()).isLessThan(proved / 2);
  }

  @Test
  void clustersThatMergeArePartedOnlyOnDemand() {
    Imperfections close =
        Imperfections.NONE.withNodeParameter(
            "omega", Map.of("4", 1.1, "5", 1.1, "6", 1.1, "7", 1.1));
    Request strong = KURAMOTO.withSigma(3);
    TuneGoal goal = TuneGoal.tolerance(0.05);
    assertThat(tune(RING, strong, goal, close).design().edits()).isEmpty();
    TuneResult apart = tune(RING, strong, goal.withApart(true), close);
    assertThat(apart.met()).isTrue();
    assertThat(apart.curve()).noneMatch(TuneResult.Point::merged);
    assertThat(apart.design().edits()).isNotEmpty();
    assertThat(
            ENTRAIN
                .runs()
                .run(RING, strong, apart.design(), close, apart.worstRun())
                .controlled()
                .merged())
        .isEmpty();
  }

  @Test
  void aTimeLimitLeavesTheBestPlanSoFar() {
    TuneResult tuned =
        tune(RING, KURAMOTO.withTimeLimit(Duration.ofNanos(1)), TuneGoal.tolerance(0.1), UNEQUAL);
    assertThat(tuned.cutShort()).isTrue();
    assertThat(tuned.met()).isFalse();
    assertThat(tuned.simulations()).isEqualTo(3);
  }

  @Test
  void aBudgetThatCannotPayForTheRulesHasNoPlan() {
    Request limited = KURAMOTO.withRules(List.of(Rule.maxInflow(0)));
    assertThatThrownBy(() -> tune(RING, limited, TuneGoal.budget(0.1), UNEQUAL))
        .isInstanceOf(NoAnswerException.class)
        .hasMessage("no plan was found that obeys the rules within the budget");
  }

  private static TuneResult tune(
      Network network, Request request, TuneGoal goal, Imperfections flaws) {
    return ENTRAIN.tunings().tune(network, request, goal, flaws, BRIEF);
  }

  /** Returns the worst half's relative error, by small Euler steps on the equations as written. */
  private static double plainError(CoupledSystem system) {
    Network network = system.coupling();
    double[] theta = new Random(5).doubles(SIZE, -1, 1).toArray();
    List<double[]> late = new ArrayList<>();
    for (int step = 0; step < 40_000; step++) {
      double[] next = theta.clone();
      for (int i = 0; i < SIZE; i++) {
        next[i] += 0.002 * OMEGA.get(network.name(i));
        for (int j : network.successors(i)) {
          next[i] +=
              0.002
                  * system.sigma()
                  * network.listeningWeight(i, j)
                  * Math.sin(theta[j] - theta[i]);
        }
      }
      theta = next;
      if (step >= 10_000 && step % 50 == 0) {
        late.add(theta);
      }
    }
    // On the unit circle, with the mean's length R, the nodes' variance is 1 − R².
    double worst = 0;
    for (int first : new int[] {0, 4}) {
      double squared = 0;
      for (double[] sample : late) {
        for (int pair = 0; pair < 16; pair++) {
          squared +=
              Math.cos(sample[first + pair / 4] - sample[first + pair % 4]) / 16 / late.size();
        }
      }
      worst = Math.max(worst, Math.sqrt((1 - squared) / squared));
    }
    return worst;
  }

  private static Network ring() {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    Random random = new Random(1);
    for (int node = 0; node < SIZE; node++) {
      for (int step : new int[] {1, 3}) {
        double weight = 0.2 + random.nextDouble();
        String other = Integer.toString((node + step) % SIZE);
        builder
            .link(Integer.toString(node), other, weight)
            .link(other, Integer.toString(node), weight);
      }
    }
    return builder.build();
  }

  private static Map<String, Double> frequencies() {
    Random random = new Random(2);
    Map<String, Double> omega = new HashMap<>();
    RING.names().forEach(name -> omega.put(name, 3 + 0.5 * random.nextGaussian()));
    return omega;
  }
}
