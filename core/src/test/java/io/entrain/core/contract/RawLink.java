package io.entrain.core.contract;

import io.entrain.core.Feature;
import java.util.Map;
import java.util.Set;

/** What a case's raw tables say of a link: its weight now, where it may end, and its prices. */
record RawLink(
    double weight, double low, double high, double add, double remove, Map<Extra, Double> extras) {
  static RawLink[][] allOf(DesignCase given) {
    RawLink[][] links = new RawLink[given.size()][given.size()];
    for (int node = 0; node < given.size(); node++) {
      for (int other = 0; other < given.size(); other++) {
        links[node][other] = of(given, node, other);
      }
    }
    return links;
  }

  /** Returns the cost of ending with a weight; infinite if that is ruled out. */
  double cost(double after) {
    return after < low || after > high ? Double.POSITIVE_INFINITY : price(after);
  }

  double price(double after) {
    double change = Math.abs(after - weight);
    if (change == 0) {
      return 0;
    }
    double unit = after > weight ? add : remove;
    double price = extras.containsKey(Extra.POWER) ? 0 : unit * change;
    for (Map.Entry<Extra, Double> extra : extras.entrySet()) {
      price += extra.getKey().price(extra.getValue(), unit, change);
    }
    return price;
  }

  private static RawLink of(DesignCase given, int node, int other) {
    DesignCase.Entry entry = given.entry(node, other);
    Set<Feature> features = given.features;
    double weight = entry.weight();
    boolean frozen =
        node == other
            || (features.contains(Feature.KEEP_INTERNAL) && given.cell(node) == given.cell(other));
    boolean stays =
        frozen
            || features.contains(Feature.ADD_ONLY)
            || (entry.locked() && features.contains(Feature.PROTECTED_LINKS));
    boolean capped =
        frozen
            || features.contains(Feature.REMOVE_ONLY)
            || (given.has(Extra.EXISTING_ONLY) && weight == 0)
            || Math.abs(DesignCase.place(node) - DesignCase.place(other)) > given.limit(Extra.RANGE)
            || (entry.locked() && features.contains(Feature.FORBIDDEN_LINKS));
    double play =
        given.has(Extra.MAX_CHANGE)
            ? weight * given.limit(Extra.MAX_CHANGE)
            : Double.POSITIVE_INFINITY;
    double ceiling = given.goal.weighted() ? given.goal.ceiling() : 1;
    return new RawLink(
        weight,
        stays ? weight : Math.max(0, weight - play),
        Math.max(weight, capped ? 0 : Math.min(ceiling, weight + play)),
        entry.add(),
        entry.remove(),
        given.extras);
  }
}
