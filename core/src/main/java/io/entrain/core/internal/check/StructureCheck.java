package io.entrain.core.internal.check;

import io.entrain.core.Edit;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.problem.Goal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** Applies a plan's edits, and checks that they are allowed and leave the structure it claims. */
final class StructureCheck {
  // A sum of real weights may miss the least total by this fraction. Stability gets no such slack.
  private static final double SHORTFALL = 1e-12;

  private StructureCheck() {}

  /** Throws a {@link Rejection} or an {@link InputException} unless each edit is allowed. */
  static void edits(Claims.Edits edits, Rewiring rewiring) {
    Statement problem = rewiring.problem();
    Set<List<Integer>> edited = new HashSet<>();
    for (Edit edit : edits.all()) {
      checkEdit(rewiring, problem.goal(), edit);
      // By number, since two spellings of an accent name one node.
      if (!edited.add(List.of(problem.listener(edit), problem.successor(edit)))) {
        throw new Rejection("the plan %s %s twice", verb(edit), edit.link());
      }
    }
    Claims.Edits implied = Claims.Edits.of(edits.all());
    if (!implied.added().equals(edits.added().stream().sorted().toList())
        || !implied.removed().equals(edits.removed().stream().sorted().toList())) {
      throw new Rejection(
          "the links that the plan lists as added and removed do not match its changes");
    }
  }

  /** Throws a {@link Rejection} or an {@link InputException} unless the structure is right. */
  static void run(Claims plan, Rewiring rewiring) {
    Statement problem = rewiring.problem();
    edits(plan.edits(), rewiring);

    for (int cluster = 0; cluster < problem.clusters().size(); cluster++) {
      Rejection.raise("after the edits %s", BalanceCheck.outside(rewiring, cluster));
      if (problem.equitable()) {
        Rejection.raise("after the edits %s", BalanceCheck.inside(rewiring, cluster));
      }
      double inflow = rewiring.total(cluster);
      Rejection.raise(
          "%s",
          problem.ruleFault(
              cluster,
              rewiring.result(),
              node -> rewiring.changes(node).size(),
              rewiring.successors(cluster).size(),
              node -> inflow));
      checkSuccessors(rewiring, cluster, plan.clusters().get(cluster));
      if (!problem.goal().balanced()) {
        checkShared(rewiring, plan.goal(), cluster, plan.clusters().get(cluster));
      }
    }
    double mu = plan.mu().orElse(Double.NaN);
    if (problem.goal().balanced() && !(mu >= problem.goal().minMu().getAsDouble())) {
      Text.Apart shown = Text.apart(mu, problem.goal().minMu().getAsDouble(), 6);
      throw new Rejection("the plan gives μ = %s, but must reach %s", shown.low(), shown.high());
    }
  }

  private static void checkEdit(Rewiring rewiring, Goal goal, Edit edit) {
    Statement problem = rewiring.problem();
    int node = problem.listener(edit);
    int other = problem.successor(edit);
    double weight = problem.weight(node, other);
    String fault;
    if (problem.clusterOf(node) < 0 && !(problem.symmetric() && problem.clusterOf(other) >= 0)) {
      fault = "by which no cluster node listens";
    } else if (node == other) {
      fault = "which is a self-loop";
    } else if (edit.before() != weight) {
      fault =
          weight == 0
              ? "which the network does not have"
              : edit.before() == 0
                  ? "which the network has already"
                  : "whose weight is %s, not %s"
                      .formatted(Text.exact(weight), Text.exact(edit.before()));
    } else if (edit.after() < problem.lowest(node, other)) {
      fault = "which its constraints keep";
    } else if (edit.after() > problem.highest(node, other)) {
      fault = "which its constraints rule out";
    } else if (problem.symmetric()
        && !Double.valueOf(edit.after()).equals(rewiring.changes(other).get(node))) {
      fault = "but not alike in the other direction";
    } else if (!goal.admits(edit)) {
      fault = "although its weights do not count";
    } else {
      return;
    }
    throw new Rejection("the plan %s %s, %s", verb(edit), edit.link(), fault);
  }

  private static String verb(Edit edit) {
    if (edit.change() > 0) {
      return edit.before() == 0 ? "adds" : "raises";
    }
    return edit.after() == 0 ? "removes" : "lowers";
  }

  private static void checkSuccessors(Rewiring rewiring, int cluster, ClusterClaims claims) {
    Adjacency network = rewiring.result();
    Statement problem = rewiring.problem();
    int first = problem.clusters().get(cluster)[0];
    SortedMap<Integer, Double> unlisted = rewiring.successors(cluster);
    Set<Integer> listed = new HashSet<>();
    Map<String, Integer> numbers = new HashMap<>();
    unlisted.keySet().forEach(other -> numbers.put(network.name(other), other));
    if (claims.weights().size() != claims.successors().size()) {
      throw new Rejection(
          "the cluster %s does not give one weight for each successor", problem.title(cluster));
    }
    for (int i = 0; i < claims.successors().size(); i++) {
      String name = claims.successors().get(i);
      int other = numbers.computeIfAbsent(name, problem::node);
      if (problem.clusterOf(other) == cluster
          || rewiring.cells().isCluster(other)
          || !listed.add(other)) {
        throw new Rejection("successor %s is listed twice or lies inside a cluster", name);
      }
      Double weight = unlisted.remove(other);
      if (weight == null) {
        throw new Rejection("after the edits the network lacks %s", problem.link(first, other));
      }
      if (!weight.equals(claims.weights().get(i))) {
        throw new Rejection(
            "after the edits %s has the weight %s, not %s",
            problem.link(first, other), Text.exact(weight), Text.exact(claims.weights().get(i)));
      }
    }
    if (!unlisted.isEmpty()) {
      throw new Rejection(
          "after the edits the network has %s, but %s is not a successor of the cluster",
          problem.link(first, unlisted.firstKey()), network.name(unlisted.firstKey()));
    }
    if (claims.total() != rewiring.total(cluster)) {
      throw new Rejection(
          "the cluster %s receives a total of %s, not %s",
          problem.title(cluster), Text.exact(rewiring.total(cluster)), Text.exact(claims.total()));
    }
  }

  private static void checkShared(Rewiring rewiring, Goal goal, int cluster, ClusterClaims claims) {
    Statement problem = rewiring.problem();
    Adjacency network = rewiring.result();
    for (int node : problem.clusters().get(cluster)) {
      for (int other : network.successors(node)) {
        if (problem.goal().internal() == InternalLinks.REMOVE
            && problem.clusterOf(other) == cluster) {
          throw new Rejection(
              "after the edits the network has %s, a link inside the cluster",
              problem.link(node, other));
        }
      }
    }
    if (claims.total() < claims.minTotal() * (1 - SHORTFALL)) {
      throw new Rejection(
          "the cluster %s gets %s, but must have %s",
          problem.title(cluster), goal.shared(claims.total()), Text.exact(claims.minTotal()));
    }
  }
}
