package io.entrain.solver.greedy;

import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the cheapest successors exactly, with the certificate λ that proves it.
 *
 * <p>Each outside node v has a net cost c(v): that of adding its missing links less that of
 * removing its present ones. The solver takes every node with c(v) ≤ 0, then the cheapest others
 * until there are k̄. Ties go to the first name in natural order. This is the selection of Ursino,
 * Gambuzza, Latora and Frasca, widened from the present successors to all outside nodes.
 *
 * <p>Where every addition costs the same, the time grows with the cluster's links and k̄, not with
 * the network. Otherwise it is O(cluster size × N). It supports every constraint but a budget of
 * edits per node, which ties the nodes' choices together.
 */
public final class GreedySolver implements Solver {
  /** Creates the solver, which holds no state. */
  public GreedySolver() {}

  @Override
  public String description() {
    return "sorts all outside nodes by cost; exact, with a certificate";
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.complementOf(EnumSet.of(Feature.MAX_EDITS_PER_NODE));
  }

  @Override
  public Solution solve(Problem problem, Options options) {
    problem.requireOnly(features());
    if (problem.minSuccessors() > problem.maxSuccessors() || internalLinkIsStuck(problem)) {
      return Solution.infeasible();
    }
    Candidates candidates = new Candidates(problem);
    return select(problem, candidates.successors(), candidates.strangers());
  }

  static Solution select(Problem problem, List<Candidate> successors, List<Candidate> strangers) {
    if (successors.stream().anyMatch(candidate -> Double.isNaN(candidate.cost()))) {
      return Solution.infeasible();
    }
    List<Candidate> sorted =
        Stream.concat(successors.stream(), strangers.stream())
            .filter(candidate -> candidate.cost() < Double.POSITIVE_INFINITY)
            .sorted()
            .toList();
    int worthwhile = (int) sorted.stream().filter(candidate -> candidate.cost() <= 0).count();
    int taken = Math.min(Math.max(worthwhile, problem.minSuccessors()), problem.maxSuccessors());
    if (taken > sorted.size()) {
      return Solution.infeasible();
    }
    // λ is the cost at the cut: the last node that k̄ forced in, or the first the ceiling kept out.
    double lambda =
        taken == worthwhile ? 0 : sorted.get(taken > worthwhile ? taken - 1 : taken).cost();
    if (lambda == Double.NEGATIVE_INFINITY) {
      return Solution.infeasible();
    }
    return Solution.optimal(Candidate.nodes(sorted.subList(0, taken))).withLambda(lambda);
  }

  private static boolean internalLinkIsStuck(Problem problem) {
    if (problem.internal() == InternalLinks.REMOVE) {
      for (int node : problem.cluster()) {
        for (int other : problem.network().successors(node)) {
          if (problem.inCluster(other) && !problem.mayRemove(node, other)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
