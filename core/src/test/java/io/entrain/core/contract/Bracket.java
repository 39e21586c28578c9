package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.Design;

/** Where the least cost lies, by some answer. Both ends are infinite if there is no plan. */
record Bracket(double low, double high) {
  private static final double TOLERANCE = 1e-12;

  static Bracket exactly(double cost) {
    return new Bracket(cost, cost);
  }

  static Bracket of(Design design) {
    return switch (design.status()) {
      case OPTIMAL -> exactly(design.cost());
      case FEASIBLE -> new Bracket(design.lowerBound() - TOLERANCE * design.cost(), design.cost());
      case INFEASIBLE -> exactly(Double.POSITIVE_INFINITY);
    };
  }

  Bracket times(double factor) {
    return new Bracket(factor * low, factor * high);
  }

  Bracket widened(double slack) {
    return new Bracket(low - slack, high + slack);
  }

  /** Asserts that both can hold the same cost. */
  void assertMeets(Bracket other) {
    assertAtMost(other);
    other.assertAtMost(this);
  }

  void assertAtMost(Bracket other) {
    assertThat(low)
        .as("%s against %s", this, other)
        .isLessThanOrEqualTo(other.high * (1 + TOLERANCE));
  }
}
