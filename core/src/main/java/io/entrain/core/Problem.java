package io.entrain.core;

import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Give every node of one cluster the same successors outside it, at least k̄ of them, at the least
 * cost. Only links by which cluster nodes listen are edited, so disjoint clusters are independent
 * problems.
 *
 * <p>Methods take a cluster node and a possible successor, by number, whichever way the user's file
 * is written.
 */
public final class Problem {
  // Sums of costs up to this size cannot overflow.
  private static final double MAX_COST = 1e100;

  private final Network network;
  private final int[] cluster;
  private final int minSuccessors;
  private final LinkCosts costs;
  private final Constraints constraints;
  private final InternalLinks internal;

  private Problem(
      Network network,
      int[] cluster,
      int minSuccessors,
      LinkCosts costs,
      Constraints constraints,
      InternalLinks internal) {
    if (minSuccessors < 0) {
      throw new InputException("--k must be 0 or more, not " + minSuccessors);
    }
    this.network = network;
    this.cluster = cluster;
    this.minSuccessors = minSuccessors;
    this.costs = costs;
    this.constraints = constraints;
    this.internal = internal;
  }

  /**
   * Returns the paper's problem: unit costs, no constraints, internal links removed.
   *
   * @throws InputException if a node is unknown or repeated, or there are fewer than two
   */
  public static Problem of(Network network, List<String> cluster, int minSuccessors) {
    int[] nodes = Clusters.resolve(network, List.of(cluster)).get(0);
    return new Problem(
        network, nodes, minSuccessors, LinkCosts.unit(), Constraints.NONE, InternalLinks.REMOVE);
  }

  /** Returns this problem with another k̄. */
  public Problem withMinSuccessors(int least) {
    return new Problem(network, cluster, least, costs, constraints, internal);
  }

  /** Returns this problem with other costs. */
  public Problem withCosts(LinkCosts newCosts) {
    return new Problem(network, cluster, minSuccessors, newCosts, constraints, internal);
  }

  /**
   * Returns this problem with other constraints.
   *
   * @throws InputException if they name a node that the network lacks
   */
  public Problem withConstraints(Constraints newConstraints) {
    for (Set<Link> links :
        List.of(newConstraints.protectedLinks(), newConstraints.forbiddenLinks())) {
      for (Link link : links) {
        network.node(link.source());
        network.node(link.target());
      }
    }
    return new Problem(network, cluster, minSuccessors, costs, newConstraints, internal);
  }

  /** Returns this problem with internal links removed or kept. */
  public Problem withInternal(InternalLinks choice) {
    return new Problem(network, cluster, minSuccessors, costs, constraints, choice);
  }

  /** Returns the network before any edit. */
  public Network network() {
    return network;
  }

  /** Returns a copy of the cluster's nodes, in ascending order. */
  public int[] cluster() {
    return cluster.clone();
  }

  /** Returns whether the node belongs to the cluster. */
  public boolean inCluster(int node) {
    return Arrays.binarySearch(cluster, node) >= 0;
  }

  /** Returns the number of nodes outside the cluster. */
  public int outsideCount() {
    return network.size() - cluster.length;
  }

  /** Returns k̄, the least number of successors. */
  public int minSuccessors() {
    return minSuccessors;
  }

  /** Returns the greatest number of successors: the ceiling, or else all outside nodes. */
  public int maxSuccessors() {
    return Math.min(outsideCount(), constraints.maxSuccessors().orElse(Integer.MAX_VALUE));
  }

  /** Returns the costs, which are in the direction of the user's file and unchecked. */
  public LinkCosts costs() {
    return costs;
  }

  /** Returns the constraints. */
  public Constraints constraints() {
    return constraints;
  }

  /** Returns what becomes of the links inside the cluster. */
  public InternalLinks internal() {
    return internal;
  }

  /**
   * Returns the cost of making the node listen to the successor.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double addCost(int node, int successor) {
    double cost = listensForward() ? costs.add(node, successor) : costs.add(successor, node);
    return checked(cost, "adding", node, successor);
  }

  /**
   * Returns the cost of making the node stop listening to the successor.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double removeCost(int node, int successor) {
    double cost = listensForward() ? costs.remove(node, successor) : costs.remove(successor, node);
    return checked(cost, "removing", node, successor);
  }

  /** Returns whether the constraints let the node start listening to the successor. */
  public boolean mayAdd(int node, int successor) {
    return !constraints.removeOnly() && !listed(constraints.forbiddenLinks(), node, successor);
  }

  /** Returns whether the constraints let the node stop listening to the successor. */
  public boolean mayRemove(int node, int successor) {
    return !constraints.addOnly() && !listed(constraints.protectedLinks(), node, successor);
  }

  /** Returns what this problem asks for beyond the paper's. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> !uses(feature));
    return Collections.unmodifiableSet(features);
  }

  /**
   * Refuses this problem if it asks for more than a solver supports.
   *
   * @throws UnsupportedProblemException naming the first feature that is not supported
   */
  public void requireOnly(Set<Feature> supported) {
    for (Feature feature : features()) {
      if (!supported.contains(feature)) {
        throw new UnsupportedProblemException("it does not support " + feature.flag());
      }
    }
  }

  private boolean uses(Feature feature) {
    return switch (feature) {
      case KEEP_INTERNAL -> internal == InternalLinks.KEEP;
      case PROTECTED_LINKS -> !constraints.protectedLinks().isEmpty();
      case FORBIDDEN_LINKS -> !constraints.forbiddenLinks().isEmpty();
      case ADD_ONLY -> constraints.addOnly();
      case REMOVE_ONLY -> constraints.removeOnly();
      case MAX_SUCCESSORS -> constraints.maxSuccessors().isPresent();
      case MAX_EDITS_PER_NODE -> constraints.maxEditsPerNode().isPresent();
    };
  }

  private boolean listensForward() {
    return network.direction() == Direction.LISTENS;
  }

  private boolean listed(Set<Link> links, int node, int successor) {
    return !links.isEmpty() && links.contains(network.link(node, successor));
  }

  private double checked(double cost, String edit, int node, int successor) {
    if (!(cost >= 0 && cost <= MAX_COST)) {
      throw new InputException(
          "the cost of %s %s is %s; a cost must be from 0 to %s (--forbid and --protect rule an edit out)"
              .formatted(
                  edit, network.link(node, successor), Text.number(cost), Text.number(MAX_COST)));
    }
    return cost;
  }
}
