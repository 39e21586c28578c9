package io.entrain.core;

import java.util.List;

/**
 * What the {@link Verifier} found.
 *
 * @param checks the checks in the order they were made; those that a failure makes meaningless are
 *     left out
 */
public record Verification(List<Check> checks) {
  /** What a check is about. */
  public enum Subject {
    /** The plan was made for this network. */
    NETWORK,
    /** The edits give each cluster the successors it claims, within the constraints. */
    STRUCTURE,
    /** The edits cost what the plan says. */
    COST,
    /** No plan is cheaper. */
    OPTIMALITY,
    /** The clusters are guaranteed to synchronize. */
    STABILITY,
    /** The certificates are the ones that the plan was issued with. */
    INTEGRITY
  }

  /** How a check ended. */
  public enum Outcome {
    /** The claim is proved. */
    PASSED,
    /** The plan makes no such claim, or the claim rests on its solver or on the user's word. */
    UNPROVED,
    /** The claim is wrong. */
    FAILED
  }

  /**
   * One check.
   *
   * @param subject what it is about
   * @param outcome how it ended
   * @param detail what was found, in words
   */
  public record Check(Subject subject, Outcome outcome, String detail) {}

  /** Copies the list. */
  public Verification {
    checks = List.copyOf(checks);
  }

  /** Returns whether no check failed. */
  public boolean valid() {
    return failures().isEmpty();
  }

  /** Returns the checks that failed. */
  public List<Check> failures() {
    return checks.stream().filter(check -> check.outcome() == Outcome.FAILED).toList();
  }
}
