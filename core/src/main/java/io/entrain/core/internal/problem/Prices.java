package io.entrain.core.internal.problem;

import io.entrain.core.EditCost;
import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The costs of one problem, by listener and successor, each checked as it is asked for.
 *
 * @param linear the sum of the linear costs; where weights do not count, every cost of a link is
 *     one
 * @param others the costs that are not linear
 */
public record Prices(Network network, List<EditCost> all, LinkCosts linear, List<EditCost> others) {
  // Sums of costs up to this size cannot overflow.
  private static final double MAX_COST = 1e100;

  private record LinearSum(LinkCosts first, LinkCosts second) implements LinkCosts {
    // A negative term must not hide in a positive sum.
    private static double sum(double one, double other) {
      return one < 0 || other < 0 ? Math.min(one, other) : one + other;
    }

    @Override
    public double add(int source, int target) {
      return sum(first.add(source, target), second.add(source, target));
    }

    @Override
    public double remove(int source, int target) {
      return sum(first.remove(source, target), second.remove(source, target));
    }

    @Override
    public OptionalDouble uniformAdd() {
      return first.uniformAdd().isPresent() && second.uniformAdd().isPresent()
          ? OptionalDouble.of(
              sum(first.uniformAdd().getAsDouble(), second.uniformAdd().getAsDouble()))
          : OptionalDouble.empty();
    }
  }

  /** A cost at the only two changes that a whole link has. */
  private record OfWholeLinks(EditCost cost) implements LinkCosts {
    @Override
    public double add(int source, int target) {
      return cost.price(source, target, 0, 1);
    }

    @Override
    public double remove(int source, int target) {
      return cost.price(source, target, 1, 0);
    }

    @Override
    public OptionalDouble uniformAdd() {
      if (cost instanceof EditCost.LinkCharge charge) {
        return OptionalDouble.of(charge.amount());
      }
      return cost instanceof EditCost.Power power
          ? power.prices().uniformAdd()
          : OptionalDouble.empty();
    }
  }

  public static Prices of(Network network, Goal goal, List<? extends EditCost> costs) {
    List<LinkCosts> linear = new ArrayList<>();
    List<EditCost> others = new ArrayList<>();
    for (EditCost cost : costs) {
      if (cost.perUnit().isPresent()) {
        linear.add(cost.perUnit().get());
      } else if (goal.weighted() || cost instanceof EditCost.NodeCharge) {
        others.add(cost);
      } else {
        linear.add(new OfWholeLinks(cost));
      }
    }
    return new Prices(
        network,
        List.copyOf(costs),
        linear.stream().reduce(LinearSum::new).orElseGet(() -> LinkCosts.constant(0, 0)),
        List.copyOf(others));
  }

  /** Returns the charge for each edited link, where it is no part of the linear costs. */
  public double linkCharge() {
    return others.stream()
        .mapToDouble(cost -> cost instanceof EditCost.LinkCharge charge ? charge.amount() : 0)
        .sum();
  }

  public double nodeCharge() {
    return others.stream()
        .mapToDouble(cost -> cost instanceof EditCost.NodeCharge charge ? charge.amount() : 0)
        .sum();
  }

  public double add(int node, int successor) {
    return checked(
        linear.add(source(node, successor), target(node, successor)), "adding", node, successor);
  }

  public double remove(int node, int successor) {
    return checked(
        linear.remove(source(node, successor), target(node, successor)),
        "removing",
        node,
        successor);
  }

  /** Returns all that a change costs. */
  public double of(int node, int successor, double before, double after) {
    if (before == after) {
      return 0;
    }
    double sum =
        after > before
            ? add(node, successor) * (after - before)
            : remove(node, successor) * (before - after);
    for (EditCost cost : others) {
      sum += of(cost, node, successor, before, after);
    }
    return sum;
  }

  /** Returns one cost's part in a change. */
  public double of(EditCost cost, int node, int successor, double before, double after) {
    return before == after
        ? 0
        : checked(
            cost.price(source(node, successor), target(node, successor), before, after),
            "changing",
            node,
            successor);
  }

  private int source(int node, int successor) {
    return Orientation.source(network.direction(), node, successor);
  }

  private int target(int node, int successor) {
    return Orientation.target(network.direction(), node, successor);
  }

  private double checked(double cost, String edit, int node, int successor) {
    if (!(cost >= 0 && cost <= MAX_COST)) {
      throw new InputException(
          Message.of(
              "the cost of %s %s is %s; a cost must be from 0 to %s (%s and %s rule an edit out)",
              edit,
              network.link(node, successor),
              Text.number(cost),
              Text.number(MAX_COST),
              Setting.FORBID,
              Setting.PROTECT));
    }
    return cost;
  }
}
