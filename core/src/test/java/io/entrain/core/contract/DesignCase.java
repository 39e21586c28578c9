package io.entrain.core.contract;

import io.entrain.core.Constraints;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.EditCost;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Positions;
import io.entrain.core.Rule;
import io.entrain.core.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * A small problem beyond the paper's, in a form that shrinks well and prints readably. The nodes
 * are numbered cluster by cluster, and then come the outside ones. Weights range from 2⁻²⁰ to 2²³,
 * and they and the prices have so few bits that their sums are exact.
 */
public final class DesignCase {
  /**
   * The link by which {@code node} listens to {@code other}; if locked, it is protected and
   * forbidden.
   */
  record Entry(int node, int other, double weight, double add, double remove, boolean locked) {}

  /** As the least μ, it asks for structure alone. */
  static final double ANY_MU = Double.NEGATIVE_INFINITY;

  /** The ceiling is infinite if there is none; the least is a total, or μ for balance. */
  record Goal(boolean weighted, boolean balanced, double least, double ceiling) {}

  private static final List<Double> WEIGHTS =
      List.of(1.0, 0.0, 1.0, 2.0, 3.0, 0.75, 0x1p-20, 0x3p-20, 0x1p23, 0x1p23 + 1);
  private static final List<Double> PRICES = List.of(1.0, 0.0, 0.5, 1.0, 2.0, 3.0, 10.0);

  final List<Integer> sizes;
  final int outside;
  final Goal goal;
  final Set<Feature> features;
  // Assigned only on a fresh copy.
  Map<Extra, Double> extras = Map.of();

  private final List<Entry> entries;
  private final Direction direction;

  /** A later entry for the same link wins. */
  DesignCase(
      List<Integer> sizes,
      int outside,
      Goal goal,
      Set<Feature> features,
      List<Entry> entries,
      Direction direction) {
    this.sizes = sizes;
    this.outside = outside;
    this.goal = goal;
    this.features = features;
    this.entries = entries;
    this.direction = direction;
  }

  static Arbitrary<DesignCase> of(boolean weighted, boolean balanced, Set<Feature> supported) {
    Arbitrary<Double> weights = Arbitraries.of(weighted ? WEIGHTS : List.of(1.0));
    Arbitrary<Double> prices = Arbitraries.of(PRICES);
    Arbitrary<Entry> entry =
        Combinators.combine(upTo(11), upTo(59), weights, prices, prices, upTo(5).map(n -> n == 5))
            .as(Entry::new)
            .withoutEdgeCases();
    // No μ of so small a network comes within rounding of these.
    Arbitrary<Double> least =
        balanced
            ? upTo(7).map(n -> 0.13 + n / 2.0)
            : weights.list().ofMaxSize(4).map(terms -> terms.stream().reduce(0.0, Double::sum));
    Arbitrary<Double> unlimited = Arbitraries.just(Double.POSITIVE_INFINITY);
    Arbitrary<Goal> goal =
        Combinators.combine(least, weighted ? Arbitraries.oneOf(unlimited, weights) : unlimited)
            .as((need, ceiling) -> new Goal(weighted, balanced, need, ceiling));
    List<Feature> possible =
        supported.stream()
            .filter(
                feature ->
                    feature != Feature.MAX_SUCCESSORS && feature != Feature.MAX_EDITS_PER_NODE)
            .sorted()
            .toList();
    Arbitrary<Set<Feature>> features =
        possible.isEmpty()
            ? Arbitraries.just(Set.of())
            : Arbitraries.oneOf(
                Arbitraries.just(Set.of()),
                Arbitraries.of(possible).list().ofMaxSize(2).map(Set::copyOf));
    return Combinators.combine(
            Arbitraries.of(List.of(List.of(2), List.of(3), List.of(2, 2))),
            upTo(4),
            goal,
            features,
            entry.list().ofMaxSize(16).withSizeDistribution(RandomDistribution.uniform()),
            Arbitraries.of(Direction.class))
        .as(
            (sizes, outside, wanted, used, entries, direction) ->
                new DesignCase(
                    sizes,
                    balanced ? outside % (6 - sizes.size() * sizes.get(0)) : outside,
                    wanted,
                    used,
                    entries,
                    direction))
        .withoutEdgeCases();
  }

  /** Returns cases of which a third have the rule "existing-only", if the solver takes that. */
  static Arbitrary<DesignCase> of(boolean weighted, boolean balanced, Solver solver) {
    Arbitrary<DesignCase> cases = of(weighted, balanced, solver.features());
    return Extra.EXISTING_ONLY.takenBy(solver)
        ? Combinators.combine(cases, upTo(2))
            .as((given, n) -> given.with(n == 2 ? Map.of(Extra.EXISTING_ONLY, 1.0) : Map.of()))
            .withoutEdgeCases()
        : cases;
  }

  /** Returns cases of every goal, with up to three of these rules and costs, and whole weights. */
  static Arbitrary<DesignCase> of(List<Extra> possible, Set<Feature> supported) {
    Arbitrary<DesignCase> cases =
        upTo(5).flatMap(kind -> of(kind % 2 == 1, kind >= 2, supported).withoutEdgeCases());
    Arbitrary<Map.Entry<Extra, Double>> extra =
        Combinators.combine(upTo(possible.size() - 1).map(possible::get), upTo(59))
            .as((one, n) -> Map.entry(one, one.amounts.get(n % one.amounts.size())))
            .withoutEdgeCases();
    return Combinators.combine(cases, extra.list().ofMinSize(1).ofMaxSize(3), upTo(7))
        .as(
            (given, drawn, n) -> {
              Map<Extra, Double> extras = new EnumMap<>(Extra.class);
              drawn.forEach(one -> extras.put(one.getKey(), one.getValue()));
              // It meets every other rule in a way of its own, so it comes more often.
              if (n % 4 == 3 && possible.contains(Extra.SYMMETRIC)) {
                extras.put(Extra.SYMMETRIC, 1.0);
              }
              return given.whole(n >= 4).with(extras);
            })
        .filter(DesignCase::wellPosed)
        .withoutEdgeCases();
  }

  DesignCase with(Map<Extra, Double> others) {
    DesignCase copy = new DesignCase(sizes, outside, goal, features, entries, direction);
    copy.extras = others;
    return copy;
  }

  boolean has(Extra extra) {
    return extras.containsKey(extra);
  }

  double limit(Extra extra) {
    return extras.getOrDefault(extra, Double.POSITIVE_INFINITY);
  }

  boolean wellPosed() {
    return (goal.balanced || !has(Extra.EQUITABLE))
        && (goal.weighted || !has(Extra.MAX_CHANGE))
        && (goal.balanced || sizes.size() == 1 || !has(Extra.SYMMETRIC));
  }

  /** Returns the case with weights of 0, 1 and 2, and so few nodes that all tables can be tried. */
  private DesignCase whole(boolean structureAlone) {
    double least =
        !goal.balanced ? Math.ceil(goal.least) % 4 : structureAlone ? ANY_MU : goal.least;
    return new DesignCase(
        sizes,
        Math.min(outside, (goal.weighted && inside() == 4 ? 4 : 5) - inside()),
        new Goal(
            goal.weighted, goal.balanced, least, Double.isFinite(goal.ceiling) ? 2 : goal.ceiling),
        features,
        reweighted(weight -> Math.min(2, Math.ceil(weight))),
        direction);
  }

  private List<Entry> reweighted(DoubleUnaryOperator weights) {
    return entries.stream()
        .map(
            link ->
                new Entry(
                    link.node,
                    link.other,
                    weights.applyAsDouble(link.weight),
                    link.add,
                    link.remove,
                    link.locked))
        .toList();
  }

  /** Returns the case with every weight 0 or 1, and with a ceiling of 1 if they count. */
  DesignCase binary(boolean weighted, double least) {
    return new DesignCase(
            sizes,
            outside,
            new Goal(weighted, goal.balanced, least, weighted ? 1 : Double.POSITIVE_INFINITY),
            features,
            reweighted(Math::signum),
            direction)
        .with(extras);
  }

  /** Returns the case as a solver sees it. */
  public DesignProblem problem() {
    NetworkBuilder builder = Network.builder(direction);
    Map<Link, Entry> table = new HashMap<>();
    Set<Link> protectedLinks = new HashSet<>();
    Set<Link> forbiddenLinks = new HashSet<>();
    for (int other = 0; other < size(); other++) {
      builder.node(name(other));
      for (int node = 0; node < size(); node++) {
        Entry entry = entry(node, other);
        Link link =
            direction == Direction.LISTENS
                ? new Link(name(node), name(other))
                : new Link(name(other), name(node));
        table.put(link, entry);
        if (entry.weight > 0) {
          builder.link(link.source(), link.target(), entry.weight);
        }
        if (entry.locked && features.contains(Feature.PROTECTED_LINKS)) {
          protectedLinks.add(link);
        }
        if (entry.locked && features.contains(Feature.FORBIDDEN_LINKS)) {
          forbiddenLinks.add(link);
        }
      }
    }
    Network network = placed(builder.build());
    List<List<String>> clusters =
        IntStream.range(0, sizes.size())
            .mapToObj(
                cluster -> Arrays.stream(members(cluster)).mapToObj(DesignCase::name).toList())
            .toList();
    DesignProblem problem =
        DesignProblem.of(network, clusters)
            .withWeights(goal.weighted)
            .withCosts(costs(prices(network, table)))
            .withInternal(
                features.contains(Feature.KEEP_INTERNAL)
                    ? InternalLinks.KEEP
                    : InternalLinks.REMOVE)
            .withConstraints(
                new Constraints(
                    protectedLinks,
                    forbiddenLinks,
                    features.contains(Feature.ADD_ONLY),
                    features.contains(Feature.REMOVE_ONLY),
                    OptionalInt.empty(),
                    OptionalInt.empty()));
    problem = Double.isFinite(goal.ceiling) ? problem.withMaxWeight(goal.ceiling) : problem;
    problem =
        !goal.balanced
            ? problem.withMinTotal(goal.least)
            : goal.least == ANY_MU ? problem.withBalanceAlone() : problem.withBalance(goal.least);
    List<Rule> rules = new ArrayList<>();
    extras.forEach((extra, amount) -> extra.rule(amount).ifPresent(rules::add));
    return problem.withRules(rules);
  }

  int inside() {
    return sizes.stream().reduce(0, Integer::sum);
  }

  int size() {
    return inside() + outside;
  }

  int[] members(int cluster) {
    int first = sizes.subList(0, cluster).stream().reduce(0, Integer::sum);
    return IntStream.range(first, first + sizes.get(cluster)).toArray();
  }

  /** Returns the node's cluster, or for an outside node its own number. */
  int cell(int node) {
    return node < inside() ? node / sizes.get(0) : node;
  }

  /** Returns where on a line the node is. */
  static double place(int node) {
    return node * 3 % 5;
  }

  /** In a symmetric case, the two directions differ in all but their weight. */
  Entry entry(int node, int other) {
    Entry own = drawn(node, other);
    if (!has(Extra.SYMMETRIC) || node <= other) {
      return own;
    }
    Entry mirror = drawn(other, node);
    return node < inside()
        ? new Entry(node, other, mirror.weight, own.add, own.remove, own.locked)
        : new Entry(node, other, mirror.weight, 2 * mirror.add, 1, mirror.add == 10);
  }

  /** Outside nodes listen to node 0, which only a solver that confuses directions sees. */
  private Entry drawn(int node, int other) {
    Entry found = new Entry(node, other, node >= inside() && other == 0 ? 1 : 0, 1, 1, false);
    for (Entry entry : entries) {
      if (node != other && entry.node % inside() == node && entry.other % size() == other) {
        found = entry;
      }
    }
    return found;
  }

  @Override
  public String toString() {
    return "clusters of %s, %d outside, %s, %s, %s, %s, %s"
        .formatted(sizes, outside, goal, features, extras, direction, entries);
  }

  // The order of the names is not that of the numbers.
  static String name(int node) {
    return "n" + (node * 5 + 3) % 11;
  }

  private Network placed(Network network) {
    double[] coordinates = new double[2 * size()];
    IntStream.range(0, size())
        .forEach(node -> coordinates[2 * network.node(name(node))] = place(node));
    return network.withPositions(new Positions(Positions.Geometry.PLANE, coordinates));
  }

  private List<EditCost> costs(LinkCosts prices) {
    List<EditCost> costs = new ArrayList<>();
    if (!has(Extra.POWER)) {
      costs.add(EditCost.linear(prices));
    }
    extras.forEach((extra, amount) -> extra.cost(amount, prices).ifPresent(costs::add));
    return costs;
  }

  private static LinkCosts prices(Network network, Map<Link, Entry> table) {
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return table.get(new Link(network.name(source), network.name(target))).add;
      }

      @Override
      public double remove(int source, int target) {
        return table.get(new Link(network.name(source), network.name(target))).remove;
      }
    };
  }

  private static Arbitrary<Integer> upTo(int most) {
    return Arbitraries.integers().between(0, most).withDistribution(RandomDistribution.uniform());
  }
}
