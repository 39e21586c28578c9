package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.Network;
import io.entrain.core.internal.Tariff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** All that one cluster receives, block by block. Blocks without a link are opened when wanted. */
final class ClusterInputs {
  private static final int STRANGERS_PER_SCAN = 32;

  /** A cluster of more nodes than this keeps only so many blocks whose total has fallen to 0. */
  private static final int MAX_IDLE = 64;

  private record Stranger(int node, double price) {}

  final int index;
  final int[] nodes;
  final List<Inflow> inflows = new ArrayList<>();
  final List<Wire> wires = new ArrayList<>();

  private final DesignProblem problem;
  private final Tariff tariff;
  private final IntFunction<ClusterInputs> clusters;

  /** The first nodes of the cells that have a block. */
  private final Set<Integer> opened = new HashSet<>();

  private IntPredicate joined = cluster -> true;
  private final Deque<Integer> strangers = new ArrayDeque<>();
  private boolean moreStrangers;
  private @Nullable Inflow spare;

  /** The total of the mirrored blocks with clusters of other groups. */
  private double frozen;

  ClusterInputs(
      DesignProblem problem, Tariff tariff, IntFunction<ClusterInputs> clusters, int index) {
    this.problem = problem;
    this.tariff = tariff;
    this.clusters = clusters;
    this.index = index;
    this.nodes = problem.cluster(index);
    this.moreStrangers = problem.newLinkCeiling() > 0;
  }

  /**
   * Opens the blocks that have links, and balances each that has no mirror as cheaply as can be.
   * Returns why not, at the first that the rules keep unequal.
   */
  Optional<String> balance() {
    List<Map.Entry<Integer, List<Wire>>> blocks = new ArrayList<>(presentByCell().entrySet());
    if (nodes.length > MAX_IDLE) {
      blocks.sort(Comparator.comparingInt(block -> -block.getValue().size()));
    }
    int idle = 0;
    for (Map.Entry<Integer, List<Wire>> block : blocks) {
      int mark = wires.size();
      int[] cell = cell(block.getKey());
      if (idle >= MAX_IDLE && cell.length == 1 && cheapestWithout(cell[0], block.getValue())) {
        block.getValue().forEach(wire -> wire.set(0));
        wires.addAll(block.getValue());
        opened.add(cell[0]);
        continue;
      }
      Inflow inflow = new Inflow(problem, tariff, nodes, cell, wires);
      block.getValue().forEach(wire -> inflow.intake(wire.listener).add(wire));
      Optional<String> fault =
          mirrored(cell[0])
              ? Optional.empty()
              : new OneWayBalance(problem, inflow)
                  .balance()
                  .map(why -> Excuses.unequal(problem, inflow, why));
      if (fault.isPresent()) {
        return fault;
      }
      if (nodes.length > MAX_IDLE
          && !inflow.internal
          && !mirrored(cell[0])
          && inflow.lines.isEmpty()
          && inflow.total() == 0
          && ++idle > MAX_IDLE) {
        // Only its removals are kept, or the memory would grow with the cluster times the network.
        wires.subList(mark + block.getValue().size(), wires.size()).clear();
        opened.add(block.getKey());
        block.getValue().forEach(wire -> opened.add(wire.successor));
      } else {
        inflows.add(inflow);
        opened.add(cell[0]);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether to drop all links to a node is cheaper than to raise the absent ones at all.
   */
  private boolean cheapestWithout(int successor, List<Wire> present) {
    if (!tariff.linear() || present.stream().anyMatch(wire -> wire.lowest > 0)) {
      return false;
    }
    double saving = present.stream().mapToDouble(wire -> wire.removePrice).reduce(0, Double::sum);
    for (int i = 0; i < nodes.length && saving >= 0; i++) {
      if (problem.weight(nodes[i], successor) == 0) {
        saving -=
            problem.highest(nodes[i], successor) > 0
                ? tariff.add(nodes[i], successor)
                : Double.POSITIVE_INFINITY;
      }
    }
    return saving < 0;
  }

  /** Returns whether an edit of a link to this node changes what a cluster receives back. */
  private boolean mirrored(int successor) {
    return problem.symmetric() && problem.clusterOf(successor) >= 0;
  }

  /** Returns what each node receives from outside the cluster. */
  double inflow() {
    CompensatedSum sum = new CompensatedSum().add(frozen);
    inflows.forEach(inflow -> sum.add(inflow.internal ? 0 : inflow.total()));
    return sum.value();
  }

  /**
   * Returns the present links by the first node of their cell. The cluster's own is always there.
   */
  private Map<Integer, List<Wire>> presentByCell() {
    Network network = problem.coupling();
    Map<Integer, List<Wire>> byCell = new TreeMap<>();
    byCell.put(nodes[0], new ArrayList<>());
    for (int node : nodes) {
      for (int slot = 0; slot < network.successorCount(node); slot++) {
        int other = network.successor(node, slot);
        double weight = network.successorWeight(node, slot);
        if (weight > 0) {
          byCell
              .computeIfAbsent(cell(other)[0], unused -> new ArrayList<>())
              .add(new Wire(problem, tariff, node, other, weight));
        }
      }
    }
    return byCell;
  }

  private int[] cell(int node) {
    int cluster = problem.clusterOf(node);
    return cluster >= 0 && joined.test(cluster) ? clusters.apply(cluster).nodes : new int[] {node};
  }

  /**
   * Keeps later moves from tying this cluster to those outside its group. Each of their nodes
   * becomes a cell of its own, which the whole cluster hears alike. If edits are symmetric, that
   * would upset the other cluster, so the block is frozen instead.
   */
  void confine(IntPredicate inGroup) {
    joined = inGroup;
    List<Inflow> before = List.copyOf(inflows);
    inflows.clear();
    for (Inflow inflow : before) {
      if (cell(inflow.cell[0]).length == inflow.cell.length) {
        inflows.add(inflow);
        continue;
      }
      if (inflow.mirror != null) {
        frozen += inflow.total();
        continue;
      }
      Map<Integer, Inflow> byNode = new TreeMap<>();
      for (int i = 0; i < nodes.length; i++) {
        for (Wire wire : inflow.intakes[i].wires) {
          byNode
              .computeIfAbsent(
                  wire.successor,
                  node -> new Inflow(problem, tariff, nodes, new int[] {node}, wires))
              .intakes[i]
              .wires
              .add(wire);
        }
      }
      inflows.addAll(byNode.values());
      opened.remove(inflow.cell[0]);
      opened.addAll(byNode.keySet());
    }
  }

  /** Opens a block for every cell of the network. */
  void openAll() {
    for (int node = 0; node < problem.network().size(); node++) {
      open(node);
    }
    moreStrangers = false;
  }

  /** Sees to it that the cheapest node that nobody in the cluster hears has a block. */
  void openStranger() {
    if (spare != null && !spare.intakes[0].edited()) {
      return;
    }
    spare = null;
    while (spare == null && (moreStrangers || !strangers.isEmpty())) {
      if (strangers.isEmpty()) {
        scan();
      } else {
        spare = open(strangers.remove());
      }
    }
  }

  private @Nullable Inflow open(int node) {
    int[] cell = cell(node);
    if (!openable(node)) {
      return null;
    }
    Inflow inflow = add(cell);
    if (mirrored(node)) {
      inflow.pair(clusters.apply(problem.clusterOf(node)).add(nodes));
    }
    for (Intake intake : inflow.intakes) {
      intake.wire(problem, node);
    }
    return inflow;
  }

  private boolean openable(int node) {
    return !opened.contains(cell(node)[0])
        && (!mirrored(node) || joined.test(problem.clusterOf(node)));
  }

  private Inflow add(int[] cell) {
    Inflow inflow = new Inflow(problem, tariff, nodes, cell, wires);
    opened.add(cell[0]);
    inflows.add(inflow);
    return inflow;
  }

  private void scan() {
    boolean uniform = tariff.uniform();
    Comparator<Stranger> order =
        Comparator.comparingDouble(Stranger::price).thenComparingInt(Stranger::node);
    PriorityQueue<Stranger> dearestFirst = new PriorityQueue<>(order.reversed());
    int wanted = Math.max(uniform ? 4 : STRANGERS_PER_SCAN, opened.size());
    double limit = Double.POSITIVE_INFINITY;
    for (int node = 0;
        node < problem.network().size() && !(uniform && dearestFirst.size() == wanted);
        node++) {
      double price = 0;
      for (int i = 0; i < nodes.length && price < limit; i++) {
        price +=
            problem.mayRaise(nodes[i], node)
                ? tariff.add(nodes[i], node)
                : Double.POSITIVE_INFINITY;
      }
      if (price < limit && openable(node)) {
        dearestFirst.add(new Stranger(node, price));
        if (dearestFirst.size() > wanted) {
          dearestFirst.remove();
          limit = dearestFirst.element().price();
        }
      }
    }
    moreStrangers = dearestFirst.size() == wanted;
    dearestFirst.stream().sorted(order).forEach(stranger -> strangers.add(stranger.node()));
  }

  void addEdits(List<Edit> edits) {
    inflows.forEach(Grain.of(problem)::settle);
    wires.forEach(
        wire -> {
          if (wire.weight != wire.original) {
            edits.add(problem.edit(wire.listener, wire.successor, wire.weight));
          }
        });
  }
}
