package io.entrain.solver.greedy;

import io.entrain.core.Feature;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Algorithm 1 of Ursino, Gambuzza, Latora and Frasca, as printed.
 *
 * <p>It looks beyond the cluster's present successors only when they run out, so it misses a
 * cheaper stranger. It is exact when every addition costs the same. Its answer is feasible and
 * carries the λ of the best lower bound, so its plan is optimal just when that bound proves it. It
 * takes no constraints.
 */
public final class PaperSolver implements Solver {
  /** Creates the solver, which holds no state. */
  public PaperSolver() {}

  @Override
  public String description() {
    return "the paper's Algorithm 1; exact only when all additions cost the same";
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.KEEP_INTERNAL);
  }

  @Override
  public Solution solve(Problem problem, Options options) {
    problem.requireOnly(features());
    int least = problem.minSuccessors();
    if (least > problem.outsideCount()) {
      return Solution.infeasible();
    }
    Candidates candidates = new Candidates(problem);
    List<Candidate> successors = candidates.successors();
    List<Candidate> strangers = candidates.strangers();
    long worthwhile = successors.stream().filter(candidate -> candidate.cost() <= 0).count();
    List<Candidate> chosen =
        Stream.concat(successors.stream(), strangers.stream())
            .limit(Math.max(least, worthwhile))
            .toList();
    double lambda = GreedySolver.select(problem, successors, strangers).lambda().orElseThrow();
    return Solution.feasible(Candidate.nodes(chosen), 0).withLambda(lambda);
  }
}
