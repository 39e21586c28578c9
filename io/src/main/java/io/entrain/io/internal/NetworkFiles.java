package io.entrain.io.internal;

import io.entrain.core.Cluster;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.message.Dialect;
import io.entrain.core.internal.message.Phrase;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.format.NetworkFormat;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The module's entry point for networks: reads and writes them, and the tables that go with them.
 */
public final class NetworkFiles {
  private final NetworkReader reader;
  private final Consumer<CharSequence> notices;

  /** Takes the formats by name, and the words and the receiver of what a user should know. */
  public NetworkFiles(
      Map<String, NetworkFormat> formats, Dialect dialect, Consumer<String> listener) {
    reader = new NetworkReader(formats, dialect);
    notices = notice -> listener.accept(Phrase.say(notice, dialect));
  }

  public NetworkFile read(Path file, ReadOptions options) {
    return reader.read(file, options);
  }

  public NetworkFile read(InputStream in, String name, ReadOptions options) {
    return reader.read(in, name, options);
  }

  public Positions positions(Path file, Network network, ReadOptions options) {
    return Tables.positions(file, network, options, notices);
  }

  public Network attributes(Path file, Network network, ReadOptions options) {
    return Tables.attributes(file, network, options, notices);
  }

  public Network lengths(Path file, Network network, ReadOptions options) {
    return LengthTable.read(reader, file, network, options, notices);
  }

  public List<Cluster> clusters(Path file, Network network, ReadOptions options) {
    return Tables.clusters(file, network, options, notices);
  }

  public List<Link> links(Path file, Network network, ReadOptions options) {
    return Tables.links(file, network, options, notices);
  }

  public double[] states(Path file, Network network, List<String> variables, ReadOptions options) {
    return Tables.states(file, network, variables, options, notices);
  }

  public Map<String, Map<String, Double>> nodeParameters(
      Path file, Network network, ReadOptions options) {
    return Tables.nodeParameters(file, network, options, notices);
  }

  public void writeStates(Path file, Network network, List<String> variables, double[] states) {
    Tables.writeStates(file, network, variables, states);
  }

  public void requireWritable(Path file) {
    NetworkWriter.checkExtension(file);
  }

  public void write(Network network, Path file) {
    NetworkWriter.write(network, file, notices);
  }
}
