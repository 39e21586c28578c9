package io.entrain.io.internal;

import io.entrain.core.Cluster;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import io.entrain.core.internal.CostTables;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Places;
import io.entrain.io.internal.table.CsvOutput;
import io.entrain.io.internal.text.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The tables that go with a network. Of the options they use the encoding and the decimal mark;
 * whatever else is unclear about one is settled by giving it a header.
 */
public final class Tables {
  private static final Pattern LINKS = named("protect|forbid");
  private static final Pattern CLUSTERS = named("cluster|group|communit|module|partition");
  private static final Pattern COSTS = named("cost");
  private static final Pattern STATES = named("state|initial");
  private static final Pattern ATTRIBUTES = named("attr|node");
  private static final Pattern PARAMETERS = named("param");

  private Tables() {}

  /** Reads positions. Rows for other nodes are passed over, and a node may have no row. */
  public static Positions positions(
      Path file, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    return TableFile.of(file)
        .read(
            options,
            network.size(),
            Places.NAME,
            notices,
            (source, said) -> PositionTable.read(source, network, shared(options), said));
  }

  /** Returns the network with the attributes in a table of its nodes. */
  public static Network attributes(
      Path file, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    return TableFile.of(file)
        .read(
            options,
            -1,
            ATTRIBUTES,
            notices,
            (source, said) -> AttributeTable.read(source, network, shared(options), said));
  }

  /** Reads a list of links between nodes of the network, each once. */
  public static List<Link> links(
      Path file, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    return read(
        file,
        options,
        LINKS,
        notices,
        source -> LinkTables.links(source, network, shared(options)));
  }

  /**
   * Reads the names in each cluster: one name a line, columns of nodes and clusters, or a group for
   * each row.
   */
  public static List<Cluster> clusters(
      Path file, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    return TableFile.of(file)
        .read(
            options, network.size(), CLUSTERS, notices, new ClusterTable(network, shared(options)));
  }

  /** Reads the columns source, target, add and remove. */
  public static List<CostTables.Cost> costs(Path file, Network network, ReadOptions options) {
    return read(
        file,
        options,
        COSTS,
        unused -> {},
        source -> LinkTables.costs(source, network, shared(options)));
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
      Path file,
      Network network,
      List<String> variables,
      ReadOptions options,
      Consumer<CharSequence> notices) {
    return read(
        file,
        options,
        STATES,
        notices,
        source -> StateTable.read(source, network, variables, shared(options)));
  }

  /** Reads the values that nodes have for parameters, by parameter and node. */
  public static Map<String, Map<String, Double>> nodeParameters(
      Path file, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    return TableFile.of(file)
        .read(
            options,
            -1,
            PARAMETERS,
            notices,
            (source, said) -> ParameterTable.read(source, network, shared(options), said));
  }

  /** Writes states so that {@link #states} reads back the very same numbers. */
  public static void writeStates(
      Path file, Network network, List<String> variables, double[] states) {
    AtomicFile.write(file, out -> StateTable.write(new CsvOutput(out), network, variables, states));
  }

  private static <T> T read(
      Path file,
      ReadOptions options,
      Pattern usual,
      Consumer<CharSequence> notices,
      Function<Source, T> reader) {
    return TableFile.of(file)
        .read(options, -1, usual, notices, (source, unused) -> reader.apply(source));
  }

  private static Pattern named(String words) {
    return Pattern.compile("(?i).*(" + words + ").*");
  }

  private static ReadOptions shared(ReadOptions options) {
    ReadOptions shared =
        options
            .fingerprint()
            .map(ReadOptions.defaults()::withFingerprint)
            .orElse(ReadOptions.defaults());
    return options.decimal().map(mark -> shared.withDecimal(mark.toString())).orElse(shared);
  }
}
