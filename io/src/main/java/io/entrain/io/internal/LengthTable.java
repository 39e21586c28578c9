package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.io.ReadOptions;
import java.nio.file.Path;

/** The lengths of links, read as the weights of a network and matched to another's nodes. */
public final class LengthTable {
  private LengthTable() {}

  public static Network read(
      NetworkReader reader, Path file, Network network, ReadOptions options) {
    Network table =
        reader.read(file, ReadOptions.defaults().withDirection(network.direction())).network();
    NetworkBuilder lengths = Network.builder(network.direction());
    network.names().forEach(lengths::node);
    table
        .links()
        .forEach(
            link ->
                lengths.link(
                    network.name(network.node(link.source())),
                    network.name(network.node(link.target())),
                    table.weight(table.node(link.source()), table.node(link.target()))));
    return lengths.build();
  }
}
