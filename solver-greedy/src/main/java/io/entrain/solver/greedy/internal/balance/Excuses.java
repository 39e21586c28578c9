package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Restriction.Effect;
import io.entrain.solver.greedy.internal.block.Obstacle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Says which rules and which block leave no balance, and why. */
final class Excuses {
  private static final int DIGITS = 6;

  private Excuses() {}

  static String unequal(DesignProblem problem, Inflow inflow, Obstacle obstacle) {
    Set<Effect> effects = EnumSet.of(Effect.KEEPS, Effect.BARS, Effect.HOLDS, Effect.SHAPES);
    List<String> rules = rules(problem, effects);
    if (!inflow.internal) {
      rules.remove(Setting.EQUITABLE.toString());
    } else if (problem.internal() == InternalLinks.KEEP) {
      rules.add(Setting.INTERNAL.with("keep").toString());
    }
    return "with %s, the nodes of %s cannot all receive the same total from %s%s: %s"
        .formatted(
            joined(rules),
            cell(problem, inflow.intakes[0].listener),
            inflow.internal ? "their own cluster" : cell(problem, inflow.cell[0]),
            inflow.mirror == null || inflow.internal
                ? ""
                : " and give its nodes the same in return",
            why(obstacle));
  }

  private static String why(Obstacle obstacle) {
    if (Double.isNaN(obstacle.least())) {
      return "whatever the total, some nodes' links cannot carry it";
    }
    if (obstacle.least() > obstacle.most()) {
      Text.Apart ends = Text.apart(Math.max(0, obstacle.most()), obstacle.least(), DIGITS);
      return "some need a total of at least %s, and others allow at most %s"
          .formatted(ends.high(), ends.low());
    }
    return "the total must lie between %s and %s, but whole links need a multiple of %d"
        .formatted(
            Text.number(obstacle.least(), DIGITS),
            Text.number(obstacle.most(), DIGITS),
            obstacle.spacing());
  }

  /** A cluster's blocks are at their least totals, and those exceed the ceiling. */
  static String overflow(
      DesignProblem problem, List<Inflow> inflows, double total, double ceiling) {
    Inflow largest =
        inflows.stream()
            .filter(inflow -> !inflow.internal)
            .max(Comparator.comparingDouble(Inflow::total))
            .orElseThrow();
    Text.Apart totals = Text.apart(ceiling, total, DIGITS);
    return "with %s, the nodes of %s must receive at least %s from outside it, of which %s from %s, but %s allows %s"
        .formatted(
            joined(rules(problem, EnumSet.of(Effect.KEEPS, Effect.HOLDS))),
            cell(problem, largest.intakes[0].listener),
            totals.high(),
            Text.number(largest.total(), DIGITS),
            cell(problem, largest.cell[0]),
            Setting.MAX_INFLOW,
            totals.low());
  }

  private static List<String> rules(DesignProblem problem, Set<Effect> effects) {
    return new ArrayList<>(
        Problems.rules(problem)
            .meanings()
            .filter(rule -> effects.contains(rule.effect()))
            .map(rule -> rule.setting().toString())
            .toList());
  }

  private static String joined(List<String> rules) {
    int last = rules.size() - 1;
    return last < 1
        ? String.join("", rules)
        : String.join(", ", rules.subList(0, last)) + " and " + rules.get(last);
  }

  private static String cell(DesignProblem problem, int node) {
    int cluster = problem.clusterOf(node);
    return cluster < 0
        ? problem.network().name(node)
        : "the cluster " + Clusters.braced(problem.namedCluster(cluster));
  }
}
