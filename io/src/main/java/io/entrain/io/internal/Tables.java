package io.entrain.io.internal;

import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import io.entrain.core.internal.CostTables;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.text.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The tables that go with a network. Of the options they use the encoding and the decimal mark;
 * whatever else is unclear about one is settled by giving it a header.
 */
public final class Tables {

  private Tables() {}

  /** Reads positions. Rows for other nodes are passed over, and a node may have no row. */
  public static Positions positions(Path file, Network network, ReadOptions options) {
    return read(file, options, source -> PositionTable.read(source, network, shared(options)));
  }

  /** Reads a list of links between nodes of the network, each once. */
  public static List<Link> links(Path file, Network network, ReadOptions options) {
    return read(file, options, source -> LinkTables.links(source, network, shared(options)));
  }

  /** Reads the names in each cluster: one name a line, or columns of nodes and clusters. */
  public static List<List<String>> clusters(Path file, Network network, ReadOptions options) {
    return read(file, options, source -> ClusterTable.read(source, network, shared(options)));
  }

  /** Reads the columns source, target, add and remove. */
  public static List<CostTables.Cost> costs(Path file, Network network, ReadOptions options) {
    return read(file, options, source -> LinkTables.costs(source, network, shared(options)));
  }

  /** Reads costs under the options of a cost model. */
  public static List<CostTables.Cost> costs(Path file, Network network, Options options) {
    ReadOptions read = ReadOptions.defaults();
    read =
        options.values().containsKey("encoding")
            ? read.withEncoding(options.text("encoding"))
            : read;
    read =
        options.values().containsKey("decimal") ? read.withDecimal(options.text("decimal")) : read;
    return costs(file, network, read);
  }

  /** Reads every variable of node 0, then of node 1, and so on. Every node must have a row. */
  public static double[] states(
      Path file, Network network, List<String> variables, ReadOptions options) {
    return read(
        file, options, source -> StateTable.read(source, network, variables, shared(options)));
  }

  /** Reads the values that nodes have for parameters, by parameter and node. */
  public static Map<String, Map<String, Double>> nodeParameters(
      Path file, Network network, ReadOptions options) {
    return read(file, options, source -> ParameterTable.read(source, network, shared(options)));
  }

  /** Writes states so that {@link #states} reads back the very same numbers. */
  public static void writeStates(
      Path file, Network network, List<String> variables, double[] states) {
    AtomicFile.write(file, out -> StateTable.write(new CsvOutput(out), network, variables, states));
  }

  private static <T> T read(Path file, ReadOptions options, Function<Source, T> reader) {
    try (Source source = Source.open(file, options)) {
      return reader.apply(source);
    }
  }

  private static ReadOptions shared(ReadOptions options) {
    return options
        .decimal()
        .map(mark -> ReadOptions.defaults().withDecimal(mark.toString()))
        .orElse(ReadOptions.defaults());
  }
}
