package io.entrain.lmi.internal;

import io.entrain.core.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The clusters with all nodes that can influence them. The search ends early at the second node
 * that hears too little for the set's μ to reach what is needed, and gives up on a large set.
 */
final class Upstream {
  static final int MAX_LINKS = 100_000;

  private final BitSet seen = new BitSet();
  private int[] queue;
  private int count;
  private boolean refuted;
  private boolean complete;

  /** No link weighs more than {@code heaviest}, which may be infinite. */
  Upstream(Network network, double heaviest, List<int[]> clusters, double needed) {
    queue = new int[16];
    clusters.forEach(cluster -> Arrays.stream(cluster).forEach(this::add));
    long links = 0;
    int weak = 0;
    for (int head = 0; head < count; head++) {
      int node = queue[head];
      int successors = network.successorCount(node);
      // With y on two nodes, μ is at most one's degree plus the weight with which the other hears
      // it.
      weak += heaviest * (successors + 1) < needed ? 1 : 0;
      refuted = weak == 2;
      links += successors;
      if (refuted || links > MAX_LINKS) {
        return;
      }
      for (int index = 0; index < successors; index++) {
        if (network.successorWeight(node, index) > 0) {
          add(network.successor(node, index));
        }
      }
    }
    complete = true;
  }

  private void add(int node) {
    if (!seen.get(node)) {
      seen.set(node);
      if (count == queue.length) {
        queue = Arrays.copyOf(queue, 2 * count);
      }
      queue[count++] = node;
    }
  }

  boolean refuted() {
    return refuted;
  }

  /** Returns the set, unless the search ended early. */
  Optional<int[]> nodes() {
    return complete ? Optional.of(seen.stream().toArray()) : Optional.empty();
  }
}
