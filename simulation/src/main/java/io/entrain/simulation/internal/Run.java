package io.entrain.simulation.internal;

import io.entrain.core.internal.Workers;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import io.entrain.simulation.Simulation.Divergence;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Rows;
import io.entrain.simulation.internal.kernel.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One integration from one start, up to its verdict. */
final class Run {
  record Outcome(Optional<Divergence> divergence, List<ClusterOutcome> clusters) {}

  private static final double REVIEW_GROWTH = 1.1;
  private static final double KICK = 10;
  private static final double DRIFTED = 1e4;
  private static final double OVERTIME_WORK = 2e9;

  private final Experiment experiment;
  private final Schedule schedule;
  private final int number;
  private final Integrator integrator;
  private final StepCounter counter;
  private final List<ClusterWatch> watches = new ArrayList<>();
  private @Nullable Recorder recorder;
  private long steps;
  private long expectedSteps;
  private double time;
  // Time is counted from here by multiplication, since repeated addition drifts.
  private double originTime;
  private long originStep;
  private @Nullable Divergence divergence;

  Run(
      Experiment experiment,
      int number,
      Integrator integrator,
      StepCounter counter,
      @Nullable Recorder recorder) {
    this.experiment = experiment;
    this.number = number;
    this.integrator = integrator;
    this.counter = counter;
    this.recorder = recorder;
    schedule = experiment.schedule;
    expectedSteps = schedule.plannedSteps();
    for (Subnetwork.Cluster cluster : experiment.nodes.clusters()) {
      watches.add(new ClusterWatch(experiment, cluster, integrator));
    }
  }

  Integrator integrator() {
    return integrator;
  }

  /** Returns whether the run has not reached this step and can go on. */
  boolean shortOf(long step) {
    return divergence == null && steps < step;
  }

  /** Takes the results, and then tests their stability. */
  Outcome conclude() {
    Optional<Divergence> diverged = Optional.ofNullable(divergence);
    List<ClusterOutcome> outcomes = new ArrayList<>();
    for (ClusterWatch watch : watches) {
      outcomes.add(watch.outcome(diverged.isPresent()));
    }
    if (recorder != null) {
      List<Series> errors = watches.stream().map(ClusterWatch::errors).toList();
      recorder.finish(time, steps, integrator, errors, diverged.isPresent());
      recorder = null;
    }
    if (experiment.settings.exponent()) {
      testStability(outcomes);
    }
    counter.revise(steps - expectedSteps);
    return new Outcome(diverged, outcomes);
  }

  boolean decided() {
    boolean decided = !watches.isEmpty() || steps >= schedule.leastSteps();
    for (ClusterWatch watch : watches) {
      if (!watch.decided(time)) {
        decided = false;
        expect(Math.min(schedule.mostSteps(), (long) (watch.expectedEnd(time) / schedule.dt())));
      }
    }
    // A state far beyond the model's usual size is probably on its way out; wait and see a while.
    return decided
        && (steps >= 10 * schedule.leastSteps()
            || integrator.rowBeyond(1e3 * schedule.pace().amplitude()) < 0);
  }

  /**
   * Equal nodes stay equal even where their state is unstable, so equality is put to the test. That
   * may go on past the end of the run, whose results are already taken.
   */
  private void testStability(List<ClusterOutcome> outcomes) {
    long last = endOfOvertime();
    List<Integer> withoutExponent = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.get(i).verdict() != Verdict.SYNCHRONIZED) {
        continue;
      }
      ClusterWatch watch = watches.get(i);
      while (shortOf(last)
          && watch.exponent().isPresent()
          && (steps < schedule.earliestSteps() || !watch.exponent().get().clear())) {
        advanceToReview(last);
      }
      Optional<Exponent> exponent = watch.exponent();
      if (exponent.isPresent()) {
        outcomes.set(i, outcomes.get(i).tested(attracts(exponent.get()), exponent));
      } else {
        withoutExponent.add(i);
      }
    }
    if (!withoutExponent.isEmpty()) {
      testByKick(outcomes, withoutExponent);
    }
  }

  /** Disturbs every node a little, and sees whether the clusters' nodes meet again. */
  private void testByKick(List<ClusterOutcome> outcomes, List<Integer> clusters) {
    kick();
    long last = endOfOvertime();
    advanceTo(Math.min(last, steps + schedule.leastSteps()), Double.POSITIVE_INFINITY);
    for (int i : clusters) {
      ClusterWatch watch = watches.get(i);
      while (shortOf(last) && !watch.equal() && watch.error() < DRIFTED * schedule.tolerance()) {
        advanceToReview(last);
      }
      outcomes.set(
          i, outcomes.get(i).tested(divergence == null && watch.equal(), Optional.empty()));
    }
  }

  // As long again as the run so far, or a few seconds' work if that is more.
  private long endOfOvertime() {
    Rows rows = experiment.nodes.layout().rows();
    long affordable = (long) (OVERTIME_WORK / (1L + rows.size() + rows.linkCount()));
    return steps + Math.min(schedule.mostSteps(), Math.max(steps, affordable));
  }

  // RK4 itself damps a neutral oscillation a little, which must not pass for attraction.
  private boolean attracts(Exponent exponent) {
    return exponent.value() + 2 * exponent.standardError() < -1e-5 * schedule.pace().typical();
  }

  private void kick() {
    SplittableRandom random = new SplittableRandom(experiment.settings.seed());
    double size = KICK * schedule.tolerance();
    for (int row = 0; row < experiment.nodes.size(); row++) {
      for (int variable = 0; variable < experiment.oscillator.dimension(); variable++) {
        integrator.set(
            row, variable, integrator.get(row, variable) + random.nextDouble(-size, size));
      }
    }
  }

  private void advanceToReview(long last) {
    advanceTo(nextReview(last), Double.POSITIVE_INFINITY);
  }

  long nextReview(long last) {
    long looks = (long) (steps * REVIEW_GROWTH / schedule.stride()) + 1;
    return Math.min(last, looks * schedule.stride());
  }

  /** Takes steps up to the given one, which ends exactly at {@code endTime} if that is finite. */
  void advanceTo(long last, double endTime) {
    expect(last);
    while (shortOf(last)) {
      stride(integrator, last, endTime);
      look();
    }
  }

  /** Takes the steps up to the next look. */
  void stride(Stepper stepper, long last, double endTime) {
    long before = steps;
    long next = Math.min(last, (steps / schedule.stride() + 1) * schedule.stride());
    while (steps < next) {
      Workers.stopIfInterrupted();
      if (++steps == last && Double.isFinite(endTime)) {
        stepper.step(time, endTime - time);
        originTime = endTime;
        originStep = steps;
      } else {
        stepper.step(time, schedule.dt());
      }
      time = originTime + (steps - originStep) * schedule.dt();
    }
    counter.advance(steps - before);
  }

  void expect(long total) {
    if (total > expectedSteps) {
      counter.revise(total - expectedSteps);
      expectedSteps = total;
    }
  }

  void look() {
    int row = integrator.rowBeyond(schedule.divergenceLimit());
    if (row >= 0) {
      divergence = experiment.divergence(number, time, row, integrator);
      return;
    }
    for (int i = 0; i < watches.size(); i++) {
      watches.get(i).look(time);
    }
    if (recorder != null) {
      recorder.look(time, integrator);
    }
  }
}
