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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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
      String nodes = cells.describe(problem.cluster(cluster)[0]);
      OptionalInt cell = blocks.conflict(cluster);
      if (cell.isPresent()) {
        boolean own = problem.clusterOf(cell.getAsInt()) == cluster;
        return "with %s, the nodes of %s cannot all receive the same from %s"
            .formatted(
                own && problem.internal() == InternalLinks.KEEP
                    ? Setting.INTERNAL.with("keep")
                    : String.join(" and ", names(Effect.KEEPS, Effect.BARS)),
                nodes,
                own
                    ? "each other, as " + Setting.EQUITABLE + " asks"
                    : cells.describe(cell.getAsInt()));
      }
      Optional<String> flooded = flooded(blocks.forced(cluster), cells::describe);
      if (flooded.isPresent()) {
        return "for the nodes of " + nodes + ", " + flooded.get();
      }
    }
    String all = String.join(" and ", names(Effect.values()));
    return problem.structureAlone()
        ? "no balanced plan obeys " + all
        : "no balanced plan that %s reaches μ = %s; a larger %s needs less"
            .formatted(
                all.isEmpty() ? "the network allows" : "obeys " + all,
                Text.number(problem.minMu()),
                Setting.SIGMA);
  }

  /** Says so if what must be received from each cell adds up to more than the ceiling. */
  private Optional<String> flooded(Map<Integer, Double> forced, IntFunction<String> name) {
    double total = forced.values().stream().mapToDouble(weight -> weight).sum();
    if (total <= problem.maxInflow().orElse(total)) {
      return Optional.empty();
    }
    Map.Entry<Integer, Double> most =
        Collections.max(forced.entrySet(), Map.Entry.comparingByValue());
    return Optional.of(
        "%s keeps an inflow of %s, of which %s is from %s, but %s allows %s"
            .formatted(
                rules(Effect.KEEPS),
                Text.number(total, DIGITS),
                Text.number(most.getValue(), DIGITS),
                name.apply(most.getKey()),
                Setting.MAX_INFLOW,
                Text.exact(problem.maxInflow().getAsDouble())));
  }

  String ofCluster(int cluster, Optional<Dynamics> dynamics, Optional<Spectrum> spectrum) {
    double available = available(cluster);
    double ceiling = problem.maxInflow().orElse(available);
    double shared = Math.min(available, goal.weighted() ? ceiling : Math.floor(ceiling));
    double reach = shared + spectrum.map(Spectrum::mu).orElse(0.0);
    return cause(cluster, available)
        + dynamics
            .filter(
                known ->
                    known.qBar().isPresent() && shared < problem.minTotal(cluster) && reach > 0)
            .filter(known -> known.guarantee(shared, spectrum) == Guarantee.NONE)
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
    if (least > problem.maxInflow().orElse(least)) {
      return "%s, but %s allows %s"
          .formatted(need, Setting.MAX_INFLOW, Text.exact(problem.maxInflow().getAsDouble()));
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
    Map<Integer, Double> forced = new TreeMap<>();
    pinned.forEach((other, listener) -> forced.put(other, problem.lowest(listener, other)));
    Optional<String> flooded = flooded(forced, network::name);
    if (flooded.isPresent()) {
      return flooded.get();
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
                rules.barsLowering(rule, network, listener, other)
                    || rule.floor(problem.weight(listener, other))
                        >= problem.lowest(listener, other));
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
                                rules.barsRaising(rule, network, node, other)
                                    || rule.ceiling(problem.weight(node, other)) < weight),
                        whole ? "out" : "that out for",
                        network.link(node, other)))
        .findFirst();
  }

  private String first(Predicate<Restriction> guilty) {
    return rules.meanings().filter(guilty).findFirst().orElseThrow().setting().toString();
  }

  private String rules(Effect effect) {
    return String.join(" with ", names(effect));
  }

  /** Names the rules that have any of these effects. */
  private List<String> names(Effect... effects) {
    List<Effect> wanted = List.of(effects);
    return rules
        .meanings()
        .filter(rule -> wanted.contains(rule.effect()) || rule.effect() == Effect.HOLDS)
        .map(rule -> rule.setting().toString())
        .toList();
  }
}
