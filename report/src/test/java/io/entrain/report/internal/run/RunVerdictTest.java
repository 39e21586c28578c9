package io.entrain.report.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.Request;
import io.entrain.core.Plan;
import io.entrain.core.Verification;
import io.entrain.core.testing.Fixtures;
import io.entrain.report.internal.Runs;
import io.entrain.report.internal.page.Page;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import io.entrain.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunVerdictTest {
  private static final String START = "With 4 links added and 3 removed, ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SYNCHRONIZED | NOT_SYNCHRONIZED | GOOD | synchronize; without control they do not.
      SYNCHRONIZED | SYNCHRONIZED | GOOD | synchronize; they do so without control too.
      SYNCHRONIZED | CONVERGING | GOOD | synchronize; without control they are still converging when the simulation ends.
      SYNCHRONIZED | DIVERGED | GOOD | synchronize; without control the simulation diverges.
      CONVERGING | NOT_SYNCHRONIZED | DOUBTFUL | are still converging when the simulation ends.
      UNSTABLE | NOT_SYNCHRONIZED | BAD | end up equal, but a small difference between them would not die out.
      NOT_SYNCHRONIZED | NOT_SYNCHRONIZED | BAD | fail to synchronize.
      NOT_SYNCHRONIZED | SYNCHRONIZED | BAD | fail to synchronize; without control the cluster synchronizes.
      """)
  void saysWhatHappened(Verdict with, Verdict without, Page.Tone tone, String ending) {
    RunVerdict verdict = judge(simulation(with), simulation(without));
    assertThat(verdict.sentence()).isEqualTo(START + "nodes 1, 4 and 16 " + ending);
    assertThat(verdict.tone()).isEqualTo(tone);
  }

  @Test
  void countsTheRunsOfAnEnsemble() {
    Simulation some = simulation(8, result(Verdict.NOT_SYNCHRONIZED, 0.625, Optional.empty()));
    assertThat(judge(some, some).sentence()).endsWith("synchronize in only 5 of 8 runs.");
    assertThat(
            judge(simulation(8, result(Verdict.SYNCHRONIZED, 1, Optional.empty())), some)
                .sentence())
        .endsWith("synchronize in all 8 runs; without control that happens in only some runs.");
  }

  @Test
  void withdrawsTheGuaranteeOutsideTheBox() {
    Simulation left =
        simulation(
            1,
            result(
                Verdict.SYNCHRONIZED,
                1,
                Optional.of(new ClusterResult.BoxExit(2.5, "4", "x", 21.5))));
    RunVerdict verdict = judge(left, simulation(Verdict.NOT_SYNCHRONIZED));
    assertThat(verdict.sentence()).contains("although nothing guarantees it");
    assertThat(verdict.tone()).isEqualTo(Page.Tone.DOUBTFUL);
    assertThat(verdict.warnings())
        .singleElement()
        .asString()
        .contains("Node 4 left", "t = 2.5", "x = 21.5");
  }

  @Test
  void countsClusters() {
    Plan plan =
        Runs.ENTRAIN.design(
            Fixtures.paper20(),
            Request.ofClusters(List.of(List.of("1", "4"), List.of("13", "14"))).withSigma(2));
    Verification verification = Runs.ENTRAIN.verify(Fixtures.paper20(), plan);
    Simulation both = simulation(Verdict.SYNCHRONIZED, Verdict.SYNCHRONIZED);
    Simulation one = simulation(Verdict.NOT_SYNCHRONIZED, Verdict.SYNCHRONIZED);
    assertThat(RunVerdict.of(plan, verification, both, one).sentence())
        .endsWith("both clusters synchronize; without control only 1 does.");
    assertThat(RunVerdict.of(plan, verification, one, one).sentence())
        .endsWith("the nodes of 1 of the 2 clusters fail to synchronize.");
  }

  private static RunVerdict judge(Simulation with, Simulation without) {
    return RunVerdict.of(Runs.example().plan(), Runs.example().verification(), with, without);
  }

  private static ClusterResult result(
      Verdict verdict, double share, Optional<ClusterResult.BoxExit> exit) {
    return new ClusterResult(
        List.of(),
        verdict,
        0,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        share,
        List.of(),
        exit,
        new Series(new double[0], new double[0]));
  }

  private static Simulation simulation(Verdict... verdicts) {
    return simulation(
        1,
        Arrays.stream(verdicts)
            .map(
                verdict ->
                    result(verdict, verdict == Verdict.SYNCHRONIZED ? 1 : 0, Optional.empty()))
            .toArray(ClusterResult[]::new));
  }

  private static Simulation simulation(int runs, ClusterResult... clusters) {
    return new Simulation(
        0.01,
        100,
        1,
        1,
        runs,
        1e-6,
        Runs.example().controlled().finalState(),
        Optional.empty(),
        List.of(clusters),
        List.of());
  }
}
