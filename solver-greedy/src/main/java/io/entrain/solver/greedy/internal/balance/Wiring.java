package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.StrongComponents;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.Potentials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The links by which all clusters listen, as the search has changed them. */
final class Wiring {
  /** In a network up to this size, every move is open to every cluster. */
  private static final int SMALL_NETWORK = 64;

  final DesignProblem problem;
  final List<int[]> members;
  final List<ClusterInputs> clusters = new ArrayList<>();

  /** Each block that has a mirror, once for both. */
  final List<MirroredPair> pairs = new ArrayList<>();

  private final Tariff tariff;

  Wiring(DesignProblem problem) {
    this.problem = problem;
    this.tariff = Tariff.of(problem);
    for (int c = 0; c < problem.clusterCount(); c++) {
      clusters.add(new ClusterInputs(problem, tariff, clusters::get, c));
    }
    members = clusters.stream().map(cluster -> cluster.nodes).toList();
  }

  /**
   * Returns the clusters by first node, so that the order in which they were listed changes
   * nothing.
   */
  List<ClusterInputs> inOrder() {
    return clusters.stream().sorted(Comparator.comparingInt(c -> c.nodes[0])).toList();
  }

  /**
   * Balances each block as cheaply as can be. Returns why not, at the first that the rules keep
   * unequal.
   */
  Optional<String> balance() {
    if (!tariff.linear()) {
      BlockSizes.requireCurved(problem, members);
    }
    return clusters.stream()
        .flatMap(cluster -> cluster.balance().stream())
        .findFirst()
        .or(() -> problem.symmetric() ? balancePairs() : Optional.empty());
  }

  private Optional<String> balancePairs() {
    Map<List<Integer>, Inflow> waiting = new HashMap<>();
    for (ClusterInputs cluster : inOrder()) {
      for (Inflow inflow : cluster.inflows) {
        int other = problem.clusterOf(inflow.cell[0]);
        if (other >= 0) {
          waiting.put(List.of(cluster.index, other), inflow);
          Inflow first = waiting.remove(List.of(other, cluster.index));
          if (first != null) {
            first.pair(inflow);
            pairs.add(new MirroredPair(problem, tariff, first, inflow));
          }
        }
      }
    }
    List<MirroredPair> unequal = pairs.stream().filter(pair -> !pair.balanced()).toList();
    unequal.forEach(MirroredPair::requireSmall);
    for (MirroredPair pair : unequal) {
      Optional<String> fault =
          pair.balance().map(why -> Excuses.unequal(problem, pair.inflow, why));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** Returns the certificates of the cheapest balance. */
  List<Potentials> potentials() {
    List<Potentials> all = new ArrayList<>();
    for (ClusterInputs cluster : clusters) {
      for (Inflow inflow : cluster.inflows) {
        if (!inflow.lines.isEmpty()) {
          all.add(new Potentials(cluster.index, problem.clusterOf(inflow.cell[0]), inflow.lines));
        }
      }
    }
    return all;
  }

  /** Splits the balanced clusters into groups, and keeps each cluster's moves within its own. */
  List<Group> groups() {
    boolean small = problem.network().size() <= SMALL_NETWORK;
    // Blocks between groups are frozen where edits are symmetric, which can leave too few moves.
    boolean together =
        small
            || (problem.symmetric()
                && members.stream().mapToInt(nodes -> nodes.length - 1).sum() <= Group.MAX_DENSE);
    int[] labels = together ? new int[clusters.size()] : labels();
    Map<Integer, List<ClusterInputs>> byLabel = new TreeMap<>();
    for (ClusterInputs cluster : inOrder()) {
      byLabel.computeIfAbsent(labels[cluster.index], unused -> new ArrayList<>()).add(cluster);
      cluster.confine(other -> labels[other] == labels[cluster.index]);
    }
    if (small) {
      clusters.forEach(ClusterInputs::openAll);
    }
    double[] traffic = new double[clusters.size()];
    int[] links = new int[clusters.size()];
    forEachWire(
        wire -> {
          for (int end : new int[] {wire.listener, wire.successor}) {
            if (wire.weight > 0 && problem.clusterOf(end) >= 0) {
              traffic[labels[problem.clusterOf(end)]] += wire.weight;
              links[labels[problem.clusterOf(end)]]++;
            }
          }
        });
    int[] places = new int[problem.network().size()];
    List<Group> groups = new ArrayList<>();
    byLabel.forEach(
        (label, group) -> {
          int size = group.stream().mapToInt(cluster -> cluster.nodes.length).sum();
          // The proof's rounding grows with the weights in and out, those yet to be added included.
          double trace = traffic[label] + 4 * size * Math.abs(problem.minMu());
          double margin = ProvableMu.margin(size + links[label] / size, trace) + 1e-190;
          groups.add(new Group(problem, group, places, problem.minMu() + margin));
        });
    return groups;
  }

  private int[] labels() {
    List<List<Integer>> ties = new ArrayList<>();
    clusters.forEach(unused -> ties.add(new ArrayList<>()));
    for (ClusterInputs cluster : clusters) {
      for (Inflow inflow : cluster.inflows) {
        if (!inflow.internal && inflow.cell.length > 1 && !inflow.alike()) {
          int other = problem.clusterOf(inflow.cell[0]);
          ties.get(cluster.index).add(other);
          ties.get(other).add(cluster.index);
        }
      }
    }
    return StrongComponents.labels(
        ties.size(), c -> ties.get(c).size(), (c, k) -> ties.get(c).get(k));
  }

  private void forEachWire(Consumer<Wire> action) {
    clusters.forEach(cluster -> cluster.wires.forEach(action));
  }

  double cost() {
    CompensatedSum sum = new CompensatedSum();
    forEachWire(wire -> sum.add(wire.cost()));
    return sum.value();
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    clusters.forEach(cluster -> cluster.addEdits(edits));
    return problem.mirrored(edits);
  }
}
