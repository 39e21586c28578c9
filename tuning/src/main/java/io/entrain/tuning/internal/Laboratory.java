package io.entrain.tuning.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.InputException;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Workers;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.SimulationObserver;
import io.entrain.simulation.internal.Simulator;
import io.entrain.simulation.internal.kernel.NodeParameters;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.result.TrajectorySink;
import io.entrain.simulation.internal.setup.Experiment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Simulates plans, each time from a new seed. The search's seeds count down from the user's, and
 * those that measure a result count up from it, so none serves twice.
 */
final class Laboratory {
  private static final int CONFIRMING_RUNS = 6;
  // Ever larger weights make a run ever slower, and a search for the impossible would never end.
  private static final double MOST_SLOWDOWN = 30;

  /** A run with its trajectory. */
  record Recording(Observation seen, Track track) {}

  final DesignProblem problem;
  final CoupledSystem system;
  final Aim aim;
  final List<int[]> clusters;
  final Oscillator oscillator;
  final NodeParameters parameters;

  /** The time that a run needs to show what a plan does. */
  final double fullTime;

  private final SimulationSettings settings;
  private final BooleanSupplier timeIsUp;
  private final IntConsumer progress;
  private int searched;
  private int measured;
  private double firstPace;
  private boolean cutShort;

  Laboratory(
      DesignProblem problem,
      CoupledSystem system,
      Aim aim,
      SimulationSettings settings,
      BooleanSupplier timeIsUp,
      IntConsumer progress) {
    this.problem = problem;
    this.system = system;
    this.aim = aim;
    this.settings = settings.withRuns(1).withScope(SimulationSettings.Scope.NETWORK);
    this.timeIsUp = timeIsUp;
    this.progress = progress;
    clusters = Problems.clusters(problem);
    Experiment plain = new Experiment(system, clusters, this.settings);
    oscillator = plain.oscillator;
    parameters = new NodeParameters(system, IntStream.range(0, system.network().size()).toArray());
    // Equal nodes go on converging, and a run without a fixed time would wait for them.
    fullTime = settings.time().orElse((plain.perfect() ? 2 : 1) * plain.schedule.leastTime());
  }

  Contender propose(List<Edit> edits, Contender.Family family) {
    double cost =
        problem.nodeCharge() * edits.stream().mapToInt(problem::listener).distinct().count();
    for (Edit edit : edits) {
      cost += problem.cost(problem.listener(edit), problem.successor(edit), edit.after());
    }
    return new Contender(
        edits, cost, edits.isEmpty() ? Contender.Family.UNEDITED : family, aim.tolerance());
  }

  CoupledSystem edited(Contender plan) {
    return system.withNetwork(problem.apply(plan.edits()));
  }

  int simulations() {
    return searched + measured;
  }

  /** Returns whether the search may go on. Once it may not, it counts as cut short. */
  boolean hasTime() {
    cutShort = cutShort || timeIsUp.getAsBoolean();
    return !cutShort;
  }

  boolean cutShort() {
    return cutShort;
  }

  /** Returns whether a plan took far more steps to simulate than the network without edits. */
  boolean tooStiff(Contender plan) {
    return plan.pace() > MOST_SLOWDOWN * firstPace;
  }

  /** Runs a plan a few times, for at most the full time. */
  List<Recording> record(Contender plan, int runs, double time) {
    List<Recording> all = search(plan, runs, time);
    took(plan, all, time);
    return all;
  }

  /**
   * Runs a plan for the full time until it fails, merges or has passed often enough, and returns
   * those runs.
   */
  List<Recording> confirm(Contender plan) {
    List<Recording> all = new ArrayList<>();
    while (plan.runs().isEmpty()
        || (plan.within() && !plan.merged() && !confirmed(plan) && hasTime())) {
      // Most plans fail at once. What follows a failure is dropped, so the threads change nothing.
      int runs =
          plan.runs().isEmpty()
              ? 1
              : Math.min(settings.threads(), CONFIRMING_RUNS - plan.runs().size());
      for (Recording run : search(plan, runs, fullTime)) {
        all.add(run);
        took(plan, List.of(run), fullTime);
        if (!plan.within() || plan.merged()) {
          break;
        }
      }
    }
    return all;
  }

  static boolean confirmed(Contender plan) {
    return plan.within() && plan.runs().size() >= CONFIRMING_RUNS;
  }

  /** Runs a plan as the user would, from seeds that the search never sees. */
  List<Observation> measure(Contender plan, int runs) {
    List<Observation> all =
        Workers.map(
            runs,
            settings.threads(),
            k -> run(plan, shared(settings, runs).withSeed(settings.seed() + measured + k)).seen());
    measured += runs;
    plan.runs().addAll(all);
    progress.accept(simulations());
    return all;
  }

  private List<Recording> search(Contender plan, int runs, double time) {
    SimulationSettings brief = shared(settings, runs).withTime(time).withExponent(false);
    return Workers.map(
        runs,
        settings.threads(),
        k -> run(plan, brief.withSeed(settings.seed() - 1 - searched - k)));
  }

  private static SimulationSettings shared(SimulationSettings settings, int runs) {
    return settings.withThreads(Math.max(1, settings.threads() / runs));
  }

  private void took(Contender plan, List<Recording> runs, double time) {
    searched += runs.size();
    firstPace = firstPace > 0 ? firstPace : runs.get(0).seen().pace();
    runs.forEach(run -> (time < fullTime ? plan.glimpses() : plan.runs()).add(run.seen()));
    progress.accept(simulations());
  }

  private Recording run(Contender plan, SimulationSettings chosen) {
    Workers.stopIfInterrupted();
    Track track = new Track(oscillator, parameters.draw(chosen.seed()));
    SimulationObserver observer =
        new SimulationObserver() {
          @Override
          public Optional<TrajectorySink> trajectory() {
            return Optional.of(track);
          }
        };
    try {
      SimulationResult result = Simulator.simulate(edited(plan), clusters, chosen, observer);
      return new Recording(
          result.divergence().isPresent() ? lost(chosen.seed()) : observed(result, track), track);
    } catch (InputException refused) {
      if (plan.edits().isEmpty()) {
        throw refused;
      }
      // The user's own network was accepted, so it is this plan that cannot be simulated.
      return new Recording(lost(chosen.seed()), track);
    }
  }

  private Observation lost(long seed) {
    BitSet all = new BitSet();
    all.set(0, clusters.size());
    return new Observation(
        seed, Collections.nCopies(clusters.size(), Double.POSITIVE_INFINITY), all, false, false, 0);
  }

  private Observation observed(SimulationResult result, Track track) {
    List<SimulatedCluster> each = result.clusters();
    BitSet failed = new BitSet();
    for (int i = 0; i < each.size(); i++) {
      Verdict verdict = each.get(i).verdict();
      // Unstable nodes, and imperfect ones that fail within the tolerance, are on their way apart.
      boolean parting =
          verdict == Verdict.UNSTABLE
              || (verdict == Verdict.NOT_SYNCHRONIZED && result.relativeTolerance().isPresent());
      failed.set(i, parting || !(each.get(i).relativeError() <= aim.tolerance()));
    }
    return new Observation(
        result.seed(),
        each.stream()
            .map(SimulatedCluster::relativeError)
            .map(error -> error.isNaN() ? Double.POSITIVE_INFINITY : error)
            .toList(),
        failed,
        aim.apart()
            && (!result.merged().isEmpty() || track.anyClose(clusters, 2 * settings.tolerance())),
        each.stream().anyMatch(cluster -> cluster.verdict() == Verdict.CONVERGING),
        result.steps() / (result.time() - result.startTime()));
  }
}
