package io.entrain.simulation.internal.verdict;

import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.internal.model.ModelScales;
import io.entrain.simulation.internal.run.ClusterMeasures;
import io.entrain.simulation.internal.run.ClusterWatch;
import io.entrain.simulation.internal.run.Escape;
import io.entrain.simulation.internal.run.Exponent;
import io.entrain.simulation.internal.run.RelativeError;
import io.entrain.simulation.internal.run.Run;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.setup.Schedule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides how long a run goes on, and then what it has shown. */
public final class Examination {
  // In units of the inverse of the model's mean rate.
  private static final double BRIEF_TIME = 60;

  public final Run run;
  private final Experiment experiment;
  private final Schedule schedule;
  private final ModelScales scales;
  private final Judge equality;
  private final Judge closeness;
  private final WaitingRule waiting;
  private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
  private double restFoundAt = -1;

  public Examination(Experiment experiment, Run run) {
    this.experiment = experiment;
    this.run = run;
    schedule = experiment.schedule;
    scales = experiment.oscillator.scales();
    equality = new EqualityJudge(schedule.leastTime());
    closeness = new ClosenessJudge(experiment.settings.tolerance());
    waiting = new WaitingRule(experiment, run);
  }

  private void note(Caveat caveat) {
    caveats.add(caveat);
  }

  /** Returns whether a run without a fixed time needs more, and may have it. */
  public boolean goesOn() {
    if (run.watches.isEmpty() || run.divergence().isPresent()) {
      return run.shortOf(schedule.leastTime(), schedule.mostEvaluations());
    }
    if (waiting.waitsForSlowMotion()) {
      return true;
    }
    if (restFoundAt < 0) {
      findRest();
    }
    List<Optional<Exponent>> exponents = run.exponents();
    boolean undecided = escaping();
    boolean more =
        undecided
            && (experiment.perfect()
                ? waiting.allowsMore(Optional.empty())
                : waiting.allowsSettling());
    for (int i = 0; i < exponents.size(); i++) {
      ClusterWatch watch = run.watches.get(i);
      Optional<Exponent> exponent = exponents.get(i);
      Judge judge = judge(watch, exponent);
      boolean waits;
      if (!judge.decided(watch, exponent, run.time())) {
        undecided |= !watch.equal();
        waits =
            judge instanceof EqualityJudge
                ? waiting.allowsMore(exponent)
                : waiting.allowsSettling();
      } else if (judge instanceof EqualityJudge && EqualityJudge.wanders(watch, exponent)) {
        waits = waiting.allowsWandering();
      } else {
        waits =
            experiment.perfect()
                && watch.equal()
                && exponent.filter(waiting::waitsForSign).isPresent();
      }
      if (waits) {
        more = true;
        run.expect(Math.min(schedule.mostTime(), judge.expectedEnd(watch, exponent, run.time())));
      }
    }
    if (undecided && !more) {
      note(Caveat.CUT_SHORT);
    }
    return more;
  }

  /** Takes the results, and then tests their stability, which may take the run further. */
  public RunOutcome conclude() {
    Optional<Escape> divergence = run.divergence();
    double time = run.time();
    double stepError = run.integrator.uncontrolledError();
    if (restFoundAt < time) {
      findRest();
    }
    List<ClusterOutcome> outcomes = outcomes();
    Optional<ClusterMeasures> whole =
        run.whole.map(watch -> watch.measures(divergence.isPresent()));
    boolean failed =
        outcomes.stream().anyMatch(outcome -> outcome.verdict() == Verdict.NOT_SYNCHRONIZED);
    boolean brief = time < Math.max(BRIEF_TIME / scales.typical(), 2 * scales.period());
    if (schedule.fixedTime().isPresent()
        ? failed && brief
        : time < waiting.slowTime() / 2 && !caveats.contains(Caveat.CUT_SHORT)) {
      note(Caveat.FEW_PERIODS);
    }
    if (failed && stepError > 0 && experiment.stepping.fixedStep().isEmpty()) {
      note(Caveat.SLIDING);
    }
    if (experiment.settings.exponent()) {
      new StabilityTrial(experiment, run, waiting, caveats).revise(outcomes);
    }
    if (experiment.settings.exponent()
        && (run.jumped() || experiment.oscillator.traits().jumpsInState())) {
      note(Caveat.JUMP);
    }
    return new RunOutcome(divergence, outcomes, time, stepError, caveats, whole);
  }

  // Nodes that could become equal, and have not come close, get the time that they would without
  // imperfections. So the verdict tends to that of the perfect network as these vanish.
  private Judge judge(ClusterWatch watch, Optional<Exponent> exponent) {
    if (experiment.perfect()) {
      return equality;
    }
    RelativeError error = watch.relativeError();
    boolean apart =
        exponent.isPresent()
            && !watch.equal()
            && !error.metWithinNoise()
            && error.value() > experiment.settings.tolerance();
    return apart ? equality : closeness;
  }

  private void findRest() {
    run.findRest();
    restFoundAt = run.time();
  }

  private Verdict verdict(ClusterWatch watch, Optional<Exponent> exponent) {
    Judge judge = judge(watch, exponent);
    Verdict verdict = judge.verdict(watch, exponent);
    boolean failed = verdict == Verdict.NOT_SYNCHRONIZED;
    if (judge instanceof ClosenessJudge) {
      if (failed && watch.relativeError().value() <= experiment.settings.tolerance()) {
        note(Caveat.DRIFT);
      } else if (failed
          && watch.relativeError().metWithinNoise()
          && exponent.filter(Exponent::attracts).isPresent()) {
        note(Caveat.PARTED_BY_NOISE);
      }
    } else if (failed && exponent.filter(Exponent::attracts).isPresent()) {
      note(Caveat.SETTLED_APART);
    } else if (verdict == Verdict.CONVERGING && !EqualityJudge.falling(watch, exponent)) {
      note(Caveat.WANDERING);
    }
    return verdict;
  }

  // A state far beyond the model's usual size is probably on its way out; wait and see a while.
  private boolean escaping() {
    double[] state = run.integrator.state();
    int rows = run.equation.rows();
    return run.time() < 10 * schedule.leastTime()
        && IntStream.range(0, run.equation.nodeLength())
            .anyMatch(
                i ->
                    !experiment.oscillator.traits().isPhase(i / rows)
                        && Math.abs(state[i]) > 1e3 * scales.amplitude());
  }

  private List<ClusterOutcome> outcomes() {
    List<ClusterOutcome> outcomes = new ArrayList<>();
    List<Optional<Exponent>> exponents = run.exponents();
    boolean diverged = run.divergence().isPresent();
    List<Verdict> verdicts =
        IntStream.range(0, exponents.size())
            .mapToObj(
                i -> diverged ? Verdict.DIVERGED : verdict(run.watches.get(i), exponents.get(i)))
            .toList();
    List<EqualRows> equalRows =
        EqualRowsSearch.of(experiment, run, i -> verdicts.get(i) == Verdict.SYNCHRONIZED);
    for (int i = 0; i < exponents.size(); i++) {
      ClusterWatch watch = run.watches.get(i);
      outcomes.add(
          new ClusterOutcome(
              verdicts.get(i),
              watch.error(),
              diverged ? Double.NaN : watch.relativeError().value(),
              !diverged && watch.relativeError().atRest(),
              diverged ? Optional.empty() : exponents.get(i),
              experiment.startTime + judge(watch, exponents.get(i)).synchronizedSince(watch),
              equalRows.get(i),
              run.box.exit(i),
              watch.measures(diverged)));
    }
    return outcomes;
  }
}
