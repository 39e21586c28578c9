package io.entrain;

import io.entrain.core.Cluster;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.message.Dialect;
import io.entrain.internal.Registry;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.NetworkFiles;
import io.entrain.io.internal.table.Headers;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes networks, and the tables that go with them. */
public final class Networks {
  private final NetworkFiles files;

  Networks(Registry registry, Listener listener) {

    files =
        new NetworkFiles(
            registry.formats(),
            listener.speaksCommandLine() ? Dialect.COMMAND : Dialect.JAVA,
            listener::notice);
  }

  /**
   * Reads clusters: a name a line, columns of nodes and their clusters, or a group for each row.
   * Among several groups, one of a single node is passed over with a notice.
   */
  public List<List<String>> readClusters(Path file, Network network, ReadOptions options) {
    return readNamedClusters(file, network, options).stream().map(Cluster::nodes).toList();
  }

  /** Reads clusters as {@link #readClusters} does, with the names that the file gives them. */
  public List<Cluster> readNamedClusters(Path file, Network network, ReadOptions options) {
    return files.clusters(file, network, options);
  }

  /** Reads a list of links between nodes of the network, such as those to protect or forbid. */
  public List<Link> readLinks(Path file, Network network, ReadOptions options) {
    return files.links(file, network, options);
  }

  /** Reads a row for each node, and returns every variable of node 0, then of node 1, and so on. */
  public double[] readStates(
      Path file, Network network, List<String> variables, ReadOptions options) {
    return files.states(file, network, variables, options);
  }

  /** Writes states so that {@link #readStates} gives the very same numbers. */
  public void writeStates(Path file, Network network, List<String> variables, double[] states) {
    files.writeStates(file, network, variables, states);
  }

  /**
   * Reads a column {@code node} and a column for each parameter, and returns the values by
   * parameter and node. An empty cell gives no value.
   */
  public Map<String, Map<String, Double>> readNodeParameters(
      Path file, Network network, ReadOptions options) {
    return files.nodeParameters(file, network, options);
  }

  /**
   * Reads as the shorter form does, with the parameters spelled as the model spells them, whatever
   * their letter case.
   */
  public Map<String, Map<String, Double>> readNodeParameters(
      Path file, Network network, NodeModel model, ReadOptions options) {
    List<String> known = List.copyOf(model.parameters().keySet());
    Map<String, Map<String, Double>> read = readNodeParameters(file, network, options);
    Map<String, Map<String, Double>> spelled = new LinkedHashMap<>();
    read.forEach(
        (header, values) -> {
          int at = Headers.named(known, header);
          boolean taken =
              at < 0 || read.containsKey(known.get(at)) || spelled.containsKey(known.get(at));
          spelled.put(taken ? header : known.get(at), values);
        });
    return spelled;
  }

  /**
   * Returns the network with the attributes in a table of {@code node} and any columns. They
   * replace those of the same names.
   */
  public Network readAttributes(Path file, Network network, ReadOptions options) {
    return files.attributes(file, network, options);
  }

  /** Returns the network with the lengths in an edge list or a matrix, in any known format. */
  public Network readLengths(Path file, Network network, ReadOptions options) {
    return network.withLengths(files.lengths(file, network, options));
  }

  /**
   * Refuses a file whose extension names no format in which a network is written. Call it before
   * long work whose result is to go there.
   */
  public void requireWritable(Path file) {
    files.requireWritable(file);
  }

  NetworkFile file(Path file, ReadOptions options) {
    return files.read(file, options);
  }

  NetworkFile file(InputStream stream, String name, ReadOptions options) {
    return files.read(stream, name, options);
  }

  Network withPositions(Path file, Network network, ReadOptions options) {
    return network.withPositions(files.positions(file, network, options));
  }

  void write(Network network, Path file) {
    files.write(network, file);
  }
}
