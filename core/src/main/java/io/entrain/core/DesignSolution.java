package io.entrain.core;

import io.entrain.core.internal.problem.Potentials;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** A solver's answer to a {@link DesignProblem}: edits, and what it can say for them. */
public final class DesignSolution {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private final Status status;
  private final List<Edit> edits;
  private final double lowerBound;
  private final String reason;
  private final List<DesignSolution> parts;
  private final OptionalDouble lambda;
  private final OptionalDouble mu;
  private final List<Potentials> potentials;

  private DesignSolution(
      Status status,
      List<Edit> edits,
      double lowerBound,
      String reason,
      List<DesignSolution> parts,
      OptionalDouble lambda,
      OptionalDouble mu,
      List<Potentials> potentials) {
    this.status = status;
    this.edits = List.copyOf(edits);
    this.lowerBound = lowerBound;
    this.reason = reason;
    this.parts = List.copyOf(parts);
    this.lambda = lambda;
    this.mu = mu;
    this.potentials = List.copyOf(potentials);
  }

  /** Returns the answer that no edits are cheaper than these. */
  public static DesignSolution optimal(List<Edit> edits) {
    return new DesignSolution(Status.OPTIMAL, edits, 0, "", List.of(), NONE, NONE, List.of());
  }

  /** Returns edits that may not be the cheapest, with a lower bound on the least cost, or 0. */
  public static DesignSolution feasible(List<Edit> edits, double lowerBound) {
    return new DesignSolution(
        Status.FEASIBLE, edits, lowerBound, "", List.of(), NONE, NONE, List.of());
  }

  /** Returns the answer that no edits meet the conditions. The plan will say which is to blame. */
  public static DesignSolution infeasible() {
    return infeasible("");
  }

  /** Returns the answer that no edits meet the conditions, with the reason in words. */
  public static DesignSolution infeasible(String reason) {
    return new DesignSolution(
        Status.INFEASIBLE, List.of(), 0, reason, List.of(), NONE, NONE, List.of());
  }

  /** Joins one answer for each cluster, in their order, into the answer for shared successors. */
  public static DesignSolution ofClusters(List<DesignSolution> parts) {
    Status status =
        parts.stream().map(DesignSolution::status).reduce(Status.OPTIMAL, Status::worse);
    return new DesignSolution(
        status,
        status == Status.INFEASIBLE
            ? List.of()
            : parts.stream().flatMap(part -> part.edits.stream()).toList(),
        parts.stream().mapToDouble(DesignSolution::lowerBound).sum(),
        "",
        parts,
        parts.size() == 1 ? parts.get(0).lambda : NONE,
        NONE,
        List.of());
  }

  /** Returns the edits that follow from a choice of successors for one cluster. */
  public static DesignSolution of(DesignProblem problem, int cluster, Solution solution) {
    if (solution.status() == Status.INFEASIBLE) {
      return infeasible();
    }
    int[] successors = solution.successors();
    double[] ones = new double[successors.length];
    Arrays.fill(ones, 1);
    return new DesignSolution(
        solution.status(),
        problem.share(cluster, successors, ones),
        solution.lowerBound(),
        "",
        List.of(),
        solution.lambda(),
        NONE,
        List.of());
  }

  /** Returns one cluster's answer with its certificate: λ, the price of one more unit in total. */
  public DesignSolution withLambda(double price) {
    return new DesignSolution(
        status, edits, lowerBound, reason, parts, OptionalDouble.of(price), mu, potentials);
  }

  /** Returns this balanced answer with a lower bound on its μ that the verifier can prove. */
  public DesignSolution withMu(double bound) {
    return new DesignSolution(
        status, edits, lowerBound, reason, parts, lambda, OptionalDouble.of(bound), potentials);
  }

  /** Returns what the solver claims; for several parts, the worst of their claims. */
  public Status status() {
    return status;
  }

  /** Returns all edits; none if infeasible. */
  public List<Edit> edits() {
    return edits;
  }

  /** Returns the solver's own lower bound on the cost of a feasible answer. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns why there is no plan, if the solver said. */
  public String reason() {
    return reason;
  }

  /** Returns the answer for each cluster, or nothing if the clusters were answered together. */
  public List<DesignSolution> parts() {
    return parts;
  }

  /** Returns the certificate λ of one cluster, if the solver gave one. */
  public OptionalDouble lambda() {
    return lambda;
  }

  /** Returns the bound on μ, if the solver gave one. */
  public OptionalDouble mu() {
    return mu;
  }

  DesignSolution withPotentials(List<Potentials> blocks) {
    return new DesignSolution(status, edits, lowerBound, reason, parts, lambda, mu, blocks);
  }

  List<Potentials> potentials() {
    return potentials;
  }
}
