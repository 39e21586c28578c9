package io.entrain.core.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Who listens to whom, as compressed sparse rows. The arrays are never changed, and may be longer
 * than the links need.
 *
 * @param start where each node's row begins, and last the number of links
 * @param successors each row's successors, ascending
 * @param weights the weight in each slot, or null if all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; copies would double the memory.
public record Adjacency(
    List<String> names, int[] start, int[] successors, double @Nullable [] weights) {
  /** Returns the key of a link. Keys sort as the rows do. */
  public static long key(int node, int successor) {
    return (long) node << 32 | successor;
  }

  /** Returns the link's slot, or a negative number if it is absent. */
  public int slot(int node, int successor) {
    return Arrays.binarySearch(successors, start[node], start[node + 1], successor);
  }

  public int size() {
    return names.size();
  }

  public String name(int node) {
    return names.get(node);
  }

  public int successorCount(int node) {
    return start[node + 1] - start[node];
  }

  public int successor(int node, int index) {
    return successors[start[node] + index];
  }

  public double successorWeight(int node, int index) {
    return weight(start[node] + index);
  }

  public int[] successors(int node) {
    return Arrays.copyOfRange(successors, start[node], start[node + 1]);
  }

  public double listeningWeight(int node, int successor) {
    int slot = slot(node, successor);
    return slot < 0 ? 0 : weight(slot);
  }

  public double weight(int slot) {
    return weights == null ? 1 : weights[slot];
  }

  /** Returns the listener and successor of a link that is heavier than its mirror image, if any. */
  public Optional<int[]> asymmetry() {
    for (int node = 0; node < size(); node++) {
      for (int slot = start[node]; slot < start[node + 1]; slot++) {
        if (weight(slot) > listeningWeight(/* node= */ successors[slot], /* successor= */ node)) {
          return Optional.of(new int[] {node, successors[slot]});
        }
      }
    }
    return Optional.empty();
  }

  /** Returns these rows with new weights by {@link #key}. A new weight of 0 removes the link. */
  public Adjacency with(SortedMap<Long, Double> edits, boolean weighted) {
    int size = names.size();
    int links = start[size];
    for (Map.Entry<Long, Double> edit : edits.entrySet()) {
      links +=
          (edit.getValue() > 0 ? 1 : 0)
              - (slot((int) (edit.getKey() >>> 32), edit.getKey().intValue()) >= 0 ? 1 : 0);
    }
    long[] keys = edits.keySet().stream().mapToLong(Long::longValue).toArray();
    double[] values = edits.values().stream().mapToDouble(Double::doubleValue).toArray();
    int[] newStart = new int[size + 1];
    int[] newSuccessors = new int[links];
    double[] newWeights = weighted ? new double[links] : null;
    int next = 0;
    int written = 0;
    for (int node = 0; node < size; node++) {
      int slot = start[node];
      while (true) {
        int kept = slot < start[node + 1] ? successors[slot] : Integer.MAX_VALUE;
        int edited =
            next < keys.length && keys[next] >>> 32 == node ? (int) keys[next] : Integer.MAX_VALUE;
        if (kept == Integer.MAX_VALUE && edited == Integer.MAX_VALUE) {
          break;
        }
        if (kept < edited || values[next] > 0) {
          if (newWeights != null) {
            newWeights[written] = kept < edited ? weight(slot) : values[next];
          }
          newSuccessors[written++] = Math.min(kept, edited);
        }
        slot += kept <= edited ? 1 : 0;
        next += edited <= kept ? 1 : 0;
      }
      newStart[node + 1] = written;
    }
    return new Adjacency(names, newStart, newSuccessors, newWeights);
  }
}
