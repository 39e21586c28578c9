package io.entrain.report.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.core.testing.Fixtures;
import io.entrain.report.internal.RealRuns;
import io.entrain.report.internal.Staged;
import io.entrain.report.internal.page.Page;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlineTest {
  private static final Series EMPTY = new Series(new double[0], new double[0]);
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
    Headline verdict = Headline.of(run(simulation(with), simulation(without)));
    assertThat(verdict.verdict()).isEqualTo(START + "nodes 1, 4 and 16 " + ending);
    assertThat(verdict.tone()).isEqualTo(tone);
  }

  @Test
  void countsTheRunsOfAnEnsemble() {
    SimulationResult some = simulation(8, cluster(Verdict.NOT_SYNCHRONIZED, 0.625, 0.5));
    assertThat(Headline.of(run(some, some)).verdict()).endsWith("synchronize in only 5 of 8 runs.");
    assertThat(Headline.of(run(simulation(8, cluster(Verdict.SYNCHRONIZED, 1, 0)), some)).verdict())
        .endsWith("synchronize in all 8 runs; without control that happens in only some runs.");
  }

  @Test
  void withdrawsTheGuaranteeOutsideTheBox() {
    SimulationResult left =
        simulation(
            1,
            Staged.cluster(
                Verdict.SYNCHRONIZED,
                1,
                0,
                Optional.of(new ClusterResult.BoxExit(2.5, "4", "x", 21.5)),
                EMPTY));
    RunResult run = run(left, simulation(Verdict.NOT_SYNCHRONIZED));
    assertThat(Headline.of(run).verdict()).contains("although nothing guarantees it");
    assertThat(Headline.of(run).tone()).isEqualTo(Page.Tone.DOUBTFUL);
    assertThat(Warnings.of(run))
        .singleElement()
        .asString()
        .contains("Node 4 left", "t = 2.5", "x = 21.5");

    RunResult unproved =
        RealRuns.of(
            Fixtures.paper20(),
            Request.of("1", "4", "16").withSigma(2).withQBar(4),
            RealRuns.BRIEF);
    assertThat(Warnings.of(Staged.run(unproved, left, left)))
        .singleElement()
        .asString()
        .contains("without proof");
  }

  @Test
  void saysWhenTheClusterWasNearlySynchronizedAnyway() {
    SimulationResult with = simulation(1, cluster(Verdict.SYNCHRONIZED, 1, 2e-9));
    Headline near =
        Headline.of(run(with, simulation(1, cluster(Verdict.NOT_SYNCHRONIZED, 0, 0.001))));
    assertThat(near.verdict())
        .endsWith("synchronize; without control they are nearly synchronized anyway.");
    assertThat(near.finding())
        .isEqualTo(
            "The relative error is 2×10⁻⁹ with control and 0.001 without, which is within the tolerance of 5%.");
    assertThat(
            Headline.of(run(with, simulation(1, cluster(Verdict.NOT_SYNCHRONIZED, 0, 0.06))))
                .finding())
        .isEqualTo("The relative error is 2×10⁻⁹ with control and 0.06 without.");
  }

  @Test
  void countsClusters() {
    RunResult two =
        RealRuns.of(
            Fixtures.paper20(),
            Request.ofClusters(List.of(List.of("1", "4"), List.of("13", "14"))).withSigma(2),
            RealRuns.BRIEF);
    SimulationResult both = simulation(Verdict.SYNCHRONIZED, Verdict.SYNCHRONIZED);
    SimulationResult one = simulation(Verdict.NOT_SYNCHRONIZED, Verdict.SYNCHRONIZED);
    assertThat(Headline.of(Staged.run(two, both, one)).verdict())
        .endsWith("both clusters synchronize; without control only 1 does.");
    assertThat(Headline.of(Staged.run(two, one, one)).verdict())
        .endsWith("the nodes of 1 of the 2 clusters fail to synchronize.");
  }

  private static RunResult run(SimulationResult with, SimulationResult without) {
    return Staged.run(RealRuns.example(), with, without);
  }

  private static Staged.Cluster cluster(Verdict verdict, double share, double relativeError) {
    return Staged.cluster(verdict, share, relativeError, Optional.empty(), EMPTY);
  }

  private static SimulationResult simulation(Verdict... verdicts) {
    return simulation(
        1,
        Arrays.stream(verdicts)
            .map(
                verdict ->
                    verdict == Verdict.SYNCHRONIZED
                        ? cluster(verdict, 1, 0)
                        : cluster(verdict, 0, 0.5))
            .toArray(Staged.Cluster[]::new));
  }

  private static SimulationResult simulation(int runs, Staged.Cluster... clusters) {
    return Staged.result(RealRuns.example().controlled(), runs, List.of(clusters), List.of());
  }
}
