package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.build.PlanBuilder;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.internal.Notices;
import io.entrain.internal.Registry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Poses a request's problem once, and turns each solver's answer into a checked plan. */
final class Planner {
  /** What one solver made of the problem; the note says why there is no design, or a wrong one. */
  record Attempt(
      boolean exact, Optional<Design> design, boolean verified, String note, Duration time) {}

  private final Registry registry;
  private final Listener listener;
  private final Request request;
  private final PosedProblem posed;
  private final DesignProblem problem;

  Planner(
      Registry registry,
      Thresholds thresholds,
      Listener listener,
      Network network,
      Request request) {
    this.registry = registry;
    this.listener = listener;
    this.request = request;
    this.posed = PosedProblem.of(network, request, registry, thresholds, listener);
    this.problem = posed.problem();
  }

  DesignProblem problem() {
    return problem;
  }

  Design design() {
    Options options = request.solver();
    Solved solution;
    try {
      solution = solve(options, WeighedSearch::cheapestFound);
    } catch (UnsupportedProblemException e) {
      throw new UnsupportedProblemException(
          Message.of(
              "the solver %s declines: %s%s",
              options.name(), Messages.quote(e), alternative(options.name())));
    }
    PlanBuilder plan = assemble(options, solution, posed.unedited());
    Optional<String> fault = plan.fault();
    if (fault.isPresent()) {
      throw new NoAnswerException(
          "the solver " + options.name() + " gave a wrong plan: " + fault.get());
    }
    solution.notice().ifPresent(notice -> Notices.send(listener, notice));
    return DesignAccess.of(plan.claims().withConditionStated());
  }

  Attempt tryOut(Options options) {
    boolean exact = registry.solver(options).exact();
    try {
      long start = System.nanoTime();
      Solved solution = solve(options, WeighedSearch::asSolver);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      PlanBuilder plan = assemble(options, solution, Optional.empty());
      Optional<String> fault = plan.fault();
      return new Attempt(
          exact,
          Optional.of(DesignAccess.of(plan.claims().withConditionStated())),
          fault.isEmpty(),
          fault.orElse(""),
          time);
    } catch (UnsupportedProblemException | NoAnswerException e) {
      return new Attempt(exact, Optional.empty(), true, Messages.of(e), Duration.ZERO);
    }
  }

  /** The search is how a balanced problem is solved. */
  private Solved solve(Options options, Function<WeighedSearch, Solved> search) {
    Solver solver = registry.solver(options);
    solver.requireSupported(problem);
    if (!problem.balanced()) {
      return new Solved(solver.design(problem, options));
    }
    // A bound on the error needs μ for equal weights on the nodes.
    return posed.maxError().isPresent()
        ? new BalanceSearch(
                posed, registry, options, new MuProver(problem, posed.dynamics(), false))
            .solve()
        : search.apply(new WeighedSearch(posed, registry, options));
  }

  private PlanBuilder assemble(
      Options solver, Solved solved, Optional<Evidence.Unedited> unedited) {
    Map<String, String> options = request.recorded();
    options.put("solver", solver.toString());
    List<Evidence> found =
        Stream.<Evidence>concat(unedited.stream(), solved.weights().stream()).toList();
    PlanBuilder plan = new PlanBuilder(problem, solved.solution(), posed.context(found, options));
    Optional<String> uneven =
        request.needsSymmetry() ? plan.interactionFault(posed.model()) : Optional.empty();
    if (uneven.isPresent()) {
      throw new InputException(
          Message.of(
              "%s cannot be used here: %s; without it the internal links are removed",
              request.symmetryOption(), uneven.get()));
    }
    return plan;
  }

  private CharSequence alternative(String declined) {
    List<String> able =
        registry.solvers().entrySet().stream()
            .filter(entry -> !entry.getKey().equals(declined))
            .filter(entry -> entry.getValue().exact() && supports(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return able.isEmpty()
        ? ""
        : Message.of(
            "; choose a %s that takes this: %s",
            Setting.SOLVER.called("solver"), String.join(", ", able));
  }

  private boolean supports(Solver solver) {
    try {
      solver.requireSupported(problem);
      return true;
    } catch (UnsupportedProblemException e) {
      return false;
    }
  }
}
