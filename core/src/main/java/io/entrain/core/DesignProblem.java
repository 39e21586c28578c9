package io.entrain.core;

import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Weights;
import io.entrain.core.internal.plan.Claims;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * Synchronize disjoint clusters at the least cost, by changing the weights with which their nodes
 * listen. Where weights do not count, each is 0 or 1. The goal is one of two:
 *
 * <ul>
 *   <li><i>Shared successors.</i> The nodes of a cluster listen to each outside node with one
 *       weight, and these weights add up to {@link #minTotal} or more. Each cluster is a problem of
 *       its own.
 *   <li><i>Balance.</i> The nodes of a cluster receive the same total from each other cluster, and
 *       from each node in no cluster, and μ is {@link #minMu} or more.
 * </ul>
 *
 * <p>Methods take a listener and a possible successor, by number, whichever way the user's file is
 * written. Each change returns a new problem.
 */
public final class DesignProblem {
  private final Network network;
  private final List<int[]> clusters;
  private final IntUnaryOperator owners;

  // Assigned only on a fresh copy, before any caller sees it.
  private LinkRules rules;
  // The numbers of names that edits have used: a search by name is slow beside all else here.
  private Map<String, Integer> numbers = new ConcurrentHashMap<>();
  private double[] minTotals;
  private boolean weighted;
  private OptionalDouble minMu = OptionalDouble.empty();
  private OptionalDouble maxWeight = OptionalDouble.empty();
  private InternalLinks internal = InternalLinks.REMOVE;
  private Optional<List<Edit>> start = Optional.empty();

  private DesignProblem(
      Network network,
      List<int[]> clusters,
      IntUnaryOperator owners,
      LinkRules rules,
      double[] minTotals) {
    this.network = network;
    this.clusters = clusters;
    this.owners = owners;
    this.rules = rules;
    this.minTotals = minTotals;
  }

  /**
   * Returns the problem of shared successors with a least total of 0: no weights, unit costs, no
   * constraints, internal links removed.
   *
   * @throws InputException if a node is unknown or repeated, or a cluster has fewer than two
   */
  public static DesignProblem of(Network network, List<List<String>> clusters) {
    if (clusters.isEmpty()) {
      throw new InputException("a problem needs at least one cluster");
    }
    List<int[]> resolved = Clusters.resolve(network, clusters);
    return new DesignProblem(
        network,
        resolved,
        Clusters.owners(network, resolved),
        LinkRules.of(network),
        new double[resolved.size()]);
  }

  /** Returns the problem of one cluster in its general form. */
  public static DesignProblem of(Problem problem) {
    return of(problem.network(), List.of(Clusters.names(problem.network(), problem.cluster())))
        .withMinTotal(problem.minSuccessors())
        .withCosts(problem.costs())
        .withConstraints(problem.constraints())
        .withInternal(problem.internal());
  }

  /**
   * Returns this problem with the network's weights counting, or not.
   *
   * @throws InputException if they count and one is negative or not finite
   */
  public DesignProblem withWeights(boolean count) {
    if (count && !weighted) {
      Weights.require(network);
    }
    return with(copy -> copy.weighted = count);
  }

  /** Returns this problem with one least total for all clusters. A fraction needs weights. */
  public DesignProblem withMinTotal(double least) {
    double[] totals = new double[clusters.size()];
    Arrays.fill(totals, least);
    return withMinTotals(totals);
  }

  /** Returns this problem with a least total for each cluster. A fraction needs weights. */
  public DesignProblem withMinTotals(double[] least) {
    if (least.length != clusters.size()) {
      throw new IllegalArgumentException(
          least.length + " totals for " + Text.count(clusters.size(), "cluster"));
    }
    return with(copy -> copy.minTotals = least.clone());
  }

  /** Returns this problem with balance as its goal, and the least μ that will do. */
  public DesignProblem withBalance(double leastMu) {
    return with(copy -> copy.minMu = OptionalDouble.of(leastMu));
  }

  /** Returns this problem with shared successors as its goal. */
  public DesignProblem withoutBalance() {
    return with(copy -> copy.minMu = OptionalDouble.empty());
  }

  /** Returns this problem with other costs, which are prices per unit of weight. */
  public DesignProblem withCosts(LinkCosts costs) {
    return with(copy -> copy.rules = rules.withCosts(costs));
  }

  /**
   * Returns this problem with other constraints.
   *
   * @throws InputException if they name a node that the network lacks, or count links in a weighted
   *     or balanced problem
   */
  public DesignProblem withConstraints(Constraints constraints) {
    return with(copy -> copy.rules = rules.withConstraints(constraints));
  }

  /**
   * Returns this problem with internal links removed or kept. Balance removes none by rule: it
   * edits them as it likes, unless they are kept.
   */
  public DesignProblem withInternal(InternalLinks choice) {
    return with(copy -> copy.internal = choice);
  }

  /** Returns this weighted problem with a limit above which no weight is raised. */
  public DesignProblem withMaxWeight(double most) {
    return with(copy -> copy.maxWeight = OptionalDouble.of(most));
  }

  /** Returns this problem with edits that solve it, for a solver to improve on. */
  public DesignProblem withStart(List<Edit> edits) {
    return with(copy -> copy.start = Optional.of(List.copyOf(edits)));
  }

  /** Returns the network before any edit. */
  public Network network() {
    return network;
  }

  /** Returns the number of clusters. */
  public int clusterCount() {
    return clusters.size();
  }

  /** Returns a copy of a cluster's nodes, in ascending order. */
  public int[] cluster(int index) {
    return clusters.get(index).clone();
  }

  /** Returns the index of the node's cluster, or -1 if it is in none. */
  public int clusterOf(int node) {
    return owners.applyAsInt(node);
  }

  /** Returns whether the network's weights count. If not, a link has weight 1. */
  public boolean weighted() {
    return weighted;
  }

  /** Returns whether the goal is balance, and not shared successors. */
  public boolean balanced() {
    return minMu.isPresent();
  }

  /** Returns the least total of a cluster's shared weights: k̄, where weights do not count. */
  public double minTotal(int cluster) {
    return balanced() ? 0 : minTotals[cluster];
  }

  /** Returns the μ that a balanced plan must be proved to reach; 0 for shared successors. */
  public double minMu() {
    return minMu.orElse(0);
  }

  /** Returns the costs, which are in the direction of the user's file and unchecked. */
  public LinkCosts costs() {
    return rules.costs();
  }

  /** Returns the constraints. */
  public Constraints constraints() {
    return rules.constraints();
  }

  /** Returns what becomes of the links inside a cluster; see {@link #withInternal}. */
  public InternalLinks internal() {
    return internal;
  }

  /** Returns the limit above which no weight is raised, if there is one. */
  public OptionalDouble maxWeight() {
    return maxWeight;
  }

  /** Returns edits that are known to solve this problem, if there are any. */
  public Optional<List<Edit>> start() {
    return start;
  }

  /** Returns the weight with which the node listens to the other before any edit. */
  public double weight(int node, int successor) {
    if (weighted) {
      return network.listeningWeight(node, successor);
    }
    return network.listens(node, successor) ? 1 : 0;
  }

  /**
   * Returns the cost of raising the weight by one unit.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double addCost(int node, int successor) {
    return rules.addCost(node, successor);
  }

  /**
   * Returns the cost of lowering the weight of a present link by one unit.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double removeCost(int node, int successor) {
    return rules.removeCost(node, successor);
  }

  /** Returns whether the constraints let the weight rise, if it is below its ceiling. */
  public boolean mayRaise(int node, int successor) {
    return node != successor && !kept(node, successor) && rules.mayAdd(node, successor);
  }

  /** Returns whether the constraints let the weight fall. */
  public boolean mayLower(int node, int successor) {
    return !kept(node, successor) && rules.mayRemove(node, successor);
  }

  /** Returns the least weight that the link may end with. */
  public double lowest(int node, int successor) {
    return mayLower(node, successor) ? 0 : weight(node, successor);
  }

  /** Returns the greatest weight that the link may end with, which can be infinite. */
  public double highest(int node, int successor) {
    double ceiling = weighted ? maxWeight.orElse(Double.POSITIVE_INFINITY) : 1;
    return Math.max(weight(node, successor), mayRaise(node, successor) ? ceiling : 0);
  }

  /** Returns the edit that gives the link another weight than it has. */
  public Edit edit(int node, int successor, double after) {
    return new Edit(network.link(node, successor), weight(node, successor), after);
  }

  /** Returns the node that listens by the edit's link. */
  public int listener(Edit edit) {
    return Orientation.listener(
        network.direction(), number(edit.link().source()), number(edit.link().target()));
  }

  /** Returns the node that is listened to by the edit's link. */
  public int successor(Edit edit) {
    return Orientation.successor(
        network.direction(), number(edit.link().source()), number(edit.link().target()));
  }

  /**
   * Returns the edits after which a cluster listens to these outside nodes with these weights, and
   * to nothing else but its kept internal links.
   */
  public List<Edit> share(int cluster, int[] successors, double[] weights) {
    List<Edit> edits = new ArrayList<>();
    for (int node : clusters.get(cluster)) {
      Map<Integer, Double> row = new TreeMap<>();
      for (int present : network.successors(node)) {
        if (!kept(node, present)) {
          row.put(present, 0.0);
        }
      }
      for (int i = 0; i < successors.length; i++) {
        row.put(successors[i], weights[i]);
      }
      row.forEach(
          (other, after) -> {
            if (after != weight(node, other)) {
              edits.add(edit(node, other, after));
            }
          });
    }
    return edits;
  }

  /**
   * Returns the network with edits made.
   *
   * @throws InputException if an edit is repeated or does not fit the network
   */
  public Network apply(List<Edit> edits) {
    return Claims.Edits.of(edits).applyTo(network, weighted);
  }

  /**
   * Returns one cluster's problem in the paper's form.
   *
   * @throws UnsupportedProblemException if this problem is weighted or balanced
   */
  public Problem part(int cluster) {
    if (weighted || balanced()) {
      throw new UnsupportedProblemException(
          "it does not support " + (balanced() ? "--balanced" : "--weighted"));
    }
    return new Problem(rules, clusters.get(cluster), (int) minTotals[cluster], internal);
  }

  /** Returns what this problem asks for beyond the paper's, apart from weights and balance. */
  public Set<Feature> features() {
    return rules.features(internal);
  }

  /**
   * Refuses this problem if it asks for more features than a solver supports.
   *
   * @throws UnsupportedProblemException naming the first feature that is not supported
   */
  public void requireOnly(Set<Feature> supported) {
    rules.requireOnly(supported, internal);
  }

  private int number(String name) {
    return numbers.computeIfAbsent(name, network::node);
  }

  private boolean kept(int node, int successor) {
    return internal == InternalLinks.KEEP && clusterOf(node) == clusterOf(successor);
  }

  private DesignProblem with(Consumer<DesignProblem> change) {
    DesignProblem copy = new DesignProblem(network, clusters, owners, rules, minTotals);
    copy.numbers = numbers;
    copy.weighted = weighted;
    copy.minMu = minMu;
    copy.maxWeight = maxWeight;
    copy.internal = internal;
    copy.start = start;
    change.accept(copy);
    ProblemLimits.checkGoal(copy.weighted, copy.minTotals, copy.minMu());
    copy.maxWeight.ifPresent(most -> ProblemLimits.checkMaxWeight(copy.weighted, most));
    if (copy.weighted || copy.balanced()) {
      ProblemLimits.refuseCounting(copy.features(), copy.balanced() ? "--balanced" : "--weighted");
    }
    return copy;
  }
}
