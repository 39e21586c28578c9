package io.entrain.solver.greedy.internal.balance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Links that change together, each by a whole multiple of one amount, so that the balance is kept.
 * Mirror images come along, and the room for a move ends where any rule does.
 */
final class Move {
  /** A cost that is not linear counts as linear while an edit changes by this share of itself. */
  private static final double STRAIGHT = 0.25;

  /** A link's part in a move; the factor is negative if it falls. */
  record Step(Wire wire, int factor) {
    boolean up() {
      return factor > 0;
    }

    /** Returns the mean cost of a unit, over an amount within which no linear price changes. */
    double price(double amount) {
      if (wire.curve == null || amount == 0) {
        return Math.abs(factor) * wire.price(up());
      }
      double after = Math.max(wire.lowest, Math.min(wire.highest, wire.weight + factor * amount));
      return (wire.costAt(after) - wire.cost()) / amount;
    }
  }

  final List<Step> steps;

  /** What a unit of the move adds to L, if that has rank one. */
  final @Nullable RankOne shape;

  private final Group group;

  private Move(Group group, List<Step> steps, @Nullable RankOne shape) {
    this.group = group;
    this.steps = steps;
    this.shape = shape;
  }

  /** Returns the move of one link inside a cluster. */
  static Move link(Group group, Wire wire, boolean up) {
    int i = group.place(wire.listener);
    int j = group.place(wire.successor);
    RankOne shape = new RankOne(i, wire.mirror == null ? -1 : j, up ? i : j, up ? j : i, 1);
    return new Move(group, mirrored(group, List.of(new Step(wire, up ? 1 : -1))), shape);
  }

  /** Returns the move by which a node turns from one successor to another, one way. */
  static Move turn(Group group, Wire to, Wire from) {
    return new Move(
        group, List.of(new Step(to, 1), new Step(from, -1)), turning(group, to, from, -1));
  }

  /** Returns the move by which two nodes trade their successors, both ways. */
  static Move trade(Group group, Wire to, Wire from, Wire otherTo, Wire otherFrom) {
    List<Step> steps =
        List.of(new Step(to, 1), new Step(from, -1), new Step(otherTo, 1), new Step(otherFrom, -1));
    return new Move(
        group, mirrored(group, steps), turning(group, to, from, group.place(otherTo.listener)));
  }

  private static RankOne turning(Group group, Wire to, Wire from, int partner) {
    return new RankOne(
        group.place(to.listener),
        partner,
        group.place(from.successor),
        group.place(to.successor),
        partner < 0 ? 1 : 2);
  }

  /** Returns the move of all these links in one direction. */
  static Move all(Group group, List<Wire> wires, boolean up) {
    List<Step> steps = new ArrayList<>(wires.size());
    wires.forEach(wire -> steps.add(new Step(wire, up ? 1 : -1)));
    return of(group, steps);
  }

  static Move of(Group group, List<Step> steps) {
    return new Move(group, mirrored(group, steps), null);
  }

  /** Returns the sum of multiples of this move and another. */
  Move plus(int times, Move other, int otherTimes) {
    Map<Wire, Integer> factors = new LinkedHashMap<>();
    steps.forEach(step -> factors.merge(step.wire, times * step.factor, Integer::sum));
    other.steps.forEach(step -> factors.merge(step.wire, otherTimes * step.factor, Integer::sum));
    return new Move(group, steps(factors), null);
  }

  private static List<Step> mirrored(Group group, List<Step> steps) {
    if (!group.problem.symmetric()) {
      return steps;
    }
    Map<Wire, Integer> factors = new LinkedHashMap<>();
    for (Step step : steps) {
      factors.merge(step.wire, step.factor, Integer::sum);
      if (step.wire.mirror != null) {
        factors.merge(step.wire.mirror, step.factor, Integer::sum);
      }
    }
    return steps(factors);
  }

  private static List<Step> steps(Map<Wire, Integer> factors) {
    List<Step> steps = new ArrayList<>(factors.size());
    factors.values().removeIf(factor -> factor == 0);
    factors.forEach((wire, factor) -> steps.add(new Step(wire, factor)));
    return steps;
  }

  /** Returns the cost for each unit of the amount; 0 if prices cancel but for rounding. */
  double price() {
    double sum = 0;
    double size = 0;
    double room = 0;
    for (Step step : steps) {
      room = step.wire.curve != null && room == 0 ? room() : room;
      double price = step.price(room);
      sum += price;
      size += Math.abs(price);
    }
    return Math.abs(sum) <= 1e-13 * size ? 0 : sum;
  }

  /** Returns the greatest amount at that price. */
  double room() {
    double room = steps.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      Wire wire = step.wire;
      double way = wire.room(step.up());
      if (wire.curve != null) {
        way =
            Math.min(way, Math.max(group.stride, STRAIGHT * Math.abs(wire.weight - wire.original)));
      }
      room = Math.min(room, way / Math.abs(step.factor));
    }
    if (room > 0 && group.problem.maxInflow().isPresent()) {
      for (int cluster :
          steps.stream().mapToInt(step -> owner(step.wire.listener)).distinct().toArray()) {
        int rise = inflowRate(cluster);
        room = rise > 0 ? Math.min(room, group.headroom(cluster) / rise) : room;
      }
    }
    return group.grain.roundedDown(room);
  }

  /**
   * Returns how fast the total grows that the nodes of one of the group's clusters hear outside.
   */
  int inflowRate(int cluster) {
    int first = group.clusters.get(cluster).nodes[0];
    int rate = 0;
    for (Step step : steps) {
      rate +=
          step.wire.listener == first && owner(step.wire.successor) != cluster ? step.factor : 0;
    }
    return rate;
  }

  private int owner(int node) {
    return group.owner(group.place(node));
  }

  /** Returns how fast a mode's value grows with the amount. */
  double rate(Mode mode) {
    double sum = 0;
    for (Step step : steps) {
      sum +=
          step.factor
              * mode.rate(group.place(step.wire.listener), group.place(step.wire.successor));
    }
    return sum;
  }

  /** Returns what an amount adds to a mode's value, once the mode has evaded it as best it can. */
  ToDoubleFunction<Mode> effect(ModeEvasion evasion, double amount) {
    RankOne change = shape;
    if (change == null) {
      return mode -> amount * rate(mode);
    }
    ModeEvasion.Response response = evasion.to(change, amount);
    return mode -> {
      double alpha = change.alpha(mode);
      double beta = change.beta(mode);
      return response.to(alpha * alpha, alpha * beta, beta * beta);
    };
  }

  /** Returns whether this is one link, with its mirror image if it has one. */
  boolean lone() {
    return steps.size() == (steps.get(0).wire.mirror == null ? 1 : 2);
  }

  boolean falls() {
    return !steps.stream().allMatch(Step::up);
  }

  /** Returns the place of the first node that listens. */
  int place() {
    return group.place(steps.get(0).wire.listener);
  }

  void apply(double amount) {
    for (Step step : steps) {
      // A link takes its mirror image along.
      if (step.wire.mirror == null || step.wire.listener < step.wire.successor) {
        step.wire.move(step.up(), Math.abs(step.factor) * amount);
      }
    }
  }

  /** Returns an action that puts these links back to their present weights. */
  Runnable restorer() {
    double[] weights = steps.stream().mapToDouble(step -> step.wire.weight).toArray();
    return () -> {
      for (int k = 0; k < weights.length; k++) {
        steps.get(k).wire.weight = weights[k];
      }
    };
  }
}
