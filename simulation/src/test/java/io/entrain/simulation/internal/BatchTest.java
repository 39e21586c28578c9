package io.entrain.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.Lockstep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs that share vector lanes end as they do alone, to the last bit. */
class BatchTest {
  private static final SimulationSettings FOUR = SimulationSettings.defaults().withRuns(4);

  @BeforeEach
  void needsTheVectorApi() {
    assumeTrue(Lockstep.available(), "this JVM or processor has no vectors of four doubles");
  }

  @Test
  void acrossBlocksAndWithAShortLastStep() {
    assertSameAsAlone(
        Cases.random(2_500, 9_000, 1),
        Models.CHUA.withCoupling(List.of("x", "y:z", "z")),
        0.5,
        FOUR.withTime(0.105).withDt(0.01));
  }

  @Test
  void whenRunsEndAtDifferentTimes() {
    List<Run.Outcome> outcomes =
        assertSameAsAlone(Fixtures.network("a>p b>p"), Models.CHUA, 0.78, FOUR);

    assertThat(
            outcomes.stream()
                .map(run -> run.clusters().get(0).exponent().orElseThrow().duration())
                .distinct())
        .hasSizeGreaterThan(1);
  }

  @Test
  void whenOnlySomeRunsDiverge() {
    NodeModel runaway = Models.of("x", "x = x^3 - 0.07 * x");

    List<Run.Outcome> outcomes =
        assertSameAsAlone(Fixtures.network("a>p b>p"), runaway, 1, FOUR.withTime(30).withSeed(2));

    assertThat(outcomes)
        .anyMatch(run -> run.divergence().isPresent())
        .anyMatch(run -> run.divergence().isEmpty());
  }

  private static List<Run.Outcome> assertSameAsAlone(
      Network network, NodeModel model, double sigma, SimulationSettings settings) {
    Experiment experiment =
        new Experiment(network, model, sigma, List.of(new int[] {0, 1}), settings);
    StepCounter counter = new StepCounter((done, total) -> {}, 0);
    Recorder alone = new Recorder(experiment, Optional.empty());
    Recorder together = new Recorder(experiment, Optional.empty());
    List<Run.Outcome> expected = new ArrayList<>();
    for (int run = 0; run < settings.runs(); run++) {
      expected.addAll(Batch.complete(experiment, run, run + 1, 1, counter, alone));
    }

    assertThat(Batch.complete(experiment, 0, settings.runs(), 1, counter, together))
        .isEqualTo(expected);
    assertThat(together.finalState()).isEqualTo(alone.finalState());
    assertThat(together.waveforms()).isEqualTo(alone.waveforms());
    return expected;
  }
}
