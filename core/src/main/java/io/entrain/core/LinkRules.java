package io.entrain.core;

import io.entrain.core.internal.Views;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Prices;
import io.entrain.core.internal.problem.Rules;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * All that a problem says about single links: what each weighs, what it may become, and at what
 * price.
 */
final class LinkRules {
  private final Network network;
  private final Network coupling;
  private final Goal goal;
  private final Rules rules;
  private final Prices prices;

  private LinkRules(Network network, Goal goal, Rules rules, Prices prices) {

    this.network = network;
    this.coupling = Views.coupling(goal, network);
    this.goal = goal;
    this.rules = rules;
    this.prices = prices;
  }

  /** Returns the paper's terms: no weights, no rules, unit costs. */
  static LinkRules of(Network network) {
    return new LinkRules(
        network,
        Goal.PAPER,
        Rules.NONE,
        Prices.of(network, Goal.PAPER, List.of(EditCost.linear(LinkCosts.unit()))));
  }

  LinkRules with(Goal other) {
    return new LinkRules(network, other, rules, Prices.of(network, other, prices.all())).checked();
  }

  LinkRules with(InternalLinks internal) {
    return new LinkRules(network, goal.withInternal(internal), rules, prices);
  }

  LinkRules with(Rules others) {
    return new LinkRules(network, goal, others, prices).checked();
  }

  LinkRules with(List<? extends EditCost> costs) {
    return new LinkRules(network, goal, rules, Prices.of(network, goal, costs));
  }

  Network network() {
    return network;
  }

  Network coupling() {
    return coupling;
  }

  Goal goal() {
    return goal;
  }

  Rules rules() {
    return rules;
  }

  Prices prices() {
    return prices;
  }

  boolean mayRaise(int node, int successor) {
    return rules.mayRaise(coupling, node, successor);
  }

  boolean mayLower(int node, int successor) {
    return rules.mayLower(coupling, node, successor);
  }

  /** Refuses the first rule or cost that a solver does not take, by name. */
  void requireOnly(boolean keeps, Predicate<String> taken, Predicate<EditCost> priced) {
    if (goal.internal() == InternalLinks.KEEP && !keeps) {
      throw unsupported(Setting.INTERNAL.with("keep"));
    }
    for (Rule rule : rules.list()) {
      if (!taken.test(rule.name())) {
        throw unsupported(rule.setting());
      }
    }
    for (EditCost cost : prices.others()) {
      if (!priced.test(cost)) {
        throw unsupported("the cost '" + cost.kind() + "'");
      }
    }
  }

  /** Refuses all that a solver of release 1.1.0 with these features could overlook. */
  void requireOnly(Set<Feature> features) {
    requireOnly(
        features.contains(Feature.KEEP_INTERNAL),
        rule -> rule.equals(Setting.MAX_WEIGHT.option()) || Rules.names(features).contains(rule),
        cost -> false);
  }

  private LinkRules checked() {
    rules.meanings().forEach(rule -> rule.requireFits(network, goal));
    return this;
  }

  static UnsupportedProblemException unsupported(CharSequence what) {
    return new UnsupportedProblemException(Message.of("it does not support %s", what));
  }
}
