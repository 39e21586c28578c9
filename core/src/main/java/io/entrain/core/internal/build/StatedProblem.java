package io.entrain.core.internal.build;

import io.entrain.core.Cluster;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.EditCost;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.check.Statement;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Restriction;
import io.entrain.core.internal.problem.Rules;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A problem as the checker sees it. */
public final class StatedProblem implements Statement {
  private final DesignProblem problem;
  private final Goal goal;
  private final Rules rules;
  private final Tariff tariff;
  private final boolean alike;
  private final Adjacency links;
  private final List<int[]> clusters;

  public StatedProblem(DesignProblem problem) {
    this.problem = problem;
    this.goal = Problems.goal(problem);
    this.rules = Problems.rules(problem);
    this.tariff = Tariff.of(problem);
    this.alike = tariff.uniform() && rules.absentLinksAlike();
    this.links = NetworkAccess.rows(problem.coupling());
    this.clusters = Problems.clusters(problem);
  }

  /** Returns the problem that a plan says it solves. */
  public static StatedProblem of(Network network, Claims plan, List<? extends EditCost> costs) {
    List<Cluster> clusters = plan.clusters().stream().map(ClusterClaims::cluster).toList();
    Rules rules = Rules.of(plan.rules());
    DesignProblem problem =
        plan.measured()
            ? Problems.unstructured(network, clusters, plan.goal(), rules)
            : Problems.of(network, clusters, plan.goal())
                .withMinTotals(
                    plan.clusters().stream().mapToDouble(ClusterClaims::minTotal).toArray())
                .withRules(rules.list());
    return new StatedProblem(problem.withCosts(costs));
  }

  @Override
  public Goal goal() {
    return goal;
  }

  @Override
  public Adjacency links() {
    return links;
  }

  @Override
  public int node(String name) {
    return problem.network().node(name);
  }

  @Override
  public Link link(int node, int successor) {
    return problem.network().link(node, successor);
  }

  @Override
  public int listener(Edit edit) {
    return problem.listener(edit);
  }

  @Override
  public int successor(Edit edit) {
    return problem.successor(edit);
  }

  @Override
  public List<int[]> clusters() {
    return clusters;
  }

  @Override
  public int clusterOf(int node) {
    return problem.clusterOf(node);
  }

  @Override
  public String title(int cluster) {
    return Clusters.title(problem.namedCluster(cluster));
  }

  @Override
  public double minTotal(int cluster) {
    return problem.minTotal(cluster);
  }

  @Override
  public OptionalInt maxSuccessors() {
    return problem.constraints().maxSuccessors();
  }

  @Override
  public double maxInflow() {
    double most = rules.maxInflow().orElse(Double.POSITIVE_INFINITY);
    return goal.weighted() ? most : Math.floor(most);
  }

  @Override
  public boolean symmetric() {
    return rules.symmetric();
  }

  @Override
  public boolean equitable() {
    return rules.equitable();
  }

  @Override
  public boolean mayRaise(int node, int successor) {
    return problem.mayRaise(node, successor);
  }

  @Override
  public double lowest(int node, int successor) {
    return problem.lowest(node, successor);
  }

  @Override
  public double highest(int node, int successor) {
    return problem.highest(node, successor);
  }

  @Override
  public double newLinkCeiling() {
    return problem.newLinkCeiling();
  }

  @Override
  public Stream<int[]> barred() {
    Direction direction = problem.network().direction();
    return problem.constraints().forbiddenLinks().stream()
        .flatMap(
            link -> symmetric() ? Stream.of(link, Orientation.reversed(link)) : Stream.of(link))
        .map(
            link -> {
              int source = node(link.source());
              int target = node(link.target());
              return new int[] {
                Orientation.listener(direction, source, target),
                Orientation.successor(direction, source, target)
              };
            });
  }

  @Override
  public Optional<String> ruleFault(
      int cluster,
      Adjacency edited,
      IntUnaryOperator edits,
      int successors,
      IntToDoubleFunction inflow) {
    return rules
        .meanings()
        .flatMap(
            rule ->
                rule
                    .fault(
                        new Restriction.Edited(
                            NetworkAccess.of(problem.network().direction(), edited),
                            clusters.get(cluster),
                            edits,
                            successors,
                            inflow))
                    .stream())
        .findFirst();
  }

  @Override
  public List<String> rules() {
    return problem.rules().stream().map(Rule::description).toList();
  }

  @Override
  public double addCost(int node, int successor) {
    return tariff.add(node, successor);
  }

  @Override
  public double removeCost(int node, int successor) {
    return tariff.remove(node, successor);
  }

  @Override
  public OptionalDouble uniformAdd(int successor) {
    return tariff.uniformAdd(successor);
  }

  @Override
  public LinkPrice price(int node, int successor) {
    return tariff.link(node, successor);
  }

  @Override
  public boolean absentLinksAlike() {
    return alike;
  }

  @Override
  public boolean linear() {
    return tariff.linear();
  }

  @Override
  public boolean curved() {
    return tariff.curved();
  }

  @Override
  public Optional<String> unprovedConvex() {
    return tariff.claimed().stream()
        .map(EditCost::kind)
        .distinct()
        .reduce((one, other) -> one + "' with '" + other);
  }

  @Override
  public double cost(int node, int successor, double after) {
    return tariff.cost(node, successor, after);
  }

  @Override
  public double nodeCharge() {
    return problem.nodeCharge();
  }

  @Override
  public boolean boundsAreTight() {
    return !rules.tie() && tariff.linear() && tariff.rough().isEmpty();
  }
}
