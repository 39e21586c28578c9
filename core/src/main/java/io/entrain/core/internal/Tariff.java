package io.entrain.core.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.EditCost;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Prices;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a cluster pays for the links by which its nodes listen. Where edits are made both ways, a
 * link to a node in no cluster carries the cost of both directions, and a link between clustered
 * nodes half of both. So the clusters' links always add up to the cost of all links.
 */
public final class Tariff {
  private final DesignProblem problem;
  private final Prices prices;
  private final boolean symmetric;
  private final double linkCharge;
  private final double exponent;
  private final List<EditCost> powers = new ArrayList<>();
  private final List<EditCost> claimed = new ArrayList<>();

  private Tariff(DesignProblem problem) {
    this.problem = problem;
    this.prices = Prices.of(problem.network(), Problems.goal(problem), problem.editCosts());
    this.symmetric = problem.symmetric();
    this.linkCharge = prices.linkCharge();
    double first = Double.NaN;
    for (EditCost cost : prices.others()) {
      if (cost instanceof EditCost.Power power
          && power.exponent() > 1
          && (powers.isEmpty() || power.exponent() == first)) {
        first = power.exponent();
        powers.add(cost);
      } else if (cost.convex()) {
        claimed.add(cost);
      }
    }
    this.exponent = powers.isEmpty() ? LinkPrice.Bend.NONE.exponent() : first;
  }

  public static Tariff of(DesignProblem problem) {
    return new Tariff(problem);
  }

  /** Returns the costs that are not convex. */
  public List<EditCost> rough() {
    return prices.others().stream().filter(cost -> !cost.convex()).toList();
  }

  /** Returns the costs that are convex only on their own word. */
  public List<EditCost> claimed() {
    return claimed;
  }

  /** Returns whether every {@link #link} has two prices and nothing else. */
  public boolean linear() {
    return !curved() && linkCharge == 0;
  }

  /** Returns whether there is a convex cost that is not linear. */
  public boolean curved() {
    return !powers.isEmpty() || !claimed.isEmpty();
  }

  /** Returns whether the absent links into one cell cost alike, if they may be raised. */
  public boolean uniform() {
    return prices.linear().uniformAdd().isPresent()
        && claimed.isEmpty()
        && powers.stream()
            .allMatch(cost -> ((EditCost.Power) cost).prices().uniformAdd().isPresent());
  }

  /** Returns whether, beyond that, the rules treat all absent links alike. */
  public boolean alike() {
    return uniform()
        && problem.constraints().forbiddenLinks().isEmpty()
        && Problems.rules(problem).absentLinksAlike();
  }

  /** Returns the linear price of raising any link to a node, if there is one for all listeners. */
  public OptionalDouble uniformAdd(int successor) {
    OptionalDouble price = prices.linear().uniformAdd();
    return price.isPresent() && symmetric
        ? OptionalDouble.of(2 * share(successor) * price.getAsDouble())
        : price;
  }

  /** Returns the linear price of raising a link by one unit. */
  public double add(int node, int other) {
    return symmetric
        ? share(other) * (prices.add(node, other) + prices.add(other, node))
        : prices.add(node, other);
  }

  /** Returns the linear price of lowering a present link by one unit. */
  public double remove(int node, int other) {
    return symmetric
        ? share(other) * (prices.remove(node, other) + prices.remove(other, node))
        : prices.remove(node, other);
  }

  /** Returns all that a link's change costs, convex or not. */
  public double cost(int node, int other, double after) {
    return symmetric
        ? share(other) * (problem.cost(node, other, after) + problem.cost(other, node, after))
        : problem.cost(node, other, after);
  }

  public LinkPrice link(int node, int other) {
    double weight = problem.weight(node, other);
    double lowest = weight == 0 ? 0 : problem.lowest(node, other);
    double highest = problem.highest(node, other);
    LinkPrice own = oneWay(node, other, weight, lowest, highest);
    return symmetric
        ? own.plus(oneWay(other, node, weight, lowest, highest)).times(share(other))
        : own;
  }

  // A cost model is not asked about a change that the rules bar.
  private LinkPrice oneWay(int from, int to, double weight, double lowest, double highest) {
    boolean rises = highest > weight;
    boolean falls = lowest < weight;
    return new LinkPrice(
        weight,
        lowest,
        highest,
        rises ? prices.add(from, to) : 0,
        falls ? prices.remove(from, to) : 0,
        powers.isEmpty()
            ? LinkPrice.Bend.NONE
            : new LinkPrice.Bend(
                exponent,
                rises ? sum(powers, from, to, 0, 1) : 0,
                falls ? sum(powers, from, to, 1, 0) : 0),
        claimed.isEmpty() ? null : after -> sum(claimed, from, to, weight, after),
        linkCharge);
  }

  private double sum(List<EditCost> costs, int from, int to, double before, double after) {
    double sum = 0;
    for (EditCost cost : costs) {
      sum += prices.of(cost, from, to, before, after);
    }
    return sum;
  }

  private double share(int successor) {
    return problem.clusterOf(successor) < 0 ? 1 : 0.5;
  }
}
