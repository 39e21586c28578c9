package io.entrain;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.UsedData;
import io.entrain.core.internal.build.MeasuredPlan;
import io.entrain.core.internal.build.OneWayEdits;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.internal.Notices;
import io.entrain.internal.Registry;
import io.entrain.internal.run.SearchClock;
import io.entrain.internal.run.TuneData;
import io.entrain.simulation.SimulationSettings;
import io.entrain.tuning.internal.Aim;
import io.entrain.tuning.internal.Contender;
import io.entrain.tuning.internal.Observation;
import io.entrain.tuning.internal.Tuner;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds plans by simulation, as the command {@code tune} does. They need no threshold, and are
 * often far cheaper than proved ones, but their only evidence is a measurement.
 */
public final class Tunings {
  private final Registry registry;
  private final Thresholds thresholds;
  private final Listener listener;

  Tunings(Registry registry, Thresholds thresholds, Listener listener) {
    this.registry = registry;
    this.thresholds = thresholds;
    this.listener = listener;
  }

  /**
   * Searches for a plan, and measures it on fresh seeds. A goal that is not met is a result.
   *
   * @param request has σ and no least total; its time limit is that of the whole search
   * @param settings its seed fixes the result, and its runs, if more than one, are the fresh ones
   * @throws io.entrain.core.NoAnswerException if no plan was found that obeys the rules and the
   *     budget
   */
  public TuneResult tune(
      Network network,
      Request request,
      TuneGoal goal,
      Imperfections imperfections,
      SimulationSettings settings) {
    if (request.minTotal().isPresent() || request.errorAim().isPresent()) {
      throw new InputException(
          Message.of(
              "the search finds the strength by itself; leave out %s",
              request.minTotal().isPresent() ? Setting.K : Setting.MAX_ERROR));
    }
    SearchClock clock = new SearchClock(listener, request.timeLimit());
    registry.solver(request.solver());
    DesignProblem problem = pose(network, request);
    Dynamics dynamics =
        new Dynamics(
            thresholds.model(request),
            request.sigma().orElseThrow(Sigma::missing),
            request.qBar(),
            Optional.empty());
    OptionalDouble budget =
        goal.budget().stream()
            .map(given -> goal.share() ? given * worth(problem) : given)
            .findAny();
    SimulationSettings judged =
        settings.withTolerance(goal.tolerance().orElse(settings.tolerance()));
    Tuner.Tuned tuned =
        new Tuner(
                problem,
                CoupledSystem.of(network, dynamics.model(), dynamics.sigma())
                    .withWeights(problem.weighted())
                    .withImperfections(imperfections),
                new Aim(
                    goal.tolerance().orElse(Aim.NEGLIGIBLE),
                    budget.orElse(Double.POSITIVE_INFINITY),
                    goal.apart()),
                judged,
                new ExactDesigns(
                    problem,
                    request,
                    new Plans(registry, thresholds, Listener.SILENT).designer(network),
                    clock::solverTime),
                clock)
            .tune();
    clock.stop();
    List<Observation> fresh = tuned.fresh();
    Observation worst =
        Collections.max(
            fresh, Comparator.comparing(Observation::merged).thenComparing(Observation::error));
    Evidence.Measurement measurement =
        new Evidence.Measurement(
            fresh.stream().map(Observation::error).toList(),
            fresh.get(0).seed(),
            imperfections.describe());
    UsedData used = new UsedData(network);
    Claims claims =
        MeasuredPlan.claims(
            pose(used.watched(), request),
            tuned.plan().edits(),
            dynamics,
            measurement,
            request.recorded());
    Design design = DesignAccess.of(claims.withOptions(used.options()));
    OneWayEdits.notice(network, design).ifPresent(notice -> Notices.send(listener, notice));
    return new TuneData(
        design,
        Text.word(tuned.plan().family()),
        shortfall(goal, fresh),
        measurement.errors(),
        measurement.firstSeed(),
        judged.withRuns(1).withSeed(worst.seed()).withScope(SimulationSettings.Scope.NETWORK),
        goal.tolerance(),
        budget,
        goal.apart(),
        tuned.front().stream()
            .map(
                plan ->
                    plan == tuned.plan()
                        ? point(plan, design.cost(), Collections.max(measurement.errors()))
                        : point(plan, plan.cost(), plan.error()))
            .toList(),
        tuned.proved().map(plan -> point(plan, plan.cost(), plan.error())),
        tuned.simulations(),
        tuned.cutShort());
  }

  private DesignProblem pose(Network network, Request request) {
    return Problems.unstructured(network, request.namedClusters(), request.goal(), request.rules())
        .withCosts(request.editCosts(registry, network));
  }

  /** Returns what it would cost to remove every link. */
  private static double worth(DesignProblem problem) {
    Network network = problem.network();
    return IntStream.range(0, network.size())
        .mapToDouble(
            node ->
                Arrays.stream(network.successors(node))
                    .mapToDouble(successor -> problem.cost(node, successor, 0))
                    .sum())
        .sum();
  }

  private static TuneData.Tried point(Contender plan, double cost, double error) {
    return new TuneData.Tried(cost, error, plan.merged(), Text.word(plan.family()));
  }

  private static Optional<String> shortfall(TuneGoal goal, List<Observation> fresh) {
    double tolerance = goal.tolerance().orElse(Double.POSITIVE_INFINITY);
    return tally(fresh, run -> Double.isInfinite(run.error()), "the simulation diverged")
        .or(() -> tally(fresh, run -> run.error() > tolerance, "the error was above the tolerance"))
        .or(
            () ->
                tally(
                    fresh,
                    run -> goal.tolerance().isPresent() && !run.within(),
                    "a cluster was unstable or drifting apart"))
        .or(() -> tally(fresh, Observation::merged, "clusters merged"));
  }

  private static Optional<String> tally(
      List<Observation> fresh, Predicate<Observation> fails, String what) {
    return Optional.of(fresh.stream().filter(fails).count())
        .filter(count -> count > 0)
        .map(count -> what + " in " + count + " of " + Text.count(fresh.size(), "run"));
  }
}
