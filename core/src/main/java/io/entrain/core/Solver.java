package io.entrain.core;

import java.util.Set;

/**
 * Chooses the successors of one cluster. The edits and their cost follow from that choice; see
 * {@link Plan#of}. Implementations hold no state and may be called from several threads.
 */
public interface Solver extends Extension {
  /** Returns whether, given time, this always finds the optimum or proves that there is no plan. */
  boolean exact();

  /** Returns what this solver supports. It refuses the rest with {@link Problem#requireOnly}. */
  Set<Feature> features();

  /**
   * Solves the problem. An infeasible problem is a result, not an exception.
   *
   * @throws UnsupportedProblemException if the solver declines the problem
   * @throws NoAnswerException if the time limit passed before any plan was found
   */
  Solution solve(Problem problem, Options options);

  /** Solves the problem with no options and no time limit. */
  default Solution solve(Problem problem) {
    return solve(problem, Options.parse("solver"));
  }
}
