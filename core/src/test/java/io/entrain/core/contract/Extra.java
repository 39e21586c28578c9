package io.entrain.core.contract;

import io.entrain.core.EditCost;
import io.entrain.core.LinkCosts;
import io.entrain.core.Rule;
import io.entrain.core.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A rule or a cost that is no {@code Feature}, with the amounts that cases give it. */
enum Extra {
  EXISTING_ONLY(1.0),
  SYMMETRIC(1.0),
  EQUITABLE(1.0),
  MAX_INFLOW(1.0, 0.0, 1.5, 2.0, 3.0),
  MAX_CHANGE(1.0, 0.5),
  RANGE(1.0, 2.5),
  POWER(2.0, 1.5, 3.0),
  /** A power below 1, on top of the linear cost. */
  ROOT(0.5),
  LINK_CHARGE(1.0, 0.25, 4.0),
  NODE_CHARGE(1.0, 0.25, 4.0),
  /** A plug-in's cost that is free up to some change, and then grows. */
  OWN_CONVEX(0.5, 1.0),
  /** A plug-in's cost that grows as the root of the change. */
  OWN_CONCAVE(1.0, 3.0),
  /** The same, but it claims to be convex. */
  FALSELY_CONVEX(1.0, 3.0);

  @SuppressWarnings("ImmutableEnumChecker") // It is a List.of.
  final List<Double> amounts;

  Extra(Double... amounts) {
    this.amounts = List.of(amounts);
  }

  Optional<Rule> rule(double amount) {
    return switch (this) {
      case EXISTING_ONLY -> Optional.of(Rule.existingOnly());
      case SYMMETRIC -> Optional.of(Rule.symmetric());
      case EQUITABLE -> Optional.of(Rule.equitable());
      case MAX_INFLOW -> Optional.of(Rule.maxInflow(amount));
      case MAX_CHANGE -> Optional.of(Rule.maxChange(amount));
      case RANGE -> Optional.of(Rule.range(amount));
      default -> Optional.empty();
    };
  }

  Optional<EditCost> cost(double amount, LinkCosts prices) {
    return switch (this) {
      case POWER, ROOT -> Optional.of(EditCost.power(prices, amount));
      case LINK_CHARGE -> Optional.of(EditCost.linkCharge(amount));
      case NODE_CHARGE -> Optional.of(EditCost.nodeCharge(amount));
      case OWN_CONVEX, OWN_CONCAVE, FALSELY_CONVEX ->
          Optional.of(new Own(change -> price(amount, 0, change), this != OWN_CONCAVE));
      default -> Optional.empty();
    };
  }

  /** Returns what this adds for changing a link of some price by some amount above 0. */
  double price(double amount, double unit, double change) {
    return switch (this) {
      case POWER, ROOT -> unit * Math.pow(change, amount);
      case LINK_CHARGE -> amount;
      case OWN_CONVEX -> Math.max(0, change - amount) * (1 + change);
      case OWN_CONCAVE, FALSELY_CONVEX -> amount * Math.sqrt(change);
      default -> 0;
    };
  }

  boolean convex() {
    return !List.of(ROOT, LINK_CHARGE, NODE_CHARGE, OWN_CONCAVE, FALSELY_CONVEX).contains(this);
  }

  /** Returns whether this is a cost that is linear where weights do not count. */
  boolean pricesLinks() {
    return this != NODE_CHARGE && cost(amounts.get(0), LinkCosts.unit()).isPresent();
  }

  boolean takenBy(Solver solver) {
    double amount = amounts.get(0);
    return rule(amount).stream().allMatch(rule -> solver.supportedRules().contains(rule.name()))
        && cost(amount, LinkCosts.unit()).stream().allMatch(solver::supportsCost);
  }

  /** Returns the word by which a refusal must call it. */
  String word() {
    double amount = amounts.get(0);
    return rule(amount)
        .map(Rule::name)
        .orElseGet(() -> cost(amount, LinkCosts.unit()).orElseThrow().kind());
  }

  private record Own(DoubleUnaryOperator ofChange, boolean convex) implements EditCost {
    @Override
    public double price(int source, int target, double before, double after) {
      return ofChange.applyAsDouble(Math.abs(after - before));
    }

    @Override
    public String kind() {
      return "home-made";
    }
  }
}
