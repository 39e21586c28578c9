package io.entrain.io.internal.write;

import static java.util.Objects.requireNonNull;

import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.io.internal.Places.Axis;
import io.entrain.io.internal.text.Padding;
import io.entrain.io.internal.text.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network as a file has it: links from source to target, sorted, whichever way they point. */
public final class WrittenNetwork {
  private final Network network;
  private final int[] start;
  private final int[] targets;
  private final BitSet linked = new BitSet();
  private final @Nullable Positions positions;

  public WrittenNetwork(Network network) {
    this.network = network;
    positions = network.positions().orElse(null);
    boolean listens = network.direction() == Direction.LISTENS;
    start = new int[network.size() + 1];
    targets = new int[listens ? 0 : network.linkCount()];
    for (int node = 0; node < network.size(); node++) {
      for (int successor : network.successors(node)) {
        linked.set(node);
        linked.set(successor);
        start[(listens ? node : successor) + 1]++;
      }
    }
    for (int node = 0; node < network.size(); node++) {
      start[node + 1] += start[node];
    }
    if (!listens) {
      transpose();
    }
  }

  int size() {
    return network.size();
  }

  /** Returns a name, which has to be one that a reader would not trim. */
  String name(int node) {
    String name = network.name(node);
    if (name.isEmpty() || name.indexOf(0) >= 0 || Padding.trim(name).length() != name.length()) {
      throw new InputException(
          "cannot write the name "
              + Source.quote(name)
              + ": in a file a name is not empty, has no zero byte and no space at its ends");
    }
    return name;
  }

  int[] targets(int source) {
    return network.direction() == Direction.LISTENS
        ? network.successors(source)
        : Arrays.copyOfRange(targets, start[source], start[source + 1]);
  }

  boolean isIsolated(int node) {
    return !linked.get(node);
  }

  boolean weighted() {
    return network.weighted();
  }

  double weight(int source, int target) {
    return network.weight(source, target);
  }

  /** Returns the axes of the positions, if there are any. */
  List<Axis> axes() {
    return positions == null ? List.of() : Axis.of(positions.geometry());
  }

  /** Returns a node's coordinates, or none. */
  double[] position(int node) {
    double[] position =
        new double[positions != null && positions.has(node) ? positions.geometry().dimension() : 0];
    Arrays.setAll(position, axis -> requireNonNull(positions).coordinate(node, axis));
    return position;
  }

  private void transpose() {
    int[] next = start.clone();
    for (int node = 0; node < network.size(); node++) {
      for (int successor : network.successors(node)) {
        targets[next[successor]++] = node;
      }
    }
  }
}
