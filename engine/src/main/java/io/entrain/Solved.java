package io.entrain;

import io.entrain.core.DesignSolution;
import io.entrain.core.Status;
import io.entrain.core.internal.plan.Evidence.NodeWeights;
import java.util.Optional;

/**
 * A solver's answer, with what the engine has added to it.
 *
 * @param weights those with which its μ is proved, unless they are equal
 * @param notice what the user should know beside the plan
 */
record Solved(
    DesignSolution solution, Optional<NodeWeights> weights, Optional<CharSequence> notice) {
  Solved(DesignSolution solution) {
    this(solution, Optional.empty(), Optional.empty());
  }

  boolean is(Status status) {
    return solution.status() == status;
  }

  Solved with(DesignSolution other) {
    return new Solved(other, weights, notice);
  }

  Solved noting(CharSequence text) {
    return new Solved(solution, weights, Optional.of(text));
  }
}
