package io.entrain.simulation.internal;

import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Decides how long a run goes on, and then what it has shown. */
final class Examination {
  // A time scale shown by the run counts if it asks for this many times the model's own least time.
  private static final double MUCH_LONGER = 2;
  private static final double FORCING_PERIODS = 4;
  private static final double RAMP_LENGTHS = 10;
  private static final double RELAXATIONS = 10;
  // No choice of units explains a growth by e^50.
  private static final double RUNAWAY = 50;
  private static final double KICK = 10;
  private static final double DRIFTED = 1e4;

  final Run run;
  private final Experiment experiment;
  private final Schedule schedule;
  private final ModelScales scales;
  private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

  Examination(Experiment experiment, Run run) {
    this.experiment = experiment;
    this.run = run;
    schedule = experiment.schedule;
    scales = experiment.oscillator.scales();
  }

  void note(Doubt doubt) {
    doubts.add(doubt);
  }

  /** Returns whether a run without a fixed time needs more, and may have it. */
  boolean goesOn() {
    if (run.divergence().isPresent()) {
      return false;
    }
    if (run.watches.isEmpty()) {
      return run.shortOf(schedule.leastTime(), schedule.mostEvaluations());
    }
    if (waitsForSlowMotion()) {
      return true;
    }
    List<Optional<Exponent>> exponents = run.exponents();
    boolean undecided = escaping();
    boolean more = undecided && mayGoOn(Optional.empty());
    for (int i = 0; i < exponents.size(); i++) {
      ClusterWatch watch = run.watches.get(i);
      if (!experiment.judge.decided(watch, exponents.get(i), run.time())) {
        // Equal nodes get their own caveat from the test of stability.
        undecided |= !watch.equal();
        if (mayGoOn(exponents.get(i))) {
          more = true;
          run.expect(
              Math.min(
                  schedule.mostTime(),
                  experiment.judge.expectedEnd(watch, exponents.get(i), run.time())));
        }
      }
    }
    if (undecided && !more) {
      note(Doubt.CUT_SHORT);
    }
    return more;
  }

  /** Takes the results, and then tests their stability, which may take the run further. */
  RunOutcome conclude() {
    Optional<Simulation.Divergence> divergence = run.divergence();
    double time = run.time();
    List<ClusterOutcome> outcomes = outcomes();
    double stepError = run.integrator.uncontrolledError();
    boolean allPass =
        outcomes.stream().allMatch(outcome -> outcome.verdict() == Verdict.SYNCHRONIZED);
    if (schedule.fixedTime().isPresent() ? !allPass && brief() : time < slowTime() / 2) {
      note(Doubt.FEW_PERIODS);
    }
    if (experiment.settings.exponent() && experiment.perfect()) {
      testStability(outcomes);
    }
    if (experiment.settings.exponent()
        && (run.jumped() || experiment.oscillator.traits().jumpsInState())) {
      note(Doubt.JUMP);
    }
    return new RunOutcome(divergence, outcomes, time, stepError, doubts);
  }

  private boolean brief() {
    return run.time() < Math.max(60 / scales.typical(), 2 * scales.period());
  }

  // The time that the slowest motion asks for, whether the run has shown it or the equations force
  // it.
  private double slowTime() {
    ModelTraits traits = experiment.oscillator.traits();
    double shown = Schedule.PERIODS * run.period();
    double forced =
        traits.transientlyForced()
            ? RAMP_LENGTHS * schedule.leastTime()
            : FORCING_PERIODS * traits.forcingPeriod();
    return Math.max(forced, shown > MUCH_LONGER * schedule.leastTime() ? shown : 0);
  }

  private boolean waitsForSlowMotion() {
    return schedule.waitsFor(slowTime(), run.time(), run.integrator.evaluations());
  }

  // A state far beyond the model's usual size is probably on its way out; wait and see a while.
  private boolean escaping() {
    return run.time() < 10 * schedule.leastTime()
        && run.equation.rowBeyond(run.integrator.state(), 1e3 * scales.amplitude()) >= 0;
  }

  private boolean mayGoOn(Optional<Exponent> exponent) {
    double slow =
        Math.max(
            5 * RELAXATIONS * scales.relaxation(),
            exponent
                .filter(Exponent::significant)
                .map(found -> 2 * RUNAWAY / Math.abs(found.value()))
                .orElse(0.0));
    return run.shortOf(schedule.mostTime(), schedule.mostEvaluations())
        || (experiment.perfect()
            && run.divergence().isEmpty()
            && schedule.waitsFor(slow, run.time(), run.integrator.evaluations()));
  }

  private List<ClusterOutcome> outcomes() {
    List<ClusterOutcome> outcomes = new ArrayList<>();
    List<Optional<Exponent>> exponents = run.exponents();
    Companies companies = null;
    for (int i = 0; i < exponents.size(); i++) {
      ClusterWatch watch = run.watches.get(i);
      if (run.divergence().isPresent()) {
        outcomes.add(
            new ClusterOutcome(
                Verdict.DIVERGED,
                watch.error(),
                Double.NaN,
                Optional.empty(),
                Double.NaN,
                Company.NONE,
                watch.boxExit()));
        continue;
      }
      Company company = Company.NONE;
      if (watch.equal()) {
        companies =
            companies == null
                ? new Companies(experiment, run.equation, run.integrator.state())
                : companies;
        company = companies.of(watch.cluster().rows()[0]);
      }
      outcomes.add(
          new ClusterOutcome(
              experiment.judge.verdict(watch, exponents.get(i)),
              watch.error(),
              watch.relativeError().value(),
              exponents.get(i),
              experiment.judge.synchronizedSince(watch),
              company,
              watch.boxExit()));
    }
    return outcomes;
  }

  /** Equal nodes stay equal even where their state is unstable, so equality is put to the test. */
  private void testStability(List<ClusterOutcome> outcomes) {
    int[] equal =
        IntStream.range(0, outcomes.size())
            .filter(i -> outcomes.get(i).verdict() == Verdict.SYNCHRONIZED)
            .toArray();
    long budget = endOfOvertime();
    List<Optional<Exponent>> exponents = run.exponents();
    while (run.shortOf(Double.POSITIVE_INFINITY, budget) && anyInDoubt(equal, exponents)) {
      run.advanceTo(nextReview(), budget);
      exponents = run.exponents();
    }
    List<Integer> withoutExponent = new ArrayList<>();
    for (int i : equal) {
      Optional<Exponent> exponent = exponents.get(i);
      if (exponent.isPresent()) {
        outcomes.set(i, outcomes.get(i).tested(stability(exponent.get()), exponent));
      } else {
        withoutExponent.add(i);
      }
      if (exponent.isEmpty() && run.equation.groupOf(i) >= 0 && !run.jumped()) {
        note(Doubt.NO_JACOBIAN);
      }
    }
    if (!withoutExponent.isEmpty()) {
      testByKick(outcomes, withoutExponent);
    }
  }

  private boolean anyInDoubt(int[] clusters, List<Optional<Exponent>> exponents) {
    // After a ramp or pulse, a later time would be another question than the one asked.
    boolean early =
        !experiment.oscillator.traits().transientlyForced()
            && (run.shortOf(schedule.earliestTime(), Long.MAX_VALUE) || waitsForSlowMotion());
    return Arrays.stream(clusters)
        .mapToObj(exponents::get)
        .flatMap(Optional::stream)
        .anyMatch(
            exponent ->
                early
                    || (!(exponent.clear() && (exponent.attracts() || outlasts(exponent)))
                        && mayGoOn(Optional.of(exponent))));
  }

  // Until the slowest variable has relaxed, a stable difference can stand still or even grow.
  private boolean outlasts(Exponent exponent) {
    return run.time() >= RELAXATIONS * scales.relaxation()
        || (exponent.significant() && exponent.logGrowth() > RUNAWAY);
  }

  private Verdict stability(Exponent exponent) {
    if (exponent.attracts()) {
      return Verdict.SYNCHRONIZED;
    }
    if (!outlasts(exponent)) {
      note(Doubt.SLOW_RELAXATION);
      return Verdict.CONVERGING;
    }
    if (!exponent.significant()) {
      note(Doubt.NEUTRAL);
    }
    return Verdict.UNSTABLE;
  }

  /** Disturbs every node a little, and sees whether the clusters' nodes meet again. */
  private void testByKick(List<ClusterOutcome> outcomes, List<Integer> clusters) {
    kick();
    long budget = endOfOvertime();
    double start = run.time();
    double end =
        start + Math.max(start, Math.max(schedule.mostTime(), RELAXATIONS * scales.relaxation()));
    run.advanceTo(start + schedule.leastTime(), budget);
    for (int i : clusters) {
      ClusterWatch watch = run.watches.get(i);
      while (run.shortOf(end, budget)
          && !watch.equal()
          && watch.error() < DRIFTED * experiment.tolerance) {
        run.advanceTo(nextReview(), budget);
      }
      boolean met = run.divergence().isEmpty() && watch.equal();
      outcomes.set(
          i,
          outcomes.get(i).tested(met ? Verdict.SYNCHRONIZED : Verdict.UNSTABLE, Optional.empty()));
    }
  }

  private void kick() {
    SplittableRandom random = new SplittableRandom(experiment.settings.seed());
    double[] state = run.integrator.state();
    for (int row = 0; row < experiment.nodes.size(); row++) {
      for (int variable = 0; variable < run.equation.dimension(); variable++) {
        // A tiny concentration must not turn negative.
        double size =
            Math.min(KICK * experiment.tolerance, 0.1 * scales.magnitudes().usual(variable));
        state[run.equation.index(row, variable)] += random.nextDouble(-size, size);
      }
    }
    run.integrator.stateChanged();
  }

  // As much work again as the run so far, or a few seconds' if that is more.
  private long endOfOvertime() {
    long done = run.integrator.evaluations();
    return done + Math.max(Math.min(done, schedule.mostEvaluations()), schedule.patience());
  }

  private double nextReview() {
    return Windows.nextBoundary(schedule.plannedTime(), run.time());
  }
}
