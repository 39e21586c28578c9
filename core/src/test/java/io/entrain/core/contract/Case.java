package io.entrain.core.contract;

import io.entrain.core.Constraints;
import io.entrain.core.Direction;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/**
 * A small problem in a form that shrinks well and prints readably. Nodes 0 to {@code clusterSize -
 * 1} are the cluster; their names are shuffled by {@code naming}.
 *
 * @param entries what is known of single links; a later entry for the same link wins
 * @param addCost the cost of adding a link that has no entry
 * @param uniform whether every addition costs {@code addCost}
 * @param features which constraints apply
 * @param scale a factor on every cost
 */
public record Case(
    int clusterSize,
    int outside,
    int minSuccessors,
    List<Entry> entries,
    double addCost,
    boolean uniform,
    Set<Feature> features,
    int ceiling,
    int budget,
    Direction direction,
    long naming,
    double scale) {

  /** The link by which {@code node} listens to {@code other}; if locked, it may not be edited. */
  public record Entry(int node, int other, boolean present, double cost, boolean locked) {}

  /** Returns cases rich in ties, zero costs, empty successor sets and the largest k̄. */
  public static Arbitrary<Case> using(Set<Feature> supported) {
    Arbitrary<Double> costs =
        Arbitraries.frequencyOf(
            Tuple.of(6, Arbitraries.of(1.0, 0.0, 2.0, 3.0, 10.0)),
            Tuple.of(2, Arbitraries.integers().between(0, 9999).map(n -> n / 700.0)),
            Tuple.of(1, Arbitraries.of(1e-9, 3e-9, 1e9)));
    Arbitrary<Entry> entry =
        Combinators.combine(
                upTo(11), upTo(59), Arbitraries.of(true, false), costs, upTo(7).map(n -> n == 7))
            .as(Entry::new)
            .withoutEdgeCases();
    List<Feature> possible = supported.stream().sorted().toList();
    Arbitrary<Set<Feature>> features =
        possible.isEmpty()
            ? Arbitraries.just(Set.of())
            : Arbitraries.oneOf(
                Arbitraries.just(Set.of()),
                Arbitraries.of(possible).list().ofMaxSize(3).map(Set::copyOf));
    Arbitrary<List<Integer>> sizes =
        Combinators.combine(upTo(2), upTo(7), upTo(9), upTo(7), upTo(5)).as(List::of);
    return Combinators.combine(
            sizes,
            entry.list().ofMaxSize(30).withSizeDistribution(RandomDistribution.uniform()),
            costs,
            upTo(2).map(n -> n == 0),
            features,
            Arbitraries.of(Direction.class),
            upTo(99))
        .as(
            (n, entries, add, uniform, used, direction, naming) ->
                new Case(
                    2 + n.get(0),
                    n.get(1),
                    degree(n.get(2), n.get(1)),
                    entries,
                    add,
                    uniform,
                    used,
                    n.get(3),
                    n.get(4),
                    direction,
                    naming,
                    1))
        .withoutEdgeCases();
  }

  public Case withMinSuccessors(int least) {
    return new Case(
        clusterSize,
        outside,
        least,
        entries,
        addCost,
        uniform,
        features,
        ceiling,
        budget,
        direction,
        naming,
        scale);
  }

  public Case withFeatures(Set<Feature> used) {
    return new Case(
        clusterSize,
        outside,
        minSuccessors,
        entries,
        addCost,
        uniform,
        used,
        ceiling,
        budget,
        direction,
        naming,
        scale);
  }

  /** Returns the same case with other names, and its links listed in another order. */
  public Case renamed(long seed) {
    return new Case(
        clusterSize,
        outside,
        minSuccessors,
        entries,
        addCost,
        uniform,
        features,
        ceiling,
        budget,
        direction,
        seed,
        scale);
  }

  public Case scaled(double factor) {
    return new Case(
        clusterSize,
        outside,
        minSuccessors,
        entries,
        addCost,
        uniform,
        features,
        ceiling,
        budget,
        direction,
        naming,
        factor);
  }

  /** Returns the case as a solver sees it. */
  public Problem problem() {
    List<String> names = names();
    List<Link> present = new ArrayList<>();
    Set<Link> protectedLinks = new HashSet<>();
    Set<Link> forbiddenLinks = new HashSet<>();
    Map<Link, Double> costs = new HashMap<>();
    for (int node = 0; node < clusterSize; node++) {
      for (int other = 0; other < names.size(); other++) {
        Entry entry = entry(node, other);
        Link link = link(names.get(node), names.get(other));
        costs.put(link, entry.cost());
        if (entry.present()) {
          present.add(link);
        }
        if (entry.locked()) {
          (entry.present() ? protectedLinks : forbiddenLinks).add(link);
        }
      }
    }
    // Links into the cluster are never edited, but a solver that confuses directions sees them.
    names.subList(clusterSize, names.size()).forEach(name -> present.add(link(name, names.get(0))));
    Collections.shuffle(present, new Random(naming));
    NetworkBuilder builder = Network.builder(direction);
    names.forEach(builder::node);
    present.forEach(link -> builder.link(link.source(), link.target()));
    Network network = builder.build();
    return Problem.of(network, names.subList(0, clusterSize), minSuccessors)
        .withCosts(costs(network, costs))
        .withInternal(
            features.contains(Feature.KEEP_INTERNAL) ? InternalLinks.KEEP : InternalLinks.REMOVE)
        .withConstraints(
            new Constraints(
                protectedLinks,
                forbiddenLinks,
                features.contains(Feature.ADD_ONLY),
                features.contains(Feature.REMOVE_ONLY),
                features.contains(Feature.MAX_SUCCESSORS)
                    ? OptionalInt.of(ceiling)
                    : OptionalInt.empty(),
                features.contains(Feature.MAX_EDITS_PER_NODE)
                    ? OptionalInt.of(budget)
                    : OptionalInt.empty()));
  }

  /** Returns the optimum by trying every set of successors on the raw tables; infinite if none. */
  public double leastCost() {
    double least = Double.POSITIVE_INFINITY;
    int most = features.contains(Feature.MAX_SUCCESSORS) ? ceiling : outside;
    List<Entry> table =
        IntStream.range(0, clusterSize * (clusterSize + outside))
            .mapToObj(i -> entry(i % clusterSize, i / clusterSize))
            .toList();
    for (int set = 0; set < 1 << outside; set++) {
      if (Integer.bitCount(set) >= minSuccessors && Integer.bitCount(set) <= most) {
        least = Math.min(least, cost(table, set));
      }
    }
    return least;
  }

  private double cost(List<Entry> table, int set) {
    double cost = 0;
    int[] edits = new int[clusterSize];
    for (Entry entry : table) {
      boolean wanted =
          entry.other() < clusterSize
              ? entry.present() && features.contains(Feature.KEEP_INTERNAL)
              : ((set >> (entry.other() - clusterSize)) & 1) == 1;
      if (wanted != entry.present()) {
        boolean overBudget =
            ++edits[entry.node()] > budget && features.contains(Feature.MAX_EDITS_PER_NODE);
        if (entry.locked()
            || overBudget
            || features.contains(wanted ? Feature.REMOVE_ONLY : Feature.ADD_ONLY)) {
          return Double.POSITIVE_INFINITY;
        }
        cost += entry.cost();
      }
    }
    return cost;
  }

  private Entry entry(int node, int other) {
    Entry found = new Entry(node, other, false, addCost, false);
    for (Entry entry : entries) {
      if (node != other
          && entry.node() % clusterSize == node
          && entry.other() % (clusterSize + outside) == other) {
        found = entry;
      }
    }
    boolean lockable =
        features.contains(found.present() ? Feature.PROTECTED_LINKS : Feature.FORBIDDEN_LINKS);
    double cost = uniform && !found.present() ? addCost : found.cost();
    return new Entry(node, other, found.present(), scale * cost, found.locked() && lockable);
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    IntStream.range(0, clusterSize + outside).forEach(i -> names.add("n" + (i + 5)));
    Collections.shuffle(names, new Random(naming));
    return names;
  }

  private Link link(String node, String other) {
    return direction == Direction.LISTENS ? new Link(node, other) : new Link(other, node);
  }

  private LinkCosts costs(Network network, Map<Link, Double> table) {
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return uniform ? scale * addCost : remove(source, target);
      }

      @Override
      public double remove(int source, int target) {
        return table.get(new Link(network.name(source), network.name(target)));
      }

      @Override
      public OptionalDouble uniformAdd() {
        return uniform ? OptionalDouble.of(scale * addCost) : OptionalDouble.empty();
      }
    };
  }

  // Mostly a possible degree, often the largest, and sometimes one more than that.
  private static int degree(int draw, int outside) {
    return draw == 9 ? outside + 1 : draw == 8 ? outside : draw % (outside + 1);
  }

  private static Arbitrary<Integer> upTo(int most) {
    return Arbitraries.integers().between(0, most).withDistribution(RandomDistribution.uniform());
  }
}
