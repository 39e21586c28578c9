package io.entrain.core;

import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Views;
import io.entrain.core.internal.Weights;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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
  private final List<Cluster> named;
  private final List<int[]> clusters;
  private final IntUnaryOperator owners;
  // The numbers of names that edits have used: a search by name is slow beside all else here.
  private final Map<String, Integer> numbers;
  private final LinkRules terms;
  private final double[] minTotals;
  private final Optional<List<Edit>> start;

  private DesignProblem(
      List<Cluster> named, List<int[]> clusters, LinkRules terms, double[] minTotals) {
    this.named = List.copyOf(named);
    this.clusters = clusters;
    this.owners = Clusters.owners(terms.network(), clusters);
    this.numbers = new ConcurrentHashMap<>();
    this.terms = terms;
    this.minTotals = minTotals;
    this.start = Optional.empty();
  }

  private DesignProblem(
      DesignProblem same, LinkRules terms, double[] minTotals, Optional<List<Edit>> start) {
    Arrays.stream(minTotals).forEach(terms.goal()::requireTotal);
    if (terms.rules().symmetric() && !terms.goal().balanced() && same.clusters.size() > 1) {
      throw new InputException(
          Message.of(
              "with %s, one cluster's edits change what another hears, so several clusters need %s",
              Setting.SYMMETRIC, Setting.BALANCED));
    }
    this.named = same.named;
    this.clusters = same.clusters;
    this.owners = same.owners;
    this.numbers = same.numbers;
    this.terms = terms;
    this.minTotals = minTotals;
    this.start = start;
  }

  /**
   * Returns the problem of shared successors with a least total of 0: no weights, unit costs, no
   * rules, internal links removed.
   *
   * @throws InputException if a node is unknown or repeated, or a cluster has fewer than two
   */
  public static DesignProblem of(Network network, List<List<String>> clusters) {
    return ofNamed(network, clusters.stream().map(Cluster::of).toList());
  }

  /** Returns the problem of {@link #of(Network, List)} for clusters whose names the plan keeps. */
  public static DesignProblem ofNamed(Network network, List<Cluster> clusters) {
    if (clusters.isEmpty()) {
      throw new InputException("a problem needs at least one cluster");
    }
    return new DesignProblem(
        clusters,
        Clusters.resolveNamed(network, clusters),
        LinkRules.of(network),
        new double[clusters.size()]);
  }

  /** Returns the problem of one cluster in its general form. */
  public static DesignProblem of(Problem problem) {
    return new DesignProblem(
        List.of(Cluster.of(Clusters.names(problem.network(), problem.cluster()))),
        List.of(problem.cluster()),
        problem.terms(),
        new double[] {problem.minSuccessors()});
  }

  /**
   * Returns this problem with the network's weights counting, or not.
   *
   * @throws InputException if they count and one is negative or not finite
   */
  public DesignProblem withWeights(boolean count) {
    if (count && !weighted()) {
      Weights.require(network());
    }
    return with(terms.with(goal().withWeights(count)));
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
    return new DesignProblem(this, terms, least.clone(), start);
  }

  /** Returns this problem with balance as its goal, and the least μ that will do. */
  public DesignProblem withBalance(double leastMu) {
    return with(terms.with(goal().withMinMu(OptionalDouble.of(leastMu))));
  }

  /** Returns this problem with balance as its goal, whatever μ it has. */
  public DesignProblem withBalanceAlone() {
    return withBalance(Goal.ANY_MU);
  }

  /** Returns this problem with shared successors as its goal. */
  public DesignProblem withoutBalance() {
    return with(terms.with(goal().withMinMu(OptionalDouble.empty())));
  }

  /** Returns this problem with other costs, which are prices per unit of weight. */
  public DesignProblem withCosts(LinkCosts costs) {
    return withCosts(List.of(EditCost.linear(costs)));
  }

  /** Returns this problem with other costs, whose sum is paid. */
  public DesignProblem withCosts(List<? extends EditCost> costs) {
    return with(terms.with(costs));
  }

  /**
   * Returns this problem with more rules. Each replaces any that has its name.
   *
   * @throws InputException if one names a node that the network lacks, or does not suit the goal
   */
  public DesignProblem withRules(List<Rule> rules) {
    return with(terms.with(terms.rules().with(rules)));
  }

  /** Returns this problem with these in place of the rules that constraints can hold. */
  public DesignProblem withConstraints(Constraints constraints) {
    return with(terms.with(terms.rules().with(constraints)));
  }

  /**
   * Returns this problem with internal links removed or kept. Balance removes none by rule: it
   * edits them as it likes, unless they are kept.
   */
  public DesignProblem withInternal(InternalLinks choice) {
    return with(terms.with(choice));
  }

  /** Returns this weighted problem with a limit above which no weight is raised. */
  public DesignProblem withMaxWeight(double most) {
    return withRules(List.of(Rule.maxWeight(most)));
  }

  /** Returns this problem with edits that solve it, for a solver to improve on. */
  public DesignProblem withStart(List<Edit> edits) {
    return new DesignProblem(this, terms, minTotals, Optional.of(List.copyOf(edits)));
  }

  /** Returns the network before any edit. */
  public Network network() {
    return terms.network();
  }

  /** Returns the network before any edit as it counts: every weight is 1 unless weights do. */
  public Network coupling() {
    return terms.coupling();
  }

  /** Returns the number of clusters. */
  public int clusterCount() {
    return clusters.size();
  }

  /** Returns a copy of a cluster's nodes, in ascending order. */
  public int[] cluster(int index) {
    return clusters.get(index).clone();
  }

  /** Returns a cluster with its name, and its nodes in ascending order. */
  public Cluster namedCluster(int index) {
    return named.get(index).withNodes(Clusters.names(network(), clusters.get(index)));
  }

  /** Returns the index of the node's cluster, or -1 if it is in none. */
  public int clusterOf(int node) {
    return owners.applyAsInt(node);
  }

  /** Returns whether the network's weights count. If not, a link has weight 1. */
  public boolean weighted() {
    return goal().weighted();
  }

  /** Returns whether the goal is balance, and not shared successors. */
  public boolean balanced() {
    return goal().balanced();
  }

  /** Returns the least total of a cluster's shared weights: k̄, where weights do not count. */
  public double minTotal(int cluster) {
    return balanced() ? 0 : minTotals[cluster];
  }

  /** Returns the μ that a balanced plan must be proved to reach; 0 for shared successors. */
  public double minMu() {
    return goal().minMu().orElse(0);
  }

  /** Returns whether balance is all that is asked for. Then {@link #minMu} is far below any μ. */
  public boolean structureAlone() {
    return goal().structureAlone();
  }

  /** Returns whether every edit must be made both ways; see {@link #mirrored}. */
  public boolean symmetric() {
    return terms.rules().symmetric();
  }

  /** Returns whether a cluster's nodes must receive the same from their own cluster too. */
  public boolean equitable() {
    return terms.rules().equitable();
  }

  /** Returns the most that a cluster's node may receive from outside it, if that is limited. */
  public OptionalDouble maxInflow() {
    return terms.rules().maxInflow();
  }

  /**
   * Returns the part of {@link #cost} that any change pays. Without weights it is 0, since it is in
   * the linear costs.
   */
  public double linkCharge() {
    return terms.prices().linkCharge();
  }

  /**
   * Returns the charge for each node that listens by an edited link. It is no part of {@link
   * #cost}.
   */
  public double nodeCharge() {
    return terms.prices().nodeCharge();
  }

  /**
   * Returns the sum of the linear costs, in the direction of the user's file and unchecked. Where
   * weights do not count, every cost of a link is linear.
   */
  public LinkCosts costs() {
    return terms.prices().linear();
  }

  /** Returns all costs, linear or not. */
  public List<EditCost> editCosts() {
    return terms.prices().all();
  }

  /**
   * Returns all rules. {@link #lowest} and {@link #highest} obey those that are about single links.
   */
  public List<Rule> rules() {
    return terms.rules().list();
  }

  /** Returns those of the rules that constraints can hold. */
  public Constraints constraints() {
    return terms.rules().constraints();
  }

  /** Returns what becomes of the links inside a cluster; see {@link #withInternal}. */
  public InternalLinks internal() {
    return goal().internal();
  }

  /** Returns the limit above which no weight is raised, if there is one. */
  public OptionalDouble maxWeight() {
    return terms.rules().maxWeight();
  }

  /** Returns edits that are known to solve this problem, if there are any. */
  public Optional<List<Edit>> start() {
    return start;
  }

  /** Returns the weight with which the node listens to the other before any edit. */
  public double weight(int node, int successor) {
    return terms.coupling().listeningWeight(node, successor);
  }

  /**
   * Returns the cost of raising the weight by one unit.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double addCost(int node, int successor) {
    return terms.prices().add(node, successor);
  }

  /**
   * Returns the cost of lowering the weight of a present link by one unit.
   *
   * @throws InputException naming the link, if the cost is negative or not finite
   */
  public double removeCost(int node, int successor) {
    return terms.prices().remove(node, successor);
  }

  /**
   * Returns all that it costs to give the link another weight, whether or not the rules allow it.
   *
   * @throws InputException naming the link, if a cost is negative or not finite
   */
  public double cost(int node, int successor, double after) {
    return terms.prices().of(node, successor, weight(node, successor), after);
  }

  /** Returns whether the rules let the weight rise, if it is below its ceiling. */
  public boolean mayRaise(int node, int successor) {
    return node != successor && !kept(node, successor) && terms.mayRaise(node, successor);
  }

  /** Returns whether the rules let the weight fall. */
  public boolean mayLower(int node, int successor) {
    return !kept(node, successor) && terms.mayLower(node, successor);
  }

  /** Returns the least weight that the link may end with. */
  public double lowest(int node, int successor) {
    double weight = weight(node, successor);
    return mayLower(node, successor) ? terms.rules().floor(weight) : weight;
  }

  /** Returns the greatest weight that the link may end with, which can be infinite. */
  public double highest(int node, int successor) {
    double weight = weight(node, successor);
    return mayRaise(node, successor)
        ? Math.max(weight, Math.min(goal().heaviest(), terms.rules().ceiling(weight)))
        : weight;
  }

  /** Returns a weight that no absent link may exceed. If it is 0, a solver need look at none. */
  public double newLinkCeiling() {
    return Math.min(goal().heaviest(), terms.rules().newLinkCeiling());
  }

  /** Returns the edit that gives the link another weight than it has. */
  public Edit edit(int node, int successor, double after) {
    return new Edit(network().link(node, successor), weight(node, successor), after);
  }

  /** Returns the node that listens by the edit's link. */
  public int listener(Edit edit) {
    return Orientation.listener(
        network().direction(), number(edit.link().source()), number(edit.link().target()));
  }

  /** Returns the node that is listened to by the edit's link. */
  public int successor(Edit edit) {
    return Orientation.successor(
        network().direction(), number(edit.link().source()), number(edit.link().target()));
  }

  /**
   * Returns the edits after which a cluster listens to these outside nodes with these weights, and
   * to nothing else but its kept internal links.
   */
  public List<Edit> share(int cluster, int[] successors, double[] weights) {
    List<Edit> edits = new ArrayList<>();
    for (int node : clusters.get(cluster)) {
      Map<Integer, Double> row = new TreeMap<>();
      for (int present : network().successors(node)) {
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
    return mirrored(edits);
  }

  /** Returns the edits with the mirror images that they lack, if edits are made both ways. */
  public List<Edit> mirrored(List<Edit> edits) {
    if (!symmetric()) {
      return edits;
    }
    Map<Link, Edit> all = new LinkedHashMap<>();
    edits.forEach(edit -> all.put(edit.link(), edit));
    for (Edit edit : edits) {
      Link back = Orientation.reversed(edit.link());
      all.putIfAbsent(back, new Edit(back, edit.before(), edit.after()));
    }
    return new ArrayList<>(all.values());
  }

  /**
   * Returns the network with edits made.
   *
   * @throws InputException if an edit is repeated or does not fit the network
   */
  public Network apply(List<Edit> edits) {
    return Views.apply(goal(), network(), edits);
  }

  /**
   * Returns one cluster's problem in the paper's form.
   *
   * @throws UnsupportedProblemException if this problem is weighted or balanced, or has a cost that
   *     is not linear
   */
  public Problem part(int cluster) {
    if (goal().beyondPaper().isPresent()) {
      throw LinkRules.unsupported(goal().beyondPaper().get());
    }
    terms.requireOnly(true, rule -> true, cost -> false);
    return new Problem(terms, clusters.get(cluster), (int) minTotals[cluster], internal());
  }

  /** Returns what this problem asks for beyond the paper's, apart from weights and balance. */
  public Set<Feature> features() {
    return terms.rules().features(internal());
  }

  /**
   * Refuses this problem if it asks for more than these features, or has a rule or a cost that is
   * none. {@link Solver#requireSupported} lets a solver take those too.
   *
   * @throws UnsupportedProblemException naming the first feature that is not supported
   */
  public void requireOnly(Set<Feature> supported) {
    terms.requireOnly(supported);
  }

  LinkRules terms() {
    return terms;
  }

  private Goal goal() {
    return terms.goal();
  }

  private int number(String name) {
    return numbers.computeIfAbsent(name, network()::node);
  }

  private boolean kept(int node, int successor) {
    return internal() == InternalLinks.KEEP && clusterOf(node) == clusterOf(successor);
  }

  private DesignProblem with(LinkRules others) {
    return new DesignProblem(this, others, minTotals, start);
  }
}
