package io.entrain.core.internal.proof.spectrum;

import io.entrain.core.internal.StrongComponents;
import io.entrain.core.internal.network.Adjacency;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which balanced clusters depend on which. A cluster is tied to another if its nodes hear that
 * one's nodes unequally, since they then get equal inputs only once the other has synchronized. A
 * group is a strongly connected component of the ties.
 */
public final class Ties {
  private final int[] clusterOf;

  /** For each cluster, those to which it is tied, in ascending order. It may be among them. */
  private final int[][] heard;

  private final int[] groups;

  public Ties(Adjacency network, List<int[]> clusters) {
    clusterOf = new int[network.size()];
    Arrays.fill(clusterOf, -1);
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int node : clusters.get(cluster)) {
        clusterOf[node] = cluster;
      }
    }
    heard = clusters.stream().map(nodes -> heardUnequally(network, nodes)).toArray(int[][]::new);
    groups = StrongComponents.labels(heard.length, c -> heard[c].length, (c, k) -> heard[c][k]);
  }

  /** Holds each node against the next, and the last against the first. */
  private int[] heardUnequally(Adjacency network, int[] nodes) {
    IntStream.Builder unequal = IntStream.builder();
    for (int i = 0; i < nodes.length; i++) {
      int next = nodes[(i + 1) % nodes.length];
      for (int index = 0; index < network.successorCount(nodes[i]); index++) {
        int other = network.successor(nodes[i], index);
        if (clusterOf[other] >= 0
            && network.successorWeight(nodes[i], index) != network.listeningWeight(next, other)) {
          unequal.add(clusterOf[other]);
        }
      }
    }
    return unequal.build().sorted().distinct().toArray();
  }

  /** Returns the number of a cluster's group. */
  int group(int cluster) {
    return groups[cluster];
  }

  /** Returns the other clusters to which one is tied, directly or not, in ascending order. */
  public int[] upstream(int cluster) {
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(cluster));
    while (!waiting.isEmpty()) {
      for (int other : heard[waiting.remove()]) {
        if (!reached.get(other)) {
          reached.set(other);
          waiting.add(other);
        }
      }
    }
    reached.clear(cluster);
    return reached.stream().toArray();
  }

  int clusterOf(int node) {
    return clusterOf[node];
  }

  /** Returns whether a link from a cluster's node belongs to a tie within one group. */
  boolean binds(int node, int successor) {
    int own = clusterOf[node];
    int other = clusterOf[successor];
    return other >= 0
        && groups[own] == groups[other]
        && Arrays.binarySearch(heard[own], other) >= 0;
  }
}
