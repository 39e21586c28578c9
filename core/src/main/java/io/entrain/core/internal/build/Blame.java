package io.entrain.core.internal.build;

import io.entrain.core.DesignProblem;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.check.Blocks;
import io.entrain.core.internal.check.Cells;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Restriction;
import io.entrain.core.internal.problem.Restriction.Effect;
import io.entrain.core.internal.problem.Rules;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts into words why a problem that a solver found infeasible is so, and names the rules. */
final class Blame {
  // Enough to tell the least total from one that just misses it.
  private static final int DIGITS = 12;

  private final DesignProblem problem;
  private final Network network;
  private final Goal goal;
  private final Rules rules;

  Blame(DesignProblem problem) {
    this.problem = problem;
    this.network = problem.coupling();
    this.goal = Problems.goal(problem);
    this.rules = Problems.rules(problem);
  }

  String ofBalance(Blocks blocks, Cells cells) {
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      OptionalInt cell = blocks.conflict(cluster);
      if (cell.isPresent()) {
        return "with %s and %s, the nodes of %s cannot all receive the same from %s"
            .formatted(
                rules(Effect.KEEPS),
                rules(Effect.BARS),
                cells.describe(problem.cluster(cluster)[0]),
                cells.describe(cell.getAsInt()));
      }
    }
    return "no balanced plan that the constraints allow reaches μ = %s; a larger %s needs less"
        .formatted(Text.number(problem.minMu()), Setting.SIGMA);
  }

  String ofCluster(int cluster, Optional<Dynamics> dynamics, Optional<Spectrum> spectrum) {
    double available = available(cluster);
    double reach = available + spectrum.map(Spectrum::mu).orElse(0.0);
    return cause(cluster, available)
        + dynamics
            .filter(
                known ->
                    known.qBar().isPresent() && available < problem.minTotal(cluster) && reach > 0)
            .filter(known -> known.guarantee(available, spectrum) == Guarantee.NONE)
            .map(
                known ->
                    "; any σ above "
                        + Text.roundedUp(known.qBar().getAsDouble() / reach, 5)
                        + " would need no more than that")
            .orElse("");
  }

  private String cause(int cluster, double available) {
    double least = problem.minTotal(cluster);
    int outside = network.size() - problem.cluster(cluster).length;
    double ceiling =
        problem.constraints().maxSuccessors().stream()
            .asDoubleStream()
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    String need = "the cluster needs " + goal.shared(least);
    if (tooFewOutside(cluster)) {
      return need + ", but the network has only " + Text.count(outside, "node") + " outside it";
    }
    if (least > ceiling) {
      return "%s, but %s allows %s".formatted(need, Setting.MAX_SUCCESSORS, Text.exact(ceiling));
    }
    Map<Integer, Integer> pinned = pinned(cluster);
    Optional<String> conflict =
        pinned.entrySet().stream()
            .flatMap(link -> conflict(cluster, link.getValue(), link.getKey()).stream())
            .findFirst();
    if (conflict.isPresent()) {
      return conflict.get();
    }
    if (available < least) {
      return "%s, but %s leaves it only %s"
          .formatted(need, rules(Effect.BARS), Text.number(available, DIGITS));
    }
    if (pinned.size() > ceiling) {
      return "%s keeps %s, but %s allows %s"
          .formatted(
              rules(Effect.KEEPS),
              Text.count(pinned.size(), "successor"),
              Setting.MAX_SUCCESSORS,
              Text.exact(ceiling));
    }
    return rules
        .meanings()
        .filter(rule -> rule.effect() == Effect.TIES)
        .findFirst()
        .map(
            rule ->
                "every plan breaks %s, by which %s"
                    .formatted(rule.setting().with(rule.value()), rule.description()))
        .orElse("the solver found no plan, although no constraint rules one out");
  }

  private boolean tooFewOutside(int cluster) {
    int outside = network.size() - problem.cluster(cluster).length;
    return problem.minTotal(cluster) > (outside == 0 ? 0 : outside * goal.heaviest());
  }

  /** Returns the total that the cluster can share, counting no further than it needs. */
  private double available(int cluster) {
    int[] nodes = problem.cluster(cluster);
    if (tooFewOutside(cluster)) {
      return network.size() - nodes.length;
    }
    PrimitiveIterator.OfInt candidates =
        (problem.newLinkCeiling() == 0
                ? Arrays.stream(network.successors(nodes[0]))
                : IntStream.range(0, network.size()))
            .iterator();
    double sum = 0;
    while (candidates.hasNext() && sum < problem.minTotal(cluster)) {
      int other = candidates.nextInt();
      if (problem.clusterOf(other) != cluster) {
        sum +=
            Arrays.stream(nodes)
                .mapToDouble(node -> problem.highest(node, other))
                .min()
                .orElseThrow();
      }
    }
    return sum;
  }

  /** Returns each node that the cluster must go on listening to, with its strongest listener. */
  private Map<Integer, Integer> pinned(int cluster) {
    Map<Integer, Integer> pinned = new TreeMap<>();
    for (int node : problem.cluster(cluster)) {
      for (int other : network.successors(node)) {
        boolean kept =
            problem.internal() == InternalLinks.KEEP && problem.clusterOf(other) == cluster;
        if (!kept && problem.lowest(node, other) > 0) {
          pinned.merge(
              other,
              node,
              (one, next) -> problem.lowest(next, other) > problem.lowest(one, other) ? next : one);
        }
      }
    }
    return pinned;
  }

  private Optional<String> conflict(int cluster, int listener, int other) {
    String keeper =
        first(
            rule ->
                !rule.mayLower(network, listener, other)
                    || (problem.symmetric() && !rule.mayLower(network, other, listener))
                    || rule.floor(problem.weight(listener, other)) > 0);
    if (problem.clusterOf(other) == cluster) {
      return Optional.of(
          "%s keeps the internal link %s, which must go; %s would leave it"
              .formatted(keeper, network.link(listener, other), Setting.INTERNAL.with("keep")));
    }
    double weight = problem.lowest(listener, other);
    boolean whole = weight == goal.heaviest();
    return IntStream.of(problem.cluster(cluster))
        .filter(node -> problem.highest(node, other) < weight)
        .mapToObj(
            node ->
                "%s keeps %s, so the whole cluster must listen to %s%s, but %s rules %s %s"
                    .formatted(
                        keeper,
                        network.link(listener, other),
                        network.name(other),
                        whole ? "" : " with weight " + Text.number(weight),
                        first(
                            rule ->
                                !rule.mayRaise(network, node, other)
                                    || (problem.symmetric() && !rule.mayRaise(network, other, node))
                                    || rule.ceiling(problem.weight(node, other)) < weight),
                        whole ? "out" : "that out for",
                        network.link(node, other)))
        .findFirst();
  }

  private String first(Predicate<Restriction> guilty) {
    return rules.meanings().filter(guilty).findFirst().orElseThrow().setting().toString();
  }

  private String rules(Effect effect) {
    return rules
        .meanings()
        .filter(rule -> rule.effect() == effect)
        .map(rule -> rule.setting().toString())
        .collect(Collectors.joining(" with "));
  }
}
