package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Listener;
import io.entrain.Request;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What another option would save, where that is cheap to know. */
record Tips(Entrain entrain, Network network, Request request, Design design) {
  // Raising μ for more cluster nodes than this can take longer than the design that was asked for.
  private static final int MAX_BALANCED_NODES = 300;

  void describe(Summary summary) {
    if (design.balanced()) {
      return;
    }
    List<String> tips = new ArrayList<>();
    if (design.internal() == InternalLinks.REMOVE
        && design.clusters().stream().anyMatch(this::hasInternalLink)) {
      saving("--internal keep", request.withInternal(InternalLinks.KEEP)).ifPresent(tips::add);
    }
    int nodes = design.clusters().stream().mapToInt(cluster -> cluster.nodes().size()).sum();
    if (design.clusters().size() > 1 && nodes <= MAX_BALANCED_NODES) {
      saving("--balanced", request.withBalance(true)).ifPresent(tips::add);
    }
    tips.forEach(tip -> summary.line("Tip", tip));
  }

  private Optional<String> saving(String option, Request changed) {
    boolean budgeted = design.constraints().maxEditsPerNode().isPresent();
    Design other;
    try {
      other =
          entrain
              .withListener(Listener.SILENT)
              .plans()
              .design(network, budgeted ? changed : changed.withSolver("greedy"));
    } catch (InputException | NoAnswerException e) {
      // The option is not open to this model or these constraints, so there is nothing to suggest.
      return Optional.empty();
    }
    if (other.status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    if (design.status() == Status.INFEASIBLE) {
      return Optional.of(option + " has a plan, at cost " + Text.number(other.cost()));
    }
    double saved = design.cost() - other.cost();
    return saved > 1e-6 * design.cost()
        ? Optional.of(
            "%s would cost %s, saving %s"
                .formatted(option, Text.number(other.cost()), Text.number(saved)))
        : Optional.empty();
  }

  private boolean hasInternalLink(ClusterDesign cluster) {
    Set<Integer> nodes = cluster.nodes().stream().map(network::node).collect(Collectors.toSet());
    return nodes.stream()
        .anyMatch(node -> Arrays.stream(network.successors(node)).anyMatch(nodes::contains));
  }
}
