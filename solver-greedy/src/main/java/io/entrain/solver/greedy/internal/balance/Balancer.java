package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Potentials;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Finds the cheapest balance, whose cost is a lower bound on every balanced plan, and then raises μ
 * in each independent group of clusters that needs it.
 */
public final class Balancer {
  private static final int MAX_RETRIES = 4;

  /** So many possible links are looked at for a proof that there is no plan. */
  private static final long MAX_CEILING_PAIRS = 5_000_000;

  private final DesignProblem problem;
  private final SearchTime deadline;
  private final Wiring wiring;

  private Balancer(DesignProblem problem, SearchTime deadline) {
    this.deadline = deadline;
    this.problem = problem;
    this.wiring = new Wiring(problem);
  }

  /**
   * Returns a plan whose μ the checker can prove, or the proof that there is none.
   *
   * @throws NoAnswerException if it finds neither
   */
  public static DesignSolution design(DesignProblem problem, Optional<Duration> timeLimit) {
    return new Balancer(problem, new SearchTime(timeLimit)).design();
  }

  private DesignSolution design() {
    ProvableMu.requireWithinReach(problem);
    Optional<String> unequal = wiring.balance();
    if (unequal.isPresent()) {
      return DesignSolution.infeasible(unequal.get());
    }
    Rationing rationing = new Rationing(wiring);
    Optional<String> obstacle =
        rationing.enforce().or(() -> plainlyOutOfReach() ? outOfReach() : Optional.empty());
    if (obstacle.isPresent()) {
      return DesignSolution.infeasible(obstacle.get());
    }
    double bound = rationing.bound();
    List<Potentials> potentials = wiring.potentials();
    if (!problem.structureAlone() && !raise()) {
      return outOfReach().map(DesignSolution::infeasible).orElseThrow(this::noAnswer);
    }
    return Solutions.withPotentials(
        wiring.cost() <= bound
            ? DesignSolution.optimal(wiring.edits())
            : DesignSolution.feasible(wiring.edits(), bound),
        potentials);
  }

  /** Returns whether μ was brought to its target. */
  private boolean raise() {
    List<Group> groups = wiring.groups();
    boolean reached = raise(groups);
    // The margins were set before the search, which can add weights of any size.
    for (int retry = 0; reached && problem.weighted() && !provable(groups); retry++) {
      groups.forEach(Group::widenMargin);
      reached = retry < MAX_RETRIES && raise(groups);
    }
    return reached;
  }

  private boolean raise(List<Group> groups) {
    double nodes = groups.stream().mapToInt(Group::size).sum();
    return groups.stream()
        .allMatch(
            group ->
                group.large()
                    ? new LargeSearch(group, deadline).run()
                    : new Search(group, group.size() / nodes, deadline).run());
  }

  private boolean provable(List<Group> groups) {
    return groups.stream().anyMatch(Group::large)
        ? ProvableMu.reachedInTiers(problem, wiring.edits(), wiring.members)
        : ProvableMu.reached(problem, wiring.edits());
  }

  /** Returns whether to look at the ceiling before the search, which could be long and vain. */
  private boolean plainlyOutOfReach() {
    return !problem.structureAlone()
        && (problem.newLinkCeiling() == 0
            || problem.maxInflow().isPresent()
            || problem.minMu() > problem.newLinkCeiling() * problem.network().size());
  }

  /** Returns μ of the complete network, or infinity where a present weight can have any size. */
  private double plainCeiling() {
    return problem.weighted() ? Double.POSITIVE_INFINITY : problem.network().size();
  }

  private Optional<String> outOfReach() {
    long pairs = 0;
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int size = wiring.members.get(cluster).length;
      pairs += problem.newLinkCeiling() == 0 ? 0 : (long) size * problem.network().size();
      double ceiling = pairs <= MAX_CEILING_PAIRS ? Ceiling.of(problem, cluster) : plainCeiling();
      if (ceiling * (1 + 1e-12) < problem.minMu()) {
        return Optional.of(
            "the cluster %s needs μ above %s, but all the links that it may have give at most %s; raise %s or relax the constraints"
                .formatted(
                    Clusters.title(problem.namedCluster(cluster)),
                    Text.apart(ceiling, problem.minMu(), 6).high(),
                    Text.apart(ceiling, problem.minMu(), 6).low(),
                    Setting.SIGMA));
      }
    }
    return Optional.empty();
  }

  private NoAnswerException noAnswer() {
    if (deadline.passed()) {
      return new NoAnswerException(
          Message.of("greedy found no balanced plan in time; raise %s", Setting.TIME_LIMIT));
    }
    if (wiring.members.stream().anyMatch(nodes -> nodes.length > ProvableMu.MAX_CLUSTER)) {
      return new NoAnswerException(
          "μ cannot be proved from the internal links of a cluster of more than %s; choose smaller clusters, or leave nodes outside for it to listen to"
              .formatted(Text.count(ProvableMu.MAX_CLUSTER, "node")));
    }
    return new NoAnswerException(
        Message.of(
            "greedy found no balanced plan with μ above %s, nor a proof that there is none; try %s, raise %s or relax the constraints",
            Text.number(problem.minMu()), Setting.SOLVER.with("milp"), Setting.SIGMA));
  }
}
