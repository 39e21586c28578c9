package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Plan;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verification;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.PlanBuilder;
import io.entrain.core.internal.verify.RewiringCheck;
import io.entrain.internal.Registry;
import io.entrain.lmi.internal.ClusterSpectrum;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a request into one problem per cluster, and the solvers' answers into checked plans. */
final class Planner {

  /** One cluster's problem, with the spectrum that lowered its k̄. */
  private record Part(Problem problem, Optional<Spectrum> spectrum) {}

  /** What one solver made of the problem; the note says why there is no design, or a wrong one. */
  record Attempt(Optional<Design> design, boolean verified, String note, Duration time) {}

  private final Registry registry;
  private final Network network;
  private final Request request;
  private final Optional<Dynamics> dynamics;
  private final LinkCosts costs;
  private final List<Part> parts;

  /** Cheap checks of the input come first, so a typing mistake never waits for a threshold. */
  Planner(
      Registry registry,
      Thresholds thresholds,
      Listener listener,
      Network network,
      Request request) {
    this.registry = registry;
    this.network = network;
    this.request = request;
    List<int[]> clusters = Clusters.resolve(network, request.clusters());
    registry.solver(request.solver());
    this.costs = request.linkCosts().orElseGet(() -> registry.costs(network, request.cost()));
    this.dynamics = thresholds.dynamics(request, listener);
    this.parts = clusters.stream().map(cluster -> pose(cluster, listener)).toList();
  }

  Plan design() {
    Options options = request.solver();
    Plan plan;
    try {
      plan = assemble(options, solve(options));
    } catch (UnsupportedProblemException e) {
      throw new UnsupportedProblemException(
          "the solver "
              + options.name()
              + " declines: "
              + e.commandLineMessage()
              + alternative(options.name()));
    }
    Optional<String> fault = fault(plan);
    if (fault.isPresent()) {
      throw new NoAnswerException(
          "the solver " + options.name() + " gave a wrong plan: " + fault.get());
    }
    return plan;
  }

  Attempt tryOut(Options options) {
    Comparison.Entry entry = attempt(options);
    return new Attempt(
        entry.plan().map(Plan::toDesign), entry.verified(), entry.note(), entry.time());
  }

  Comparison.Entry attempt(Options options) {
    boolean exact = registry.solver(options).exact();
    try {
      long start = System.nanoTime();
      List<Solution> solutions = solve(options);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      Plan plan = assemble(options, solutions);
      Optional<String> fault = fault(plan);
      return new Comparison.Entry(
          options.name(), exact, Optional.of(plan), fault.isEmpty(), fault.orElse(""), time);
    } catch (UnsupportedProblemException | NoAnswerException e) {
      return new Comparison.Entry(
          options.name(), exact, Optional.empty(), true, Messages.of(e), Duration.ZERO);
    }
  }

  private Part pose(int[] cluster, Listener listener) {
    boolean spectral =
        request.internal() == InternalLinks.KEEP
            && dynamics.filter(known -> known.qBar().isPresent()).isPresent();
    Optional<Spectrum> spectrum =
        spectral ? Optional.of(ClusterSpectrum.of(network, cluster)) : Optional.empty();
    if (spectrum.isPresent() && !spectrum.get().computed()) {
      listener.notice(
          "the spectrum of a cluster of "
              + Text.count(cluster.length, "node")
              + " is too costly, so μ = 0 is used");
    }
    int least =
        request
            .minSuccessors()
            .orElseGet(
                () -> dynamics.orElseThrow().minSuccessors(spectrum.map(Spectrum::mu).orElse(0.0)));
    Problem problem =
        Problem.of(network, Clusters.names(network, cluster), least)
            .withCosts(costs)
            .withConstraints(request.constraints())
            .withInternal(request.internal());
    return new Part(problem, spectrum);
  }

  private List<Solution> solve(Options options) {
    Solver solver = registry.solver(options);
    parts.forEach(part -> part.problem().requireOnly(solver.features()));
    return parts.stream().map(part -> solver.solve(part.problem(), options)).toList();
  }

  private Plan assemble(Options solver, List<Solution> solutions) {
    Map<String, String> options = new HashMap<>(request.notes());
    options.put("solver", solver.toString());
    options.put("cost", request.cost().toString());
    PlanBuilder builder = new PlanBuilder(dynamics, options);
    for (int i = 0; i < parts.size(); i++) {
      builder.add(parts.get(i).problem(), solutions.get(i), parts.get(i).spectrum());
    }
    return builder.build();
  }

  private Optional<String> fault(Plan plan) {
    return plan.status() == Status.INFEASIBLE
        ? Optional.empty()
        : new Verification(RewiringCheck.run(network, plan, costs))
            .failures().stream().map(Verification.Check::detail).findFirst();
  }

  private String alternative(String declined) {
    Set<Feature> needed = parts.get(0).problem().features();
    List<String> able =
        registry.solvers().entrySet().stream()
            .filter(entry -> !entry.getKey().equals(declined))
            .filter(
                entry ->
                    entry.getValue().exact() && entry.getValue().features().containsAll(needed))
            .map(Map.Entry::getKey)
            .toList();
    return able.isEmpty() ? "" : "; choose a --solver that takes this: " + String.join(", ", able);
  }
}
