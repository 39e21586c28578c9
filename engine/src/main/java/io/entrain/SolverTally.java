package io.entrain;

import io.entrain.core.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How one solver fared over many problems. */
public final class SolverTally {
  private final List<SolverAnswer> answers;
  private final List<Double> gaps;

  SolverTally(List<SolverComparison> comparisons, int solver) {
    this.answers =
        comparisons.stream().map(comparison -> comparison.answers().get(solver)).toList();
    this.gaps =
        comparisons.stream()
            .map(comparison -> comparison.gap(comparison.answers().get(solver)).orElse(0))
            .toList();
  }

  /** Returns the solver's name. */
  public String solver() {
    return answers.get(0).solver();
  }

  /** Returns the number of its designs that have this status. */
  public int count(Status status) {
    return count(Optional.of(status));
  }

  /** Returns the number of problems that it declined, or did not answer in time. */
  public int declined() {
    return count(Optional.empty());
  }

  /** Returns the number of its designs that are dearer than another solver's. */
  public int beaten() {
    return (int) gaps.stream().filter(gap -> gap > 0).count();
  }

  /** Returns the largest fraction by which one of its designs is dearer than another solver's. */
  public double worstGap() {
    return gaps.stream().reduce(0.0, Math::max);
  }

  /** Returns the time that it took in all. */
  public Duration time() {
    return answers.stream().map(SolverAnswer::time).reduce(Duration.ZERO, Duration::plus);
  }

  private int count(Optional<Status> status) {
    return (int) answers.stream().filter(answer -> answer.status().equals(status)).count();
  }
}
