package io.entrain.core;

import static java.util.Objects.requireNonNull;

import io.entrain.core.internal.NaturalOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects nodes and links in any order. Self-loops are dropped, and repeated links are merged with
 * their weights summed.
 */
public final class NetworkBuilder {
  private final Direction direction;
  private final Set<String> names = new HashSet<>();
  private final Map<Link, Double> links = new HashMap<>();
  private boolean weighted;

  NetworkBuilder(Direction direction) {
    this.direction = direction;
  }

  /** Adds a node, unless it is there already. */
  public NetworkBuilder node(String name) {
    names.add(name);
    return this;
  }

  /** Adds a link, and its nodes if they are new. */
  public NetworkBuilder link(String source, String target) {
    return add(source, target, 1);
  }

  /** Adds a weighted link, and its nodes if they are new. */
  public NetworkBuilder link(String source, String target, double weight) {
    weighted = true;
    return add(source, target, weight);
  }

  /** Returns the network. The builder must not be used afterwards. */
  public Network build() {
    List<String> sorted = names.stream().sorted(NaturalOrder::compare).toList();
    Map<String, Integer> numbers = new HashMap<>();
    sorted.forEach(name -> numbers.put(name, numbers.size()));
    List<Link> rows = links.keySet().stream().sorted().toList();
    int[] rowStart = new int[sorted.size() + 1];
    int[] successors = new int[rows.size()];
    double[] weights = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      rowStart[requireNonNull(numbers.get(rows.get(i).source())) + 1]++;
      successors[i] = requireNonNull(numbers.get(rows.get(i).target()));
      weights[i] = requireNonNull(links.get(rows.get(i)));
    }
    Arrays.parallelPrefix(rowStart, Integer::sum);
    return new Network(direction, sorted, rowStart, successors, weighted ? weights : null, null);
  }

  private NetworkBuilder add(String source, String target, double weight) {
    node(source).node(target);
    if (!source.equals(target)) {
      Link row =
          direction == Direction.LISTENS ? new Link(source, target) : new Link(target, source);
      links.merge(row, weight, Double::sum);
    }
    return this;
  }
}
