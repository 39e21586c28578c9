package io.entrain.internal.cli.network;

import io.entrain.Entrain;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a network is read. */
@Heading("Reading the network")
public final class NetworkOptions {
  private static final String POSITIONS = "positions";
  private static final String LABELS = "labels";
  private static final int MANY_LINKS = 1 << 20;
  private static final Map<String, BiFunction<ReadOptions, String, ReadOptions>> SETTERS =
      Map.ofEntries(
          Map.entry("format", ReadOptions::withFormat),
          Map.entry("columns", ReadOptions::withColumns),
          Map.entry("names", ReadOptions::withNames),
          Map.entry("encoding", ReadOptions::withEncoding),
          Map.entry("delimiter", ReadOptions::withDelimiter),
          Map.entry("decimal", ReadOptions::withDecimal),
          Map.entry("variable", ReadOptions::withVariable),
          Map.entry("slice", ReadOptions::withSlice),
          Map.entry(LABELS, (options, file) -> options.withLabels(Path.of(file))),
          Map.entry("weighted", (options, on) -> options.withWeighted(Boolean.parseBoolean(on))),
          Map.entry(
              "undirected", (options, on) -> options.withUndirected(Boolean.parseBoolean(on))),
          Map.entry("header", (options, answer) -> options.withHeader(yes(answer))));

  @Option(
      names = "--direction",
      paramLabel = "listens|drives",
      description =
          "What a -> b means: a listens to b (default, as in the paper), or a drives b (synapses, regulation).")
  @Nullable Direction direction;

  @Option(
      names = "--weighted",
      description = "Use the file's weights in the coupling; a plan then changes weights.")
  boolean weighted;

  @Option(names = "--undirected", description = "Count each link both ways.")
  boolean undirected;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The file's format, if not recognized; see 'entrain list'.")
  @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "S,T[,W]",
      description = "The source, target and weight columns: names, or numbers from 1.")
  @Nullable String columns;

  @Option(
      names = "--names",
      paramLabel = "id|label|ATTRIBUTE",
      description = "Where the nodes' names come from.")
  @Nullable String names;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The matrix or sheet, in a file that holds several.")
  @Nullable String variable;

  @Option(
      names = "--slice",
      paramLabel = "N|mean",
      description = "One matrix of a stack, counted from 1, or the mean of them all.")
  @Nullable String slice;

  @Option(names = "--labels", paramLabel = "FILE", description = "A name for each row of a matrix.")
  @Nullable String labels;

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description = "A table of nodes with x,y[,z] or latitude,longitude.")
  @Nullable String positions;

  @Option(
      names = "--lengths",
      paramLabel = "FILE",
      description = "The links' lengths, for delays and costs (default: the network's file).")
  @Nullable String lengths;

  @Option(
      names = "--attributes",
      paramLabel = "FILE",
      description = "A table of nodes with any columns, for cost models.")
  @Nullable String attributes;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row names the columns, if unclear.")
  @Nullable String header;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab or space, if unclear.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, if unclear.")
  @Nullable String decimal;

  @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, if unclear.")
  @Nullable String encoding;

  /** Returns the options that were given, as a plan records them. */
  public Map<String, String> given() {
    Map<String, @Nullable String> all = new HashMap<>();
    all.put("format", format);
    all.put("columns", columns);
    all.put("names", names);
    all.put(POSITIONS, positions);
    all.put("lengths", lengths);
    all.put("attributes", attributes);
    all.put("header", header);
    all.put("variable", variable);
    all.put("slice", slice);
    all.put(LABELS, labels);
    all.put("weighted", weighted ? "true" : null);
    all.put("undirected", undirected ? "true" : null);
    all.put("delimiter", delimiter);
    all.put("decimal", decimal);
    all.put("encoding", encoding);
    Map<String, String> given = new TreeMap<>();
    all.forEach((key, value) -> Optional.ofNullable(value).ifPresent(text -> given.put(key, text)));
    return given;
  }

  public boolean weighted() {
    return weighted;
  }

  public ReadOptions readOptions() {
    return readOptions(given(), direction);
  }

  public LoadedNetwork load(BaseCommand command, String file) {
    return load(command, file, readOptions());
  }

  /** Reads the network, and as release 1.0 did if only that gives a stored sweep's fingerprint. */
  public LoadedNetwork load(BaseCommand command, String file, Optional<String> fingerprint) {
    return load(
        command, file, fingerprint.map(readOptions()::withFingerprint).orElse(readOptions()));
  }

  /** Reads the network as a plan's was read, except where the user says otherwise. */
  public LoadedNetwork loadFor(
      Map<String, String> recorded,
      Direction planned,
      String fingerprint,
      BaseCommand command,
      String file) {
    Direction meaning = direction != null ? direction : planned;
    Map<String, String> merged = new HashMap<>(recorded);
    merged.computeIfPresent(LABELS, (key, path) -> located(path, file));
    merged.putAll(given());
    try {
      return load(command, file, readOptions(merged, meaning).withFingerprint(fingerprint));
    } catch (InputException asRecorded) {
      // The same network may have been saved in another form since.
      merged.keySet().retainAll(Set.of("weighted", "undirected"));
      merged.putAll(given());
      try {
        if (new File(file).isFile()) {
          ReadOptions plain = readOptions(merged, meaning).withFingerprint(fingerprint);
          LoadedNetwork loaded = load(command, file, plain);
          if (!recorded.containsKey(LABELS) || loaded.fingerprint().equals(fingerprint)) {
            return loaded;
          }
        }
      } catch (InputException alsoPlainly) {
        asRecorded.addSuppressed(alsoPlainly);
      }
      throw asRecorded;
    }
  }

  // A plan may be used from another folder than it was made in.
  private static String located(String recorded, String network) {
    File beside = new File(new File(network).getParentFile(), new File(recorded).getName());
    return !new File(recorded).exists() && beside.exists() ? beside.getPath() : recorded;
  }

  private LoadedNetwork load(BaseCommand command, String file, ReadOptions asked) {
    // Only a cost model or a written network needs them; verify takes its cost model from the plan.
    ReadOptions options =
        asked.withAttributesNeeded(
            command.given("--cost")
                || command.given("--rewired")
                || (command.takes("--rewired") && command.takes("--out"))
                || (command.takes("--cost") && asked.fingerprint().isPresent()));
    if (lengths != null
        && command.takes("--speed")
        && !command.given("--speed")
        && !command.given("--cost")) {
      throw new InputException("--lengths needs --speed V, which turns them into delays");
    }
    Entrain entrain = command.entrain();
    boolean piped = file.equals("-");
    String name = piped ? "standard input" : file;
    NetworkFile read =
        piped
            ? entrain.read(command.console().in, name, options)
            : entrain.read(Path.of(file), options);
    read.notices().forEach(command.console()::notice);
    Network network =
        positions == null
            ? read.network()
            : entrain.readPositions(Path.of(positions), read.network(), options);
    if (lengths != null) {
      network = entrain.networks().readLengths(Path.of(lengths), network, options);
    }
    if (attributes != null) {
      network = entrain.networks().readAttributes(Path.of(attributes), network, options);
    }
    LoadedNetwork loaded = new LoadedNetwork(name, read, network, options);
    if (network.linkCount() > MANY_LINKS) {
      // A plan will want the fingerprint, which another core can compute while the planner starts.
      Thread thread = new Thread(loaded::fingerprint, "entrain-fingerprint");
      thread.setDaemon(true);
      thread.start();
    }
    return loaded;
  }

  private static ReadOptions readOptions(Map<String, String> values, @Nullable Direction meaning) {
    ReadOptions options =
        meaning == null ? ReadOptions.defaults() : ReadOptions.defaults().withDirection(meaning);
    for (Map.Entry<String, String> value : values.entrySet()) {
      options =
          SETTERS
              .getOrDefault(value.getKey(), (same, unused) -> same)
              .apply(options, value.getValue());
    }
    return options;
  }

  private static boolean yes(String answer) {
    if (!answer.matches("(?i)yes|no")) {
      throw new InputException("--header must be yes or no, not '" + answer + "'");
    }
    return answer.equalsIgnoreCase("yes");
  }
}
