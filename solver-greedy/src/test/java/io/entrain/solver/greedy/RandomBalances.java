package io.entrain.solver.greedy;

import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.EditCost;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Problems of balance alone, with random rules and convex costs. */
final class RandomBalances {
  private RandomBalances() {}

  /** A plug-in's cost, which depends on the size of the change and says that it is convex. */
  record Claimed(DoubleUnaryOperator ofChange) implements EditCost {
    @Override
    public double price(int source, int target, double before, double after) {
      return ofChange.applyAsDouble(Math.abs(after - before));
    }

    @Override
    public boolean convex() {
      return true;
    }

    @Override
    public String kind() {
      return "claimed";
    }
  }

  static NetworkBuilder nodes(int size) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, size).forEach(i -> builder.node("" + i));
    return builder;
  }

  static DesignProblem of(long seed, int largest) {
    Random random = new Random(new Random(seed).nextLong());
    int size = 4 + random.nextInt(largest - 3);
    int kind = random.nextInt(5);
    boolean symmetric = random.nextInt(3) > 0;
    double density = 0.1 + 0.9 * random.nextDouble();
    NetworkBuilder builder = nodes(size);
    List<Link> locked = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = symmetric ? i + 1 : 0; j < size; j++) {
        double weight = weight(random, kind);
        if (i != j && random.nextDouble() < density) {
          builder.link("" + i, "" + j, weight);
          if (symmetric) {
            builder.link("" + j, "" + i, weight);
          }
        }
        if (i != j && random.nextInt(8) == 0) {
          locked.add(new Link("" + i, "" + j));
        }
      }
    }
    Network network = builder.build();
    boolean weighted = kind > 0;
    List<Rule> rules = new ArrayList<>();
    if (symmetric) {
      rules.add(Rule.symmetric());
    }
    if (random.nextInt(3) == 0 && (weighted || !symmetric)) {
      rules.add(Rule.equitable());
    }
    if (random.nextInt(4) == 0) {
      rules.add(Rule.maxInflow(random.nextInt(4) * weight(random, kind)));
    }
    switch (random.nextInt(12)) {
      case 0 -> rules.add(Rule.addOnly());
      case 1 -> rules.add(Rule.removeOnly());
      case 2 -> rules.add(Rule.existingOnly());
      case 3 -> rules.add(Rule.protect(locked));
      case 4 -> rules.add(Rule.forbid(locked));
      case 5 -> rules.addAll(List.of(Rule.protect(locked), Rule.existingOnly()));
      case 6 -> rules.addAll(List.of(Rule.forbid(locked), Rule.addOnly()));
      case 7 -> rules.add(weighted ? Rule.maxChange(0.9) : Rule.addOnly());
      default -> {}
    }
    return DesignProblem.of(network, clusters(random, network))
        .withWeights(weighted)
        .withBalanceAlone()
        .withRules(rules)
        .withCosts(costs(random));
  }

  private static double weight(Random random, int kind) {
    return switch (kind) {
      case 0 -> 1;
      case 1 -> 1 + random.nextInt(4);
      case 2 -> (1 + random.nextInt(30)) / 10.0;
      case 3 -> 0.01 + random.nextDouble();
      default -> Math.pow(10, 13 * random.nextDouble() - 6);
    };
  }

  private static List<List<String>> clusters(Random random, Network network) {
    List<String> names = new ArrayList<>(network.names());
    Collections.shuffle(names, random);
    List<List<String>> clusters = new ArrayList<>();
    int widest = 1 + random.nextInt(names.size() / 2);
    for (int from = 0; from + 2 <= names.size(); from += random.nextInt(2)) {
      int to = Math.min(names.size(), from + 2 + random.nextInt(widest));
      clusters.add(names.subList(from, to));
      from = to;
    }
    return clusters;
  }

  private static List<EditCost> costs(Random random) {
    LinkCosts prices =
        random.nextBoolean()
            ? LinkCosts.constant(random.nextInt(8) / 3.0, random.nextInt(8) / 3.0)
            : varied(random.nextInt(1000));
    double power = new double[] {1.1, 1.5, 2, 2, 3, 6}[random.nextInt(6)];
    return switch (random.nextInt(8)) {
      case 0, 1 -> List.of(EditCost.power(prices, power));
      case 2 -> List.of(EditCost.power(LinkCosts.unit(), power), EditCost.linear(prices));
      case 3 ->
          List.of(
              new Claimed(
                  random.nextBoolean()
                      ? change -> Math.max(0, change - 0.5) * (1 + change)
                      : change -> Math.max(change, 3 * change - 0.6)));
      default -> List.of(EditCost.linear(prices));
    };
  }

  static LinkCosts varied(long seed) {
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return Math.floorMod(seed + 31L * source * source + 17L * target * (source + 3), 23) / 7.0;
      }

      @Override
      public double remove(int source, int target) {
        return add(source + 1, target);
      }
    };
  }
}
