package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Listener;
import io.entrain.Request;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Rule;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What another option would save, where that is cheap to know.
 *
 * @param givenTotal whether the request has a {@code --k} or a {@code --max-error}
 */
record Tips(Entrain entrain, Network network, Request request, boolean givenTotal, Design design) {
  // Raising μ takes many eigenvalue problems, so it is tried only where they are few and small.
  private static final int MAX_NODES_TO_RAISE = 64;
  private static final int MAX_EDITS_TO_RAISE = 1000;
  private static final int MAX_NODES_TO_BALANCE = 1000;
  private static final double ANY_MU = -1e100;

  void describe(Summary summary) {
    if (!design.balanced()) {
      keeping().ifPresent(tip -> summary.line("Tip", tip));
      balancing().ifPresent(tip -> summary.line("Tip", tip));
    }
  }

  private Optional<String> keeping() {
    if (design.internal() == InternalLinks.KEEP
        || design.clusters().stream().noneMatch(this::hasInternalLink)) {
      return Optional.empty();
    }
    return tried(request.withInternal(InternalLinks.KEEP))
        .flatMap(kept -> saving("--internal keep", kept));
  }

  private Optional<String> balancing() {
    int nodes = design.clusters().stream().mapToInt(cluster -> cluster.nodes().size()).sum();
    if (design.clusters().size() == 1 || nodes > MAX_NODES_TO_BALANCE) {
      return Optional.empty();
    }
    Request balanced = request.withBalance(true);
    if (nodes <= MAX_NODES_TO_RAISE && design.edits().size() <= MAX_EDITS_TO_RAISE) {
      return tried(balanced).flatMap(other -> saving("--balanced", other));
    }
    // The cheapest balance is the plan if it is stable as it stands, and otherwise a lower bound.
    return (givenTotal ? Optional.<Design>empty() : tried(balanced.withMinTotal(ANY_MU)))
        .filter(cheapest -> cheapest.dynamics().orElseThrow().qBar().isPresent())
        .flatMap(
            cheapest ->
                cheapest.guarantee() != Guarantee.NONE
                    ? saving("--balanced", cheapest)
                    : savingAtMost(cheapest));
  }

  private Optional<Design> tried(Request changed) {
    Solver greedy = entrain.solvers().get("greedy");
    boolean quick =
        greedy != null
            && design.rules().stream().map(Rule::name).allMatch(greedy.supportedRules()::contains);
    try {
      return Optional.of(
              entrain
                  .withListener(Listener.SILENT)
                  .plans()
                  .design(network, quick ? changed.withSolver("greedy") : changed))
          .filter(other -> other.status() != Status.INFEASIBLE);
    } catch (InputException | NoAnswerException e) {
      // The option is not open to this model or these constraints, so there is nothing to suggest.
      return Optional.empty();
    }
  }

  private Optional<String> saving(String option, Design other) {
    if (design.status() == Status.INFEASIBLE) {
      return Optional.of(option + " has a plan, at cost " + Text.number(other.cost()));
    }
    return saved(other)
        .map(
            saved ->
                "%s would cost %s, saving %s".formatted(option, Text.number(other.cost()), saved));
  }

  private Optional<String> savingAtMost(Design cheapest) {
    return saved(cheapest)
        .map(
            saved ->
                "--balanced would cost at least %s, saving at most %s"
                    .formatted(Text.number(cheapest.cost()), saved));
  }

  // Margins for rounding make weighted costs differ in their last digits.
  private Optional<String> saved(Design other) {
    double saved = design.cost() - other.cost();
    return saved > 1e-6 * design.cost() ? Optional.of(Text.number(saved)) : Optional.empty();
  }

  private boolean hasInternalLink(ClusterDesign cluster) {
    Set<Integer> nodes = cluster.nodes().stream().map(network::node).collect(Collectors.toSet());
    return nodes.stream()
        .anyMatch(node -> Arrays.stream(network.successors(node)).anyMatch(nodes::contains));
  }
}
