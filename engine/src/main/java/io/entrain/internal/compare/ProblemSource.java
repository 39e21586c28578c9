package io.entrain.internal.compare;

import io.entrain.core.Direction;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Rule;
import io.entrain.core.internal.problem.Rules;
import io.entrain.internal.compare.RandomProblem.Price;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws problems that are rich in ties, zeros and constraints, and small enough for brute force.
 * Users cite a problem by its seed and number, so the order of the draws must not change.
 */
public final class ProblemSource {
  private static final double[] ROUND_COSTS = {0, 1, 1, 2, 3, 10};
  private static final double[] WHOLE_WEIGHTS = {0, 1, 1, 2, 3, 5};
  // Their sums tie on paper, and differ in the last bit.
  private static final double[] DECIMAL_WEIGHTS = {0.1, 0.2, 0.3, 0.4, 0.7};
  private static final int[][] BALANCED_SIZES = {
    {2}, {3}, {4}, {2, 2}, {2, 2}, {2, 2}, {2, 3}, {2, 2, 2}
  };

  private final Random random;
  private final ProblemKind kind;
  private final boolean weighted;
  private final boolean balanced;

  public ProblemSource(long seed, ProblemKind kind) {
    this.random = new Random(seed);
    this.kind = kind;
    this.weighted = kind.weighted();
    this.balanced = kind.balanced();
  }

  public RandomProblem next() {
    Variety variety = new Variety(random, kind);
    boolean symmetric = variety.symmetric();
    int[] sizes = clusterSizes(symmetric);
    int inside = Arrays.stream(sizes).sum();
    int outside = balanced ? random.nextInt(7 - inside) : 1 + random.nextInt(weighted ? 6 : 10);
    List<String> names =
        new ArrayList<>(IntStream.rangeClosed(1, inside + outside).mapToObj(i -> "n" + i).toList());
    Collections.shuffle(names, random);
    List<List<String>> clusters = new ArrayList<>();
    int first = 0;
    for (int size : sizes) {
      clusters.add(List.copyOf(names.subList(first, first + size)));
      first += size;
    }
    DoubleSupplier weights = weighted ? weights() : () -> 1;
    Network network = network(names, weights, symmetric);
    double least =
        balanced ? threshold(weights) : weighted ? total(weights, outside) : degree(outside);
    InternalLinks internal =
        random.nextInt(balanced ? 8 : 4) == 0 ? InternalLinks.KEEP : InternalLinks.REMOVE;
    SortedMap<Link, Price> prices =
        prices(network, symmetric ? names : names.subList(0, inside), names);
    List<Rule> rules = new ArrayList<>();
    if (!random.nextBoolean()) {
      addLocks(rules, prices.keySet());
      if (!weighted && !balanced) {
        addCounts(rules, (int) least, outside);
      }
    }
    if (weighted && random.nextInt(3) == 0) {
      rules.add(Rule.maxWeight(weights.getAsDouble()));
    }
    rules.addAll(variety.rules(symmetric, weights, balanced ? 0 : least));
    Rules all = Rules.NONE.with(rules).with(kind.rules().list());
    double[] adding = prices.values().stream().mapToDouble(Price::add).toArray();
    return new RandomProblem(
        variety.placed(network, all),
        clusters,
        weighted,
        balanced,
        variety.structureAlone() ? 0 : least,
        internal,
        prices,
        all.list(),
        variety.surcharges(weights, () -> oneOf(adding)));
  }

  private int[] clusterSizes(boolean symmetric) {
    if (balanced) {
      return BALANCED_SIZES[random.nextInt(BALANCED_SIZES.length)];
    }
    return weighted && !symmetric && random.nextInt(4) == 0
        ? new int[] {2, 2 + random.nextInt(2)}
        : new int[] {2 + random.nextInt(3)};
  }

  private DoubleSupplier weights() {
    double[] few = {0, anyWeight(), anyWeight(), anyWeight(), 1e-6, 1e7};
    double scale = Math.pow(10, random.nextInt(13) - 6);
    return switch (random.nextInt(5)) {
      case 0 -> () -> oneOf(WHOLE_WEIGHTS);
      case 1 -> () -> oneOf(DECIMAL_WEIGHTS);
      case 2 -> () -> oneOf(few);
      case 3 -> () -> scale * (1 + 9 * random.nextDouble());
      default -> this::anyWeight;
    };
  }

  private double anyWeight() {
    return StrictMath.pow(10, 13 * random.nextDouble() - 6);
  }

  private Network network(List<String> names, DoubleSupplier weights, boolean symmetric) {
    NetworkBuilder builder =
        Network.builder(random.nextBoolean() ? Direction.LISTENS : Direction.DRIVES);
    double density = (weighted || balanced ? 0.9 : 0.6) * random.nextDouble();
    for (String source : names) {
      builder.node(source);
      for (String target : names) {
        if ((symmetric && source.compareTo(target) >= 0) || random.nextDouble() >= density) {
          continue;
        }
        double weight = weights.getAsDouble();
        BiConsumer<String, String> link =
            weighted ? (from, to) -> builder.link(from, to, weight) : builder::link;
        link.accept(source, target);
        if (symmetric) {
          link.accept(target, source);
        }
      }
    }
    return builder.build();
  }

  private int degree(int outside) {
    return random.nextInt(8) == 0 ? outside + random.nextInt(2) : random.nextInt(outside + 1);
  }

  // A sum of weights often falls just where a weight stops being free to rise.
  private double total(DoubleSupplier weights, int outside) {
    double sum = DoubleStream.generate(weights).limit(random.nextInt(outside + 2)).sum();
    return random.nextBoolean() ? sum : 2 * random.nextDouble() * sum;
  }

  // A whole q̄ is often an eigenvalue, which does not exceed it.
  private double threshold(DoubleSupplier weights) {
    double factor = random.nextInt(3) == 0 ? 1 + random.nextInt(3) : 0.05 + 3 * random.nextDouble();
    return factor * Math.max(1e-6, weights.getAsDouble());
  }

  private SortedMap<Link, Price> prices(
      Network network, List<String> listeners, List<String> names) {
    double scale = random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(19) - 9);
    boolean round = random.nextBoolean();
    DoubleSupplier price = () -> scale * (round ? oneOf(ROUND_COSTS) : 10 * random.nextDouble());
    boolean byWeight = weighted && random.nextInt(5) == 0;
    SortedMap<Link, Price> prices = new TreeMap<>();
    for (String name : listeners) {
      for (String otherName : names) {
        int node = network.node(name);
        int other = network.node(otherName);
        if (other != node) {
          double add = price.getAsDouble();
          double remove =
              byWeight
                  ? network.listeningWeight(node, other)
                  : weighted ? price.getAsDouble() : add;
          prices.put(network.link(node, other), new Price(add, remove));
        }
      }
    }
    return prices;
  }

  private void addLocks(List<Rule> rules, Set<Link> links) {
    rules.add(Rule.protect(someOf(links)));
    rules.add(Rule.forbid(someOf(links)));
    if (random.nextInt(8) == 0) {
      rules.add(Rule.addOnly());
    }
    if (random.nextInt(8) == 0) {
      rules.add(Rule.removeOnly());
    }
  }

  private void addCounts(List<Rule> rules, int degree, int outside) {
    if (random.nextInt(3) == 0) {
      rules.add(Rule.maxSuccessors(Math.max(0, degree - 1 + random.nextInt(4))));
    }
    if (random.nextInt(3) == 0) {
      rules.add(Rule.maxEditsPerNode(1 + random.nextInt(outside + 2)));
    }
  }

  private Set<Link> someOf(Set<Link> links) {
    double share = random.nextBoolean() ? 0 : 0.1;
    return links.stream().filter(link -> random.nextDouble() < share).collect(Collectors.toSet());
  }

  private double oneOf(double[] values) {
    return values[random.nextInt(values.length)];
  }
}
