package io.entrain.internal.cli;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;

/** A network with its positions, how it was read, and the options that its tables are read with. */
record LoadedNetwork(String name, NetworkFile file, Network network, ReadOptions options) {
  static final String DESCRIPTION =
      "The network's file, in any format of 'entrain list', or - for standard input.";

  void describe(Summary summary) {
    summary.line(
        "Network",
        name
            + ": "
            + Text.count(network.size(), "node")
            + ", "
            + Text.count(network.linkCount(), "link"));
    summary.line(
        "Direction",
        network.direction() == Direction.LISTENS
            ? "listens: a -> b means that a listens to b"
            : "drives: a -> b means that a drives b");
  }
}
