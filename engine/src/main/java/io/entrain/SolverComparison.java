package io.entrain;

import io.entrain.core.Cluster;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Status;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What each solver made of one problem. Two costs count as equal if they differ by a relative 10⁻⁹
 * at most, or by what it costs to round the weights.
 */
public final class SolverComparison {
  private static final double TOLERANCE = 1e-9;

  private final List<Cluster> clusters;
  private final boolean balanced;
  private final List<String> choices;
  private final List<SolverAnswer> answers;
  private final double roundingCost;

  /** Takes the problem to be one of shared successors, whose clusters any design tells. */
  SolverComparison(List<SolverAnswer> answers, double roundingCost) {
    this(
        answers.stream()
            .flatMap(answer -> answer.design().stream())
            .limit(1)
            .flatMap(design -> design.clusters().stream())
            .map(ClusterDesign::cluster)
            .toList(),
        false,
        answers.stream().map(SolverAnswer::solver).toList(),
        answers,
        roundingCost);
  }

  SolverComparison(
      List<Cluster> clusters,
      boolean balanced,
      Collection<String> choices,
      List<SolverAnswer> answers,
      double roundingCost) {
    this.clusters = List.copyOf(clusters);
    this.balanced = balanced;
    this.choices = List.copyOf(choices);
    this.answers = List.copyOf(answers);
    this.roundingCost = roundingCost;
  }

  /** Returns the problem's clusters, in the order given. */
  public List<Cluster> clusters() {
    return clusters;
  }

  /** Returns whether the problem asks for balanced clusters. */
  public boolean balanced() {
    return balanced;
  }

  /** Returns one answer for each solver, in the order asked for. */
  public List<SolverAnswer> answers() {
    return answers;
  }

  /** Returns the cost of the cheapest design that verified. */
  public OptionalDouble bestCost() {
    return answers.stream()
        .filter(SolverAnswer::verified)
        .flatMapToDouble(answer -> answer.cost().stream())
        .min();
  }

  /**
   * Returns the highest lower bound that comes with a design that verified, and bears on the best.
   */
  public OptionalDouble lowerBound() {
    return likeBest().flatMapToDouble(answer -> answer.lowerBound().stream()).max();
  }

  /**
   * Returns whether a bound, or a claim that there is no plan, holds only with equal weights on the
   * nodes. Designing may then find a cheaper plan than any here.
   */
  public boolean equalWeightsOnly() {
    return likeBest().anyMatch(SolverAnswer::needsEqualWeights);
  }

  /**
   * Returns by what fraction an answer is dearer than the best under its own condition; infinite if
   * that is free.
   */
  public OptionalDouble gap(SolverAnswer answer) {
    return excess(answer.cost(), rival(answer));
  }

  /**
   * Returns whether every design verified, and none refutes another solver's claim of optimality,
   * infeasibility or a bound. A claim for equal weights on the nodes is held only against designs
   * whose μ is proved with equal weights.
   */
  public boolean agree() {
    return answers.stream().allMatch(answer -> answer.verified() && !refuted(answer));
  }

  List<String> choices() {
    return choices;
  }

  private boolean refuted(SolverAnswer answer) {
    return answer.status().equals(Optional.of(Status.INFEASIBLE))
        ? rival(answer).isPresent()
        : excess(answer.lowerBound(), rival(answer)).orElse(0) > 0;
  }

  private Stream<SolverAnswer> likeBest() {
    return answers.stream().filter(answer -> answer.verified() && rival(answer).equals(bestCost()));
  }

  private OptionalDouble rival(SolverAnswer answer) {
    return answer.needsEqualWeights() ? bestEqualCost() : bestCost();
  }

  private OptionalDouble bestEqualCost() {
    return answers.stream()
        .filter(answer -> answer.verified() && !answer.weighsNodes())
        .flatMapToDouble(answer -> answer.cost().stream())
        .min();
  }

  private OptionalDouble excess(OptionalDouble cost, OptionalDouble cheapest) {
    if (cost.isEmpty() || cheapest.isEmpty()) {
      return OptionalDouble.empty();
    }
    double best = cheapest.getAsDouble();
    double excess = cost.getAsDouble() - best;
    return OptionalDouble.of(
        Math.abs(excess) <= TOLERANCE * best + roundingCost ? 0 : excess / best);
  }
}
