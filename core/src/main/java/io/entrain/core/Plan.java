package io.entrain.core;

import io.entrain.core.internal.build.PlanBuilder;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The links to add and remove, with all that is needed to recheck them. A plan only states its
 * claims; the {@link Verifier} decides whether they hold. This is the view of a {@link Design} that
 * is neither weighted nor balanced.
 *
 * @param status the worst status among the clusters
 * @param cost the cost of all edits; 0 if infeasible
 * @param added the links to add, in natural order; none if infeasible
 * @param removed the links to remove, in natural order; none if infeasible
 * @param clusters each cluster's part
 * @param internal what becomes of the links inside each cluster
 * @param constraints the limits that the edits respect
 * @param dynamics the oscillators and their threshold, if σ was given
 * @param origin what the plan was made from
 * @deprecated Use {@link Design}, which {@link #toDesign} returns.
 */
@Deprecated(since = "1.2.0")
public record Plan(
    Status status,
    double cost,
    List<Link> added,
    List<Link> removed,
    List<ClusterPlan> clusters,
    InternalLinks internal,
    Constraints constraints,
    Optional<Dynamics> dynamics,
    Origin origin) {
  /**
   * What a plan was made from.
   *
   * @param fingerprint the network's {@link Network#fingerprint}
   * @param nodes the network's number of nodes
   * @param links the network's number of links
   * @param direction what the network's links were taken to mean
   * @param options options that were used, by flag without its dashes: "solver", "cost" and others
   * @param checksum a digest of the certificates as they were issued; if empty, it is not checked
   * @deprecated Use {@link Design.Origin}.
   */
  @Deprecated(since = "1.2.0")
  public record Origin(
      String fingerprint,
      int nodes,
      int links,
      Direction direction,
      Map<String, String> options,
      String checksum) {
    /** Copies the options into the order of their names. */
    public Origin {
      options = Collections.unmodifiableMap(new TreeMap<>(options));
    }
  }

  /** Copies the lists. */
  public Plan {
    added = List.copyOf(added);
    removed = List.copyOf(removed);
    clusters = List.copyOf(clusters);
  }

  /**
   * Returns the plan that a solver's answer implies: its edits, cost and lower bound. A feasible
   * answer becomes optimal if the bound proves it so.
   */
  public static Plan of(Problem problem, Solution solution) {
    DesignProblem general = DesignProblem.of(problem);
    return of(
        new Design(new PlanBuilder(general, DesignSolution.of(general, 0, solution)).claims()));
  }

  /**
   * Returns the design as a plan.
   *
   * @throws InputException if it is weighted or balanced, or has a rule that constraints cannot
   *     hold
   */
  public static Plan of(Design design) {
    Claims claims = design.claims();
    Optional<String> beyond =
        claims
            .goal()
            .beyondPaper()
            .map(goal -> "a " + goal.option() + " design")
            .or(() -> claims.measurement().map(unused -> "a measured design"))
            .or(
                () ->
                    Rules.of(claims.rules()).newer().stream()
                        .map(rule -> "the rule " + rule.setting().option())
                        .findFirst());
    if (beyond.isPresent()) {
      throw new InputException(
          "a Plan cannot hold %s; use Entrain.plans(), whose methods take and return a Design"
              .formatted(beyond.get()));
    }
    Design.Origin from = design.origin();
    return new Plan(
        design.status(),
        design.cost(),
        design.added(),
        design.removed(),
        design.clusters().stream().map(Plan::view).toList(),
        design.internal(),
        design.constraints(),
        design.dynamics(),
        new Origin(
            from.fingerprint(),
            from.nodes(),
            from.links(),
            from.direction(),
            from.options(),
            from.checksum()));
  }

  /** Returns this plan in its general form. */
  public Design toDesign() {
    return new Design(
        new Claims(
            Goal.PAPER.withInternal(internal),
            Rules.NONE.with(constraints).stated(),
            status,
            cost,
            0,
            Claims.Edits.of(added, removed),
            clusters.stream().map(Plan::claims).toList(),
            dynamics.stream().<Evidence>map(Evidence.Threshold::new).toList(),
            new Claims.Source(
                origin.fingerprint(),
                origin.nodes(),
                origin.links(),
                origin.direction(),
                origin.options()),
            origin.checksum()));
  }

  /**
   * Returns the network with this plan's edits made.
   *
   * @throws InputException if the plan is infeasible or was made for another network
   */
  public Network apply(Network network) {
    return toDesign().apply(network);
  }

  private static ClusterPlan view(ClusterDesign cluster) {
    return new ClusterPlan(
        cluster.nodes(),
        (int) cluster.minTotal(),
        cluster.status(),
        cluster.reason(),
        cluster.successors(),
        cluster.cost(),
        cluster.lowerBound(),
        cluster.lambda(),
        cluster.spectrum(),
        cluster.guarantee());
  }

  private static ClusterClaims claims(ClusterPlan cluster) {
    int count = cluster.successors().size();
    List<Evidence> evidence = new ArrayList<>();
    cluster.lambda().ifPresent(lambda -> evidence.add(new Evidence.Multiplier(lambda)));
    cluster.spectrum().map(Evidence.KeptLinks::new).ifPresent(evidence::add);
    return new ClusterClaims(
        Cluster.of(cluster.nodes()),
        cluster.minSuccessors(),
        cluster.status(),
        cluster.reason(),
        cluster.successors(),
        Collections.nCopies(count, 1.0),
        count,
        cluster.cost(),
        cluster.lowerBound(),
        cluster.guarantee(),
        evidence);
  }
}
