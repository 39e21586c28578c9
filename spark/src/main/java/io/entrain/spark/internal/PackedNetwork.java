package io.entrain.spark.internal;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.Adjacency;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network as plain values, with its weights, lengths and positions where they are needed. */
final class PackedNetwork implements Serializable {
  private static final long serialVersionUID = 1;

  private final Direction direction;
  private final String[] names;
  private final int[] start;
  private final int[] successors;
  private final double @Nullable [] weights;
  private final @Nullable PackedNetwork lengths;
  private final Positions.@Nullable Geometry geometry;
  private final double[] coordinates;

  PackedNetwork(Network network, boolean withWeights, boolean withLengths) {
    direction = network.direction();
    names = network.names().toArray(String[]::new);
    start = new int[network.size() + 1];
    successors = new int[network.linkCount()];
    weights = withWeights ? new double[network.linkCount()] : null;
    int slot = 0;
    for (int node = 0; node < network.size(); node++) {
      for (int index = 0; index < network.successorCount(node); index++, slot++) {
        successors[slot] = network.successor(node, index);
        if (weights != null) {
          weights[slot] = network.successorWeight(node, index);
        }
      }
      start[node + 1] = slot;
    }
    lengths =
        network
            .lengths()
            .filter(unused -> withLengths)
            .map(table -> new PackedNetwork(table, true, false))
            .orElse(null);
    Optional<Positions> positions = network.positions().filter(unused -> withLengths);
    geometry = positions.map(Positions::geometry).orElse(null);
    coordinates = positions.map(known -> coordinates(known, network.size())).orElse(new double[0]);
  }

  Network unpack() {
    Network network =
        NetworkAccess.of(direction, new Adjacency(List.of(names), start, successors, weights));
    network = lengths == null ? network : network.withLengths(lengths.unpack());
    return geometry == null ? network : network.withPositions(new Positions(geometry, coordinates));
  }

  private static double[] coordinates(Positions positions, int nodes) {
    int axes = positions.geometry().dimension();
    return IntStream.range(0, nodes * axes)
        .mapToDouble(i -> positions.coordinate(i / axes, i % axes))
        .toArray();
  }
}
