package io.entrain.report.internal.network;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.report.internal.svg.Evenly;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The part of a network that a figure shows: all of a small one, or else the clusters and the nodes
 * that they listen to before or after the edits.
 *
 * @param nodes cluster nodes first, then successors, then the rest
 * @param whole whether every node and link of the network is here
 * @param nodesInScope how many nodes there would be without the limits of a figure
 * @param linksInScope how many links there would be without the limits of a figure
 */
record Scene(List<Node> nodes, List<Tie> ties, boolean whole, int nodesInScope, long linksInScope) {
  static final int NO_CLUSTER = -1;

  private static final int MOST_CLUSTER_NODES = 90;
  private static final int MOST_NEIGHBOURS = 450;
  private static final int MOST_LINKS = 2_400;

  /** What the plan does to a link. Later kinds are drawn over earlier ones. */
  enum Kind {
    OTHER,
    KEPT,
    REMOVED,
    ADDED
  }

  /** A node, by its number in the network. */
  record Node(int number, String name, int cluster, boolean successor) {
    boolean inCluster() {
      return cluster != NO_CLUSTER;
    }
  }

  /** A link by which one node listens to another, each given by its index in the scene. */
  record Tie(int listener, int successor, Kind kind) {}

  /** Returns the whole network. */
  static Scene whole(Network before, Network after, Plan plan) {
    BitSet all = new BitSet();
    all.set(0, before.size());
    return of(before, after, plan, all, all);
  }

  /** Returns the clusters, the nodes that they listen to, and the links by which they do. */
  static Scene neighbourhood(Network before, Network after, Plan plan) {
    BitSet members = new BitSet();
    for (ClusterPlan cluster : plan.clusters()) {
      for (String name : cluster.nodes()) {
        members.set(before.node(name));
      }
    }
    return of(before, after, plan, members, heard(before, after, members));
  }

  /** Returns whether something in scope had to be left out. */
  boolean sampled() {
    return nodes.size() < nodesInScope || ties.size() < linksInScope;
  }

  int clusterNodes() {
    int count = 0;
    while (count < nodes.size() && nodes.get(count).inCluster()) {
      count++;
    }
    return count;
  }

  boolean has(Kind kind) {
    for (Tie tie : ties) {
      if (tie.kind == kind) {
        return true;
      }
    }
    return false;
  }

  private static Scene of(
      Network before, Network after, Plan plan, BitSet listeners, BitSet scope) {
    BitSet successors = new BitSet();
    for (ClusterPlan cluster : plan.clusters()) {
      for (String name : cluster.successors()) {
        successors.set(before.node(name));
      }
    }
    List<Node> members = new ArrayList<>();
    BitSet inCluster = new BitSet();
    for (int index = 0; index < plan.clusters().size(); index++) {
      for (String name : plan.clusters().get(index).nodes()) {
        int number = before.node(name);
        members.add(new Node(number, name, index, successors.get(number)));
        inCluster.set(number);
      }
    }
    boolean whole = listeners.cardinality() == before.size();
    List<Node> nodes = new ArrayList<>(Evenly.sample(members, MOST_CLUSTER_NODES));
    BitSet shown = new BitSet();
    for (Node node : nodes) {
      shown.set(node.number);
    }
    BitSet outside =
        (BitSet) (nodes.size() == members.size() ? scope : heard(before, after, shown)).clone();
    outside.andNot(inCluster);
    List<Node> joined = new ArrayList<>();
    List<Node> rest = new ArrayList<>();
    for (int number = outside.nextSetBit(0); number >= 0; number = outside.nextSetBit(number + 1)) {
      boolean successor = successors.get(number);
      (successor ? joined : rest).add(new Node(number, before.name(number), NO_CLUSTER, successor));
    }
    // A few successors among thousands of dropped nodes must all be seen, and the other way round.
    nodes.addAll(
        Evenly.sample(joined, Math.max(MOST_NEIGHBOURS / 2, MOST_NEIGHBOURS - rest.size())));
    nodes.addAll(
        Evenly.sample(rest, Math.max(MOST_NEIGHBOURS / 2, MOST_NEIGHBOURS - joined.size())));
    long links = plan.added().size();
    for (int node = listeners.nextSetBit(0); node >= 0; node = listeners.nextSetBit(node + 1)) {
      links += before.successorCount(node);
    }
    return new Scene(
        nodes, ties(before, after, nodes, listeners), whole, scope.cardinality(), links);
  }

  private static List<Tie> ties(Network before, Network after, List<Node> nodes, BitSet listeners) {
    List<Tie> ties = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from++) {
      Node listener = nodes.get(from);
      for (int to = 0; to < nodes.size() && listeners.get(listener.number); to++) {
        boolean was = before.listens(listener.number, nodes.get(to).number);
        boolean is = after.listens(listener.number, nodes.get(to).number);
        if (was != is) {
          ties.add(new Tie(from, to, is ? Kind.ADDED : Kind.REMOVED));
        } else if (is) {
          ties.add(new Tie(from, to, listener.inCluster() ? Kind.KEPT : Kind.OTHER));
        }
      }
    }
    return ties;
  }

  /** Returns this scene with no more links than a drawing can hold. */
  Scene thinned() {
    return new Scene(nodes, Evenly.sample(ties, MOST_LINKS), whole, nodesInScope, linksInScope);
  }

  private static BitSet heard(Network before, Network after, BitSet listeners) {
    BitSet heard = (BitSet) listeners.clone();
    for (int node = listeners.nextSetBit(0); node >= 0; node = listeners.nextSetBit(node + 1)) {
      for (Network network : List.of(before, after)) {
        for (int successor : network.successors(node)) {
          heard.set(successor);
        }
      }
    }
    return heard;
  }
}
