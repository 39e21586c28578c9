package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.plan.Claims;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** What one solver made of a problem. */
public final class SolverAnswer {
  private final String solver;
  private final boolean exact;
  private final Optional<Design> design;
  private final boolean verified;
  private final String note;
  private final Duration time;

  SolverAnswer(
      String solver,
      boolean exact,
      Optional<Design> design,
      boolean verified,
      String note,
      Duration time) {
    this.solver = solver;
    this.exact = exact;
    this.design = design;
    this.verified = verified;
    this.note = note;
    this.time = time;
  }

  /** Returns the solver's name. */
  public String solver() {
    return solver;
  }

  /** Returns whether the solver claims to be exact. */
  public boolean exact() {
    return exact;
  }

  /** Returns its design; empty if it declined or ran out of time. */
  public Optional<Design> design() {
    return design;
  }

  /** Returns false if the verifier rejected the design. */
  public boolean verified() {
    return verified;
  }

  /** Returns why there is no design, or why it was rejected; else an empty text. */
  public String note() {
    return note;
  }

  /** Returns how long the solver took. */
  public Duration time() {
    return time;
  }

  /** Returns the cost of the design, if there is a feasible one. */
  public OptionalDouble cost() {
    return feasibleDesign().stream().mapToDouble(Design::cost).findFirst();
  }

  /** Returns the cost below which, by this answer, there is no plan; empty if it has no cost. */
  public OptionalDouble lowerBound() {
    return feasibleDesign().stream()
        .mapToDouble(found -> found.status() == Status.OPTIMAL ? found.cost() : found.lowerBound())
        .findFirst();
  }

  Optional<Status> status() {
    return design.map(Design::status);
  }

  /** Returns whether its bound, or its claim that there is no plan, is for equal node weights. */
  boolean needsEqualWeights() {
    return design.map(DesignAccess::claims).filter(Claims::needsEqualWeights).isPresent();
  }

  boolean weighsNodes() {
    return design.map(DesignAccess::claims).flatMap(Claims::nodeWeights).isPresent();
  }

  private Optional<Design> feasibleDesign() {
    return design.filter(found -> found.status() != Status.INFEASIBLE);
  }
}
