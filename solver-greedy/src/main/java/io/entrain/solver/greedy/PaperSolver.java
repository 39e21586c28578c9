package io.entrain.solver.greedy;

import io.entrain.core.DesignProblem;
import io.entrain.core.Feature;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.solver.greedy.internal.successors.Piece;
import io.entrain.solver.greedy.internal.successors.Pieces;
import io.entrain.solver.greedy.internal.successors.Selection;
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
    DesignProblem general = DesignProblem.of(problem);
    Pieces pieces = new Pieces(general, 0);
    long worthwhile = pieces.present().stream().filter(Piece::worthwhile).count();
    int[] chosen =
        Stream.concat(pieces.present().stream(), pieces.strangers(least).stream())
            .limit(Math.max(least, worthwhile))
            .mapToInt(Piece::node)
            .toArray();
    double lambda = Selection.of(general, 0, least).orElseThrow().lambda();
    return Solution.feasible(chosen, 0).withLambda(lambda);
  }
}
