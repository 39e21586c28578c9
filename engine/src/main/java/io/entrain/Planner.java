package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Feature;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verification;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.PlanBuilder;
import io.entrain.core.internal.verify.BalanceCheck;
import io.entrain.core.internal.verify.PlanCheck;
import io.entrain.internal.Registry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Poses a request's problem once, and turns each solver's answer into a checked plan. */
final class Planner {
  /** What one solver made of the problem; the note says why there is no design, or a wrong one. */
  record Attempt(
      boolean exact, Optional<Design> design, boolean verified, String note, Duration time) {}

  private final Registry registry;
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
    this.request = request;
    this.posed = PosedProblem.of(network, request, registry, thresholds, listener);
    this.problem = posed.problem();
  }

  DesignProblem problem() {
    return problem;
  }

  Design design() {
    Options options = request.solver();
    DesignSolution solution;
    try {
      solution = solve(options);
    } catch (UnsupportedProblemException e) {
      throw new UnsupportedProblemException(
          "the solver "
              + options.name()
              + " declines: "
              + Messages.of(e)
              + alternative(options.name()));
    }
    Claims plan = assemble(options, solution, posed.unedited());
    Optional<String> fault = fault(plan);
    if (fault.isPresent()) {
      throw new NoAnswerException(
          "the solver " + options.name() + " gave a wrong plan: " + fault.get());
    }
    return DesignAccess.of(plan);
  }

  Attempt tryOut(Options options) {
    boolean exact = registry.solver(options).exact();
    try {
      long start = System.nanoTime();
      DesignSolution solution = solve(options);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      Claims plan = assemble(options, solution, Optional.empty());
      Optional<String> fault = fault(plan);
      return new Attempt(
          exact, Optional.of(DesignAccess.of(plan)), fault.isEmpty(), fault.orElse(""), time);
    } catch (UnsupportedProblemException | NoAnswerException e) {
      return new Attempt(exact, Optional.empty(), true, Messages.of(e), Duration.ZERO);
    }
  }

  private DesignSolution solve(Options options) {
    Solver solver = registry.solver(options);
    Optional<String> lacking = lacking(solver);
    if (lacking.isPresent()) {
      throw new UnsupportedProblemException("it does not support " + lacking.get());
    }
    DesignSolution solution =
        problem.balanced()
            ? new BalanceSearch(posed, registry).solve(solver, options)
            : solver.design(problem, options);
    if (request.needsSymmetry() && solution.status() != Status.INFEASIBLE) {
      BalanceCheck.interactionFault(posed.model(), problem, solution.edits())
          .ifPresent(
              fault -> {
                throw new InputException(
                    "%s cannot be used here: %s; without it the internal links are removed"
                        .formatted(request.symmetryOption(), fault));
              });
    }
    return solution;
  }

  /** Returns the first option of the problem that the solver does not support. */
  private Optional<String> lacking(Solver solver) {
    if (problem.balanced() && !solver.supportsBalance()) {
      return Optional.of("--balanced");
    }
    if (problem.weighted() && !solver.supportsWeights()) {
      return Optional.of("--weighted");
    }
    return problem.features().stream()
        .filter(feature -> !solver.features().contains(feature))
        .map(Feature::flag)
        .findFirst();
  }

  private Claims assemble(
      Options solver, DesignSolution solution, Optional<Claims.Unedited> unedited) {
    Map<String, String> options = new HashMap<>(request.notes());
    options.put("solver", solver.toString());
    options.put("cost", request.cost().toString());
    if (problem.weighted()) {
      options.put("weighted", "true");
    }
    return PlanBuilder.build(
        problem,
        solution,
        new PlanBuilder.Context(posed.dynamics(), posed.spectra(), unedited, options));
  }

  private Optional<String> fault(Claims plan) {
    if (plan.status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    return PlanCheck.edits(problem.network(), plan, problem.costs()).failures().stream()
        .map(Verification.Check::detail)
        .findFirst();
  }

  private String alternative(String declined) {
    List<String> able =
        registry.solvers().entrySet().stream()
            .filter(entry -> !entry.getKey().equals(declined))
            .filter(entry -> entry.getValue().exact() && lacking(entry.getValue()).isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    return able.isEmpty() ? "" : "; choose a --solver that takes this: " + String.join(", ", able);
  }
}
