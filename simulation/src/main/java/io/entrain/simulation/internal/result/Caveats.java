package io.entrain.simulation.internal.result;

import io.entrain.core.Imperfections;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.ClusterRows;
import io.entrain.simulation.internal.run.Escape;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.verdict.Caveat;
import io.entrain.simulation.internal.verdict.RunOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts into words what limits a simulation's verdict. */
public final class Caveats {
  private Caveats() {}

  public static List<CharSequence> of(Experiment experiment, List<RunOutcome> runs) {
    List<CharSequence> caveats = new ArrayList<>();
    double stepError = runs.stream().mapToDouble(RunOutcome::stepError).max().orElse(0);
    List<RunOutcome> finished = runs.stream().filter(run -> run.divergence().isEmpty()).toList();
    if (!finished.isEmpty()) {
      experiment.stepping.errorWarning(stepError).ifPresent(caveats::add);
    }
    if (experiment.nodes.clusters().isEmpty()) {
      return caveats;
    }
    if (experiment.oscillator.traits().dependsOnTime()) {
      earliestEnd(experiment, finished.stream())
          .ifPresent(
              end ->
                  caveats.add(
                      "the equations depend on time, so the verdict reaches only to t = " + end));
    }
    for (Caveat caveat : Caveat.values()) {
      earliestEnd(experiment, finished.stream().filter(run -> run.caveats().contains(caveat)))
          .ifPresent(end -> caveats.add(describe(caveat, end, experiment)));
    }
    return caveats;
  }

  /** Returns the warnings that can be given before any run. */
  public static List<CharSequence> beforehand(Experiment experiment) {
    List<CharSequence> warnings = new ArrayList<>(experiment.nodes.notices());
    experiment.stepping.stiffnessWarning(experiment::remedy).ifPresent(warnings::add);
    experiment.stepping.stepWarning().ifPresent(warnings::add);
    SimulationSettings settings = experiment.settings;
    if (experiment.perfect() && settings.tolerance() != SimulationSettings.defaults().tolerance()) {
      warnings.add(
          Message.of(
              "%s applies only with unequal nodes, noise or delay; here the nodes must become equal",
              Setting.TOLERANCE));
    }
    boolean timed = experiment.oscillator.traits().dependsOnTime();
    if (settings.startTime().isEmpty()
        && (timed || experiment.noisy())
        && settings.initial().isPresent()) {
      warnings.add(
          Message.of(
              "time starts at 0%s%s; to go on from an earlier run, give the time at its end as %s",
              timed ? ", and the equations depend on it" : "",
              experiment.noisy()
                  ? (timed ? "; also," : ", so")
                      + " the noise repeats that of any run with this seed"
                  : "",
              Setting.START_TIME));
    }
    if (experiment.startTime > 0 && experiment.nodes.longestDelay() > 0) {
      warnings.add(
          "a state holds no history, so the delayed links hear the nodes as if they had rested until t = %s; this is not exactly one long run"
              .formatted(Text.number(experiment.startTime)));
    }
    return warnings;
  }

  /** Returns what to try about a divergence that is no fault of the step. */
  public static Message advice(Experiment experiment, Escape escape) {
    return Message.of(
        "smaller steps diverge too; %stry %s, or another %s or %s",
        escape.undefined() ? "check that the equations are defined for all states reached; " : "",
        experiment.settings.initial().isEmpty()
            ? Message.of("another %s", Setting.SEED)
            : Message.of("an %s state nearer the attractor", Setting.INITIAL.called("initial")),
        Setting.SIGMA.called("σ"),
        Setting.COUPLING);
  }

  /** Returns the imperfections under which nodes cannot become exactly equal. */
  static List<String> uncovered(Experiment experiment) {
    Imperfections flaws = experiment.system.imperfections();
    List<ClusterRows> clusters = experiment.nodes.clusters();
    List<String> uncovered = new ArrayList<>();
    if (flaws.unequal()) {
      uncovered.add("unequal nodes");
    }
    if (flaws.noisy()) {
      uncovered.add("noise");
    }
    if (flaws.delayed()
        && (clusters.isEmpty() || !clusters.stream().allMatch(ClusterRows::hearsAlike))) {
      uncovered.add("delay");
    }
    return List.copyOf(uncovered);
  }

  private static Message limited(String when, String end) {
    return Message.of(
        "the run reached its limit %s, so the verdict reaches only to t = %s; give a longer %s to see further",
        when, end, Setting.TIME);
  }

  private static Optional<String> earliestEnd(Experiment experiment, Stream<RunOutcome> runs) {
    return runs.map(RunOutcome::time)
        .min(Double::compare)
        .map(time -> Text.number(experiment.startTime + time));
  }

  private static CharSequence describe(Caveat caveat, String end, Experiment experiment) {
    return switch (caveat) {
      case CUT_SHORT -> limited("before the verdict was clear", end);
      case FEW_PERIODS ->
          experiment.settings.time().isPresent()
              ? Message.of(
                  "%s is short for this model, so the verdict and exponent may show only a transient; leave it out to run until they are clear",
                  Setting.TIME.with(Text.number(experiment.settings.time().getAsDouble())))
              : limited("after few periods of its slowest motion", end);
      case NEUTRAL ->
          "the transverse exponent cannot be told from 0: a small difference between the nodes neither grew nor died out";
      case SLOW_RELAXATION ->
          "the nodes are together, but the model takes a time of about %s to relax, so whether that is stable could not be told by t = %s"
              .formatted(Text.number(experiment.oscillator.scales().relaxation(), 1), end);
      case SETTLED_APART ->
          "the synchronous state is stable, but the nodes have settled elsewhere; from other starts they may reach it";
      case WANDERING ->
          Message.of(
              "the synchronous state seems stable, but the nodes had not found it by t = %s, and may never; give a longer %s to see further",
              end, Setting.TIME);
      case DRIFT ->
          "the relative error is within the tolerance, but the nodes were still moving steadily apart at t = "
              + end;
      case REPELLED ->
          "the relative error is within the tolerance, but small differences between the nodes grow";
      case PARTED_BY_NOISE ->
          "the nodes met, and small differences between them shrink on average, but the noise drives them apart again";
      case JUMP ->
          "the field jumps, so a transverse exponent cannot be trusted and none is given; smooth the jump, as with tanh(1000*x) for sign(x), to get one";
      case SLIDING ->
          "the state slides along a jump of the field, where any step chatters, so a small error between the nodes may be the step's and not the system's";
      case NO_JACOBIAN ->
          "the model's Jacobian is not finite along the trajectory, so there is no transverse exponent; check for sqrt, log or a division at 0";
      case REFINED -> "a run diverged at first, but not with smaller steps, whose result is given";
    };
  }
}
