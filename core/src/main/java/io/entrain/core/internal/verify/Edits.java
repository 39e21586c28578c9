package io.entrain.core.internal.verify;

import static java.util.Objects.requireNonNull;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Problem;
import io.entrain.core.internal.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** A plan's edits by the cluster node that listens, checked to give the structure it claims. */
final class Edits {
  private final Network network;
  private final Plan plan;
  private final Map<Integer, Set<Integer>> added = new HashMap<>();
  private final Map<Integer, Set<Integer>> removed = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Throws a {@link Rejection} or an {@link InputException} unless the structure is right. */
  Edits(Network network, Plan plan, List<Problem> problems) {
    this.network = network;
    this.plan = plan;
    for (Problem problem : problems) {
      for (int node : problem.cluster()) {
        added.put(node, new TreeSet<>());
        removed.put(node, new TreeSet<>());
      }
    }
    plan.added().forEach(link -> enter(link, false));
    plan.removed().forEach(link -> enter(link, true));
    for (int i = 0; i < problems.size(); i++) {
      Problem problem = problems.get(i);
      Set<Integer> successors = successors(problem, plan.clusters().get(i));
      for (int node : problem.cluster()) {
        checkConstraints(problem, node);
        checkRow(problem, node, successors);
      }
    }
  }

  double cost(Problem problem) {
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int node : problem.cluster()) {
      at(added, node).forEach(other -> costs.add(problem.addCost(node, other)));
      at(removed, node).forEach(other -> costs.add(problem.removeCost(node, other)));
    }
    return costs.build().sum();
  }

  private void enter(Link link, boolean removal) {
    String verb = removal ? "removes" : "adds";
    int source = numbers.computeIfAbsent(link.source(), network::node);
    int target = numbers.computeIfAbsent(link.target(), network::node);
    boolean forward = network.direction() == Direction.LISTENS;
    Set<Integer> edits = (removal ? removed : added).get(forward ? source : target);
    if (edits == null) {
      throw new Rejection("the plan %s %s, by which no cluster node listens", verb, link);
    }
    if (network.hasLink(source, target) != removal) {
      throw new Rejection(
          "the plan %s %s, which the network %s",
          verb, link, removal ? "does not have" : "has already");
    }
    if (!edits.add(forward ? target : source)) {
      throw new Rejection("the plan %s %s twice", verb, link);
    }
  }

  private Set<Integer> successors(Problem problem, ClusterPlan cluster) {
    Set<Integer> successors = new TreeSet<>();
    for (String name : cluster.successors()) {
      int node = network.node(name);
      if (problem.inCluster(node) || !successors.add(node)) {
        throw new Rejection("successor %s is listed twice or lies inside its cluster", name);
      }
    }
    if (successors.size() < problem.minSuccessors()
        || successors.size() > problem.maxSuccessors()) {
      throw new Rejection(
          "the cluster %s gets %s, but must have from %d to %d",
          Text.list(cluster.nodes()),
          Text.count(successors.size(), "successor"),
          problem.minSuccessors(),
          problem.maxSuccessors());
    }
    return successors;
  }

  private void checkConstraints(Problem problem, int node) {
    for (int other : at(added, node)) {
      if (!problem.mayAdd(node, other)) {
        throw new Rejection(
            "the plan adds %s, which its constraints rule out", network.link(node, other));
      }
    }
    for (int other : at(removed, node)) {
      if (!problem.mayRemove(node, other)) {
        throw new Rejection(
            "the plan removes %s, which its constraints keep", network.link(node, other));
      }
    }
    int edits = at(added, node).size() + at(removed, node).size();
    int budget = plan.constraints().maxEditsPerNode().orElse(edits);
    if (edits > budget) {
      throw new Rejection(
          "the plan edits %s at %s, over the budget of %d",
          Text.count(edits, "link"), network.name(node), budget);
    }
  }

  private void checkRow(Problem problem, int node, Set<Integer> successors) {
    Set<Integer> actual = new TreeSet<>(at(added, node));
    Set<Integer> wanted = new TreeSet<>(successors);
    for (int other : network.successors(node)) {
      if (!at(removed, node).contains(other)) {
        actual.add(other);
      }
      if (plan.internal() == InternalLinks.KEEP && problem.inCluster(other)) {
        wanted.add(other);
      }
    }
    for (int other : actual) {
      if (!wanted.remove(other)) {
        throw new Rejection(
            "after the edits the network has %s, but %s is not a successor of the cluster",
            network.link(node, other), network.name(other));
      }
    }
    if (!wanted.isEmpty()) {
      throw new Rejection(
          "after the edits the network lacks %s", network.link(node, wanted.iterator().next()));
    }
  }

  private static Set<Integer> at(Map<Integer, Set<Integer>> edits, int node) {
    return requireNonNull(edits.get(node));
  }
}
