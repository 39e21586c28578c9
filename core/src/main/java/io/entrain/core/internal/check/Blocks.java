package io.entrain.core.internal.check;

import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.core.internal.problem.SharedPrice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem split into blocks: the links, present or not, from one cluster to one cell. Every plan
 * gives the cluster's nodes one total in each block, so each block has a {@link TotalCost}. The
 * cluster's own cell is a block only if the problem is equitable.
 */
public final class Blocks {
  // A plug-in's curve may level off, so it is followed only to so many times the weights at hand.
  private static final int HORIZON = 4;

  private final Statement problem;
  private final Cells cells;
  private final LinearBlocks linear;
  // For each cluster, the cells to which it has a forbidden link.
  private final Map<Integer, Set<Integer>> restricted = new HashMap<>();
  private final Map<List<Integer>, Potentials> potentials = new HashMap<>();

  public Blocks(Statement problem, List<Potentials> certificates) {
    this.problem = problem;
    this.cells = new Cells(problem);
    this.linear = new LinearBlocks(problem);
    certificates.forEach(block -> potentials.put(List.of(block.cluster(), block.other()), block));
    problem
        .barred()
        .filter(link -> problem.clusterOf(link[0]) >= 0)
        .forEach(
            link ->
                restricted
                    .computeIfAbsent(problem.clusterOf(link[0]), unused -> new HashSet<>())
                    .add(cells.of(link[1])));
  }

  /** Returns a cell from which the rules let the cluster's nodes receive no common total. */
  public OptionalInt conflict(int cluster) {
    return present(cluster, problem.equitable()).entrySet().stream()
        .filter(block -> !curve(cluster, block.getKey(), block.getValue(), 0).reachable())
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Returns the least total that the rules let the cluster's nodes receive from each other cell.
   */
  public SortedMap<Integer, Double> forced(int cluster) {
    SortedMap<Integer, Double> totals = new TreeMap<>();
    present(cluster, false)
        .forEach((cell, links) -> totals.put(cell, curve(cluster, cell, links, 0).lowest()));
    return totals;
  }

  Statement problem() {
    return problem;
  }

  /**
   * Returns the cost of each other cell that the cluster listens to or has a forbidden link to.
   *
   * @param reach a total beyond which no price need draw a block
   */
  SortedMap<Integer, TotalCost> heard(int cluster, double reach) {
    SortedMap<Integer, TotalCost> costs = new TreeMap<>();
    present(cluster, false)
        .forEach((cell, links) -> costs.put(cell, block(cluster, cell, links, reach)));
    return costs;
  }

  /** Returns the cost of a total from all the cells that are not {@link #heard}. */
  TotalCost strangers(int cluster, Set<Integer> heard, double reach) {
    int[] nodes = problem.clusters().get(cluster);
    AbsentLinks columns = new AbsentLinks();
    List<TotalCost> costs = new ArrayList<>();
    if (reach > 0 && problem.newLinkCeiling() > 0) {
      IntPredicate strange =
          other -> problem.clusterOf(other) != cluster && !heard.contains(cells.of(other));
      if (problem.absentLinksAlike()) {
        // Where edits are symmetric, a clustered node costs this cluster half of what another does.
        long clustered = problem.clusters().stream().mapToLong(members -> members.length).sum();
        long[] counts = {problem.links().size() - clustered, clustered - nodes.length};
        heard.forEach(
            cell -> counts[problem.clusterOf(cell) < 0 ? 0 : 1] -= cells.members(cell).length);
        for (int kind = 0; kind < counts.length; kind++) {
          if (counts[kind] > 0) {
            IntStream candidates =
                kind == 0
                    ? IntStream.range(0, problem.links().size())
                        .filter(other -> problem.clusterOf(other) < 0)
                    : problem.clusters().stream().flatMapToInt(Arrays::stream);
            int other = candidates.filter(strange).findFirst().orElseThrow();
            columns.add(
                price(nodes[0], other, reach).upTo(reach).times(nodes.length), counts[kind]);
          }
        }
      } else {
        for (int other = 0; other < problem.links().size(); other++) {
          if (strange.test(other) && !cells.isCluster(other)) {
            addColumn(columns, nodes, other, reach);
          } else if (strange.test(other) && cells.of(other) == other) {
            costs.add(block(cluster, other, Map.of(), reach));
          }
        }
      }
    }
    costs.add(columns.cost());
    return price -> costs.stream().mapToDouble(cost -> cost.least(price)).sum();
  }

  /**
   * Returns the cost of the mean total that a balanced cluster's nodes receive from each other.
   *
   * @param reach a mean total beyond which no price need draw it
   */
  TotalCost inside(int cluster, double reach) {
    int[] nodes = problem.clusters().get(cluster);
    if (problem.equitable()) {
      return block(
          cluster, nodes[0], present(cluster, true).getOrDefault(nodes[0], Map.of()), reach);
    }
    double heaviest = nodes.length * reach;
    boolean alike = alike(cluster, nodes[0]);
    List<LinkPrice> present = new ArrayList<>();
    AbsentLinks absent = new AbsentLinks();
    Optional<LinkPrice> sample = Optional.empty();
    for (int node : nodes) {
      boolean listed = problem.newLinkCeiling() > 0 && sample.isEmpty();
      for (int other : listed ? nodes : problem.links().successors(node)) {
        if (other != node && problem.clusterOf(other) == cluster) {
          LinkPrice link = price(node, other, heaviest).upTo(heaviest);
          if (link.weight() > 0) {
            present.add(link);
          } else if (alike) {
            sample = Optional.of(link);
          } else {
            absent.add(link, 1);
          }
        }
      }
    }
    sample.ifPresent(
        link -> absent.add(link, (long) nodes.length * (nodes.length - 1) - present.size()));
    TotalCost added = absent.cost();
    return price -> {
      double each = price / nodes.length;
      return added.least(each)
          + present.stream().mapToDouble(link -> link.gain(each) - each * link.weight()).sum();
    };
  }

  private void addColumn(AbsentLinks columns, int[] nodes, int other, double reach) {
    if (!problem.linear()) {
      columns.add(
          Arrays.stream(nodes)
              .mapToObj(node -> price(node, other, reach))
              .reduce(LinkPrice::plus)
              .orElseThrow()
              .upTo(reach),
          1);
      return;
    }
    // This runs for every node of the network, so it makes no object.
    double slope = 0;
    for (int node : nodes) {
      if (!problem.mayRaise(node, other)) {
        return;
      }
      slope += problem.addCost(node, other);
    }
    columns.add(slope, Math.min(reach, problem.newLinkCeiling()));
  }

  /** Returns the present links by cell and listener, with an entry for each restricted cell. */
  private SortedMap<Integer, Map<Integer, List<Integer>>> present(int cluster, boolean own) {
    SortedMap<Integer, Map<Integer, List<Integer>>> links = new TreeMap<>();
    IntPredicate counts = other -> own || problem.clusterOf(other) != cluster;
    restricted.getOrDefault(cluster, Set.of()).stream()
        .filter(counts::test)
        .forEach(cell -> links.put(cell, new TreeMap<>()));
    for (int node : problem.clusters().get(cluster)) {
      for (int other : problem.links().successors(node)) {
        if (counts.test(other) && problem.weight(node, other) > 0) {
          links
              .computeIfAbsent(cells.of(other), unused -> new TreeMap<>())
              .computeIfAbsent(node, unused -> new ArrayList<>())
              .add(other);
        }
      }
    }
    return links;
  }

  private TotalCost block(
      int cluster, int cell, Map<Integer, List<Integer>> present, double reach) {
    int[] members = cells.members(cell);
    if (members.length == 1) {
      return problem.linear()
          ? curve(cluster, cell, present, reach)
          : column(cluster, cell, present.keySet(), reach)::least;
    }
    List<Potentials.Line> lines = lines(cluster, problem.clusterOf(cell));
    if (lines.isEmpty() && (!problem.curved() || reach == 0)) {
      return curve(cluster, cell, present, reach);
    }
    double[] weight = {0};
    present.forEach(
        (node, others) -> others.forEach(other -> weight[0] += problem.weight(node, other)));
    double scale = Math.max(reach, weight[0]);
    LinkPrice[][] links =
        Arrays.stream(problem.clusters().get(cluster))
            .mapToObj(
                node ->
                    Arrays.stream(members)
                        .mapToObj(other -> price(node, other, scale))
                        .toArray(LinkPrice[]::new))
            .toArray(LinkPrice[][]::new);
    return new PotentialBound(problem, links, lines, reach);
  }

  private CostCurve curve(
      int cluster, int cell, Map<Integer, List<Integer>> present, double reach) {
    return linear.curve(
        problem.clusters().get(cluster), cells.members(cell), present, reach, alike(cluster, cell));
  }

  private SharedPrice column(int cluster, int other, Set<Integer> listeners, double reach) {
    int[] nodes = problem.clusters().get(cluster);
    double scale =
        listeners.stream()
            .mapToDouble(node -> problem.weight(node, other))
            .reduce(reach, Math::max);
    List<LinkPrice> links = new ArrayList<>();
    listeners.forEach(node -> links.add(price(node, other, scale)));
    IntStream absent = Arrays.stream(nodes).filter(node -> !listeners.contains(node));
    if (alike(cluster, other)) {
      absent
          .findFirst()
          .ifPresent(
              node -> links.add(price(node, other, scale).times(nodes.length - listeners.size())));
    } else {
      absent.forEach(node -> links.add(price(node, other, scale)));
    }
    return new SharedPrice(links, reach);
  }

  private boolean alike(int cluster, int cell) {
    return problem.absentLinksAlike()
        && !restricted.getOrDefault(cluster, Set.of()).contains(cell)
        && !(problem.clusterOf(cell) == cluster && problem.goal().internal() == InternalLinks.KEEP);
  }

  /** A symmetric block's potentials are for the costs of two clusters, each of which pays half. */
  private List<Potentials.Line> lines(int cluster, int other) {
    Potentials own = potentials.get(List.of(cluster, other));
    if (!problem.symmetric() || cluster == other) {
      return own == null ? List.of() : own.lines();
    }
    Potentials mirror = potentials.get(List.of(other, cluster));
    UnaryOperator<List<Double>> half = prices -> prices.stream().map(price -> price / 2).toList();
    return Stream.concat(
            Stream.ofNullable(own)
                .flatMap(block -> block.lines().stream())
                .map(
                    line ->
                        new Potentials.Line(half.apply(line.rows()), half.apply(line.columns()))),
            Stream.ofNullable(mirror)
                .flatMap(block -> block.lines().stream())
                .map(
                    line ->
                        new Potentials.Line(half.apply(line.columns()), half.apply(line.rows()))))
        .toList();
  }

  /** Returns a link's price, and refuses one that is seen not to be as convex as it claims. */
  private LinkPrice price(int node, int other, double scale) {
    LinkPrice link = problem.price(node, other);
    if (link.claimed() == null) {
      return link;
    }
    Optional<double[]> dent =
        link.dent(Math.max(scale, link.weight())).or(() -> link.dent(2 * link.weight()));
    if (dent.isPresent()) {
      throw new InputException(
          "the cost '%s' says that it is convex, but for %s its price at the weight %s lies above the line between those at %s and %s; its convex() must be false"
              .formatted(
                  problem.unprovedConvex().orElseThrow(),
                  problem.link(node, other),
                  Text.number(dent.get()[1]),
                  Text.number(dent.get()[0]),
                  Text.number(dent.get()[2])));
    }
    return link.upTo(HORIZON * scale);
  }
}
