package io.entrain;

import io.entrain.core.Network;
import io.entrain.core.internal.JavaTerms;
import io.entrain.internal.Registry;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.NetworkReader;
import io.entrain.io.internal.NetworkWriter;
import io.entrain.io.internal.Tables;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads and writes networks, and the tables that go with them. */
public final class Networks {
  private final Registry registry;
  private final Listener listener;

  Networks(Registry registry, Listener listener) {
    this.listener = listener;
    this.registry = registry;
  }

  NetworkFile file(Path file, ReadOptions options) {
    return worded(new NetworkReader(registry.formats()).read(file, options));
  }

  NetworkFile file(InputStream stream, String name, ReadOptions options) {
    return worded(new NetworkReader(registry.formats()).read(stream, name, options));
  }

  Network withPositions(Path file, Network network, ReadOptions options) {
    return network.withPositions(Tables.positions(file, network, options));
  }

  void write(Network network, Path file) {
    NetworkWriter.write(network, file);
  }

  private NetworkFile worded(NetworkFile read) {
    return listener.speaksCommandLine()
        ? read
        : new NetworkFile(
            read.network(),
            read.format(),
            read.encoding(),
            read.columns(),
            read.names(),
            read.selfLoops(),
            read.duplicates(),
            read.notices().stream().map(JavaTerms::of).toList());
  }
}
