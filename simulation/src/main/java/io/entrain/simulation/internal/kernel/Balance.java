package io.entrain.simulation.internal.kernel;

import io.entrain.core.internal.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which clusters have a synchronous state. Call each cluster that has one, and each other node, a
 * cell. A cluster has one if all its nodes receive the same total weight from each cell at each
 * delay. Undelayed links inside it are free, if the interaction vanishes between equal states.
 */
final class Balance {
  private static final double TOLERANCE = 1e-12;

  private record Source(int cluster, double delay) {}

  private final RowLinks links;
  private final int[] clusterOf;
  private final boolean vanishes;
  // For each cluster, those whose nodes its own hear differently; itself if it has internal links.
  private final int[][] uneven;
  private final boolean[] alike;
  private final boolean[] synchronous;
  private final int[] component;

  /**
   * Examines the clusters, in time proportional to their links.
   *
   * @param vanishes whether g(x, x) = 0
   * @param identical tells whether a cluster's nodes obey the same equation
   */
  Balance(RowLinks links, List<int[]> clusters, boolean vanishes, Predicate<int[]> identical) {
    this.links = links;
    this.vanishes = vanishes;
    clusterOf = new int[links.size()];
    Arrays.fill(clusterOf, -1);
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int row : clusters.get(cluster)) {
        clusterOf[row] = cluster;
      }
    }
    uneven = new int[clusters.size()][];
    alike = new boolean[clusters.size()];
    synchronous = new boolean[clusters.size()];
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      int[] rows = clusters.get(cluster);
      SortedSet<Integer> cells = new TreeSet<>();
      for (int i = 1; i < rows.length; i++) {
        collectDifferences(rows[i - 1], rows[i], cells);
      }
      alike[cluster] = cells.isEmpty();
      boolean strangersAlike = !cells.remove(-1);
      uneven[cluster] = cells.stream().mapToInt(Integer::intValue).toArray();
      synchronous[cluster] = strangersAlike && identical.test(rows) && equalTotals(rows);
    }
    component =
        StrongComponents.labels(uneven.length, c -> uneven[c].length, (c, i) -> uneven[c][i]);
    passOnFailures();
  }

  /** Returns the cluster of a row, or -1. */
  int clusterOf(int row) {
    return row < clusterOf.length ? clusterOf[row] : -1;
  }

  boolean synchronous(int cluster) {
    return synchronous[cluster];
  }

  /** Returns whether all of a cluster's nodes have the very same links, and so none among them. */
  boolean alike(int cluster) {
    return alike[cluster];
  }

  /** Returns the clusters whose nodes this one's hear differently, in ascending order. */
  int[] uneven(int cluster) {
    return uneven[cluster];
  }

  /** Returns whether the nodes of a cluster hear those of a successor's cluster differently. */
  boolean hearsUnevenly(int cluster, int successor) {
    return Arrays.binarySearch(uneven[cluster], clusterOf[successor]) >= 0;
  }

  /** Returns whether a link of a cluster's node adds nothing while the cluster is synchronous. */
  boolean silent(int cluster, int link) {
    return vanishes && clusterOf[links.successor(link)] == cluster && links.delay(link) == 0;
  }

  /** Returns a cluster's strong component under uneven hearing; those it hears come before. */
  int component(int cluster) {
    return component[cluster];
  }

  /** Returns the synchronous clusters, in groups that uneven hearing joins in either direction. */
  List<int[]> groups() {
    List<List<Integer>> ties =
        Stream.<List<Integer>>generate(ArrayList::new).limit(uneven.length).toList();
    int[] kept = IntStream.range(0, uneven.length).filter(this::synchronous).toArray();
    for (int cluster : kept) {
      for (int heard : uneven[cluster]) {
        ties.get(cluster).add(heard);
        ties.get(heard).add(cluster);
      }
    }
    int[] labels =
        StrongComponents.labels(
            uneven.length, c -> ties.get(c).size(), (c, i) -> ties.get(c).get(i));
    return Arrays.stream(kept)
        .boxed()
        .collect(
            Collectors.groupingBy(cluster -> labels[cluster], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  private void collectDifferences(int row, int other, Set<Integer> cells) {
    int a = links.firstLink(row);
    int b = links.firstLink(other);
    while (a < links.firstLink(row + 1) || b < links.firstLink(other + 1)) {
      int left = a < links.firstLink(row + 1) ? links.successor(a) : Integer.MAX_VALUE;
      int right = b < links.firstLink(other + 1) ? links.successor(b) : Integer.MAX_VALUE;
      if (left != right
          || !close(links.weight(a), links.weight(b))
          || links.delay(a) != links.delay(b)) {
        cells.add(clusterOf[Math.min(left, right)]);
      }
      a += left <= right ? 1 : 0;
      b += right <= left ? 1 : 0;
    }
  }

  private boolean equalTotals(int[] rows) {
    Map<Source, Double> first = totals(rows[0]);
    for (int row : rows) {
      Map<Source, Double> own = totals(row);
      if (own.size() != first.size()
          || !own.entrySet().stream()
              .allMatch(
                  total -> close(total.getValue(), first.getOrDefault(total.getKey(), 0.0)))) {
        return false;
      }
    }
    return true;
  }

  private Map<Source, Double> totals(int row) {
    Map<Source, Double> totals = new HashMap<>();
    for (int link = links.firstLink(row); link < links.firstLink(row + 1); link++) {
      int successor = links.successor(link);
      if (!silent(clusterOf[row], link) && hearsUnevenly(clusterOf[row], successor)) {
        totals.merge(
            new Source(clusterOf[successor], links.delay(link)), links.weight(link), Double::sum);
      }
    }
    return totals;
  }

  // Nodes are interchangeable as sources only if they can move as one.
  private void passOnFailures() {
    BitSet failed = new BitSet();
    IntStream.range(0, uneven.length)
        .boxed()
        .sorted(Comparator.comparingInt(cluster -> component[cluster]))
        .forEachOrdered(
            cluster -> {
              if (!synchronous[cluster]
                  || Arrays.stream(uneven[cluster])
                      .anyMatch(heard -> failed.get(component[heard]))) {
                failed.set(component[cluster]);
              }
            });
    for (int cluster = 0; cluster < uneven.length; cluster++) {
      synchronous[cluster] = !failed.get(component[cluster]);
    }
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.max(a, b);
  }
}
