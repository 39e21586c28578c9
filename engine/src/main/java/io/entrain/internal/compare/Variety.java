package io.entrain.internal.compare;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.Rule;
import io.entrain.core.internal.problem.Rules;
import io.entrain.internal.Surcharges;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/**
 * Draws the further rules and costs of one problem. Unless its kind is varied, it draws nothing.
 */
final class Variety {
  private static final double[] POWERS = {2, 2, 2, 1.5, 3, 0.5};
  private static final double[] FRACTIONS = {0.1, 0.5, 0.9, 1, 1, 3};
  // Nodes lie on a grid of 3 by 3, so many are just within range.
  private static final double[] RANGES = {1, 1.5, 2, 2.5};

  private final Random random;
  private final ProblemKind kind;
  private final boolean varied;

  Variety(Random random, ProblemKind kind) {
    this.random = random;
    this.kind = kind;
    this.varied = kind.varied() && random.nextBoolean();
  }

  boolean symmetric() {
    return kind.rules().symmetric() || oneIn(2);
  }

  boolean structureAlone() {
    return kind.balanced() && oneIn(2);
  }

  /** The ceiling on the inflow is mostly above the least total, and sometimes just that. */
  List<Rule> rules(boolean symmetric, DoubleSupplier weights, double leastTotal) {
    List<Rule> rules = new ArrayList<>();
    if (symmetric) {
      rules.add(Rule.symmetric());
    }
    if (kind.balanced() && oneIn(3)) {
      rules.add(Rule.equitable());
    }
    if (oneIn(3)) {
      double more = DoubleStream.generate(weights).limit(random.nextInt(4)).sum();
      rules.add(Rule.maxInflow((oneIn(10) ? 0 : leastTotal) + (oneIn(4) ? more / 2 : more)));
    }
    if (oneIn(10)) {
      rules.add(Rule.existingOnly());
    }
    if (kind.weighted() && oneIn(6)) {
      rules.add(Rule.maxChange(oneOf(FRACTIONS)));
    }
    if (oneIn(6)) {
      rules.add(Rule.range(oneOf(RANGES)));
    }
    return rules;
  }

  /** Returns the network with positions, if a rule needs them. */
  Network placed(Network network, Rules rules) {
    if (rules.list().stream().noneMatch(rule -> rule.name().equals("range"))) {
      return network;
    }
    double[] coordinates = random.ints(2L * network.size(), 0, 3).asDoubleStream().toArray();
    return network.withPositions(new Positions(Positions.Geometry.PLANE, coordinates));
  }

  /** A charge is about what some edit costs, so that it changes which plan is the cheapest. */
  Surcharges surcharges(DoubleSupplier weights, DoubleSupplier prices) {
    Surcharges given = kind.surcharges();
    double power = given.power() == 1 && oneIn(3) ? oneOf(POWERS) : given.power();
    DoubleSupplier charge =
        () -> oneIn(5) ? prices.getAsDouble() * StrictMath.pow(weights.getAsDouble(), power) : 0;
    return new Surcharges(
        power,
        given.linkCharge() > 0 ? given.linkCharge() : charge.getAsDouble(),
        given.nodeCharge() > 0 ? given.nodeCharge() : charge.getAsDouble());
  }

  private boolean oneIn(int chances) {
    return varied && random.nextInt(chances) == 0;
  }

  private double oneOf(double[] values) {
    return values[random.nextInt(values.length)];
  }
}
