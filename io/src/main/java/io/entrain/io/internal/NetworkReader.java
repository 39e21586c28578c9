package io.entrain.io.internal;

import static java.util.Objects.requireNonNull;

import io.entrain.core.InputException;
import io.entrain.core.internal.message.Dialect;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.binary.BinaryKind;
import io.entrain.io.internal.format.NetworkFormat;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.reading.Weighting;
import io.entrain.io.internal.text.Purpose;
import io.entrain.io.internal.text.Source;
import io.entrain.io.internal.text.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a network in any of the given formats. */
public final class NetworkReader {
  /** The format of a file that no other format recognizes. */
  static final String DEFAULT_FORMAT = "edges";

  private final SortedMap<String, NetworkFormat> formats;
  private final Dialect dialect;

  public NetworkReader(Map<String, NetworkFormat> formats) {
    this(formats, Dialect.COMMAND);
  }

  /** Takes the formats by name, and the words in which a file's notices are to be. */
  NetworkReader(Map<String, NetworkFormat> formats, Dialect dialect) {
    this.formats = new TreeMap<>(formats);
    this.dialect = dialect;
  }

  /** Reads a file, which may be a pipe. */
  public NetworkFile read(Path file, ReadOptions options) {
    if (options.fingerprint().isPresent()
        && Files.exists(file)
        && !Files.isRegularFile(file)
        && !Files.isDirectory(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, file.toString(), options);
      } catch (IOException e) {
        throw new InputException("cannot read " + file + ": " + Source.reason(e), e);
      }
    }
    return asWanted(
        options,
        purpose -> {
          Optional<Supplier<AttributeStore>> again =
              SecondReading.of(
                  file,
                  options,
                  path ->
                      read(Source.open(path, options).readFor(purpose), options).file().network());
          return read(Source.open(file, options).readFor(purpose), options, again).file();
        });
  }

  /** Reads a stream, which stays open. */
  public NetworkFile read(InputStream in, String name, ReadOptions options) {
    if (options.fingerprint().isEmpty()) {
      return read(Source.of(in, name, options), options, SecondReading.ofStream(name, options))
          .file();
    }
    try (Spool copy = Spool.of(in)) {
      return asWanted(
          options,
          purpose ->
              read(
                      Source.open(copy.file(), name, options).readFor(purpose),
                      options,
                      SecondReading.ofStream(name, options))
                  .file());
    } catch (IOException e) {
      throw new InputException(name + ": " + Source.reason(e), e);
    }
  }

  /** A file as it was read, and whether its nodes were the rows of a matrix. */
  record Result(NetworkFile file, boolean matrix) {}

  /** Reads a source, and closes it. */
  Result read(Source opened, ReadOptions options) {
    return read(opened, options, Optional.empty());
  }

  private Result read(
      Source opened, ReadOptions options, Optional<Supplier<AttributeStore>> again) {
    try (Source source = opened) {
      return source.withinHeap(() -> read(formatOf(source, options), source, options, again));
    }
  }

  private static NetworkFile asWanted(ReadOptions options, Function<Purpose, NetworkFile> reader) {
    if (options.fingerprint().isEmpty()) {
      return reader.apply(Purpose.NETWORK);
    }
    // No release whose reading has changed could take a slice.
    for (Purpose purpose :
        options.slice().isPresent()
            ? List.of(Purpose.NETWORK)
            : List.of(Purpose.NETWORK, Purpose.FIRST_RELEASE)) {
      Optional<NetworkFile> wanted = wanted(options, () -> reader.apply(purpose));
      if (wanted.isPresent()) {
        return purpose == Purpose.NETWORK
            ? wanted.get()
            : withNotice(
                wanted.get(),
                "the file was read as release "
                    + (wanted.get().encoding().startsWith("binary") ? "1.1" : "1.0")
                    + " read it for this plan or sweep; a new one would be made from a corrected reading");
      }
    }
    // Read anew, so that two large networks are never held at once.
    return reader.apply(Purpose.NETWORK);
  }

  private static Optional<NetworkFile> wanted(ReadOptions options, Supplier<NetworkFile> reader) {
    try {
      return Optional.of(reader.get())
          .filter(
              file ->
                  Weighting.fingerprint(file.network(), options)
                      .equals(options.fingerprint().orElseThrow()));
    } catch (InputException notThisReading) {
      return Optional.empty();
    }
  }

  private static NetworkFile withNotice(NetworkFile file, String notice) {
    return new NetworkFile(
        file.network(),
        file.format(),
        file.encoding(),
        file.columns(),
        file.names(),
        file.selfLoops(),
        file.duplicates(),
        Stream.concat(Stream.of(notice), file.notices().stream()).toList());
  }

  // A frame of its own, so that nothing holds on to the links when memory has run out.
  private Result read(
      String format, Source source, ReadOptions options, Optional<Supplier<AttributeStore>> again) {
    Reading reading =
        new Reading(
            source,
            options,
            (rows, notices) ->
                LabelTable.read(options.labels().orElseThrow(), rows, options, notices),
            again);
    requireNonNull(formats.get(format)).read(source, options, reading);
    boolean binary = source.container().isPresent();
    Map<Setting, Boolean> unused = new LinkedHashMap<>();
    unused.put(
        Setting.COLUMNS,
        !options.columns().isEmpty()
            && (binary ? reading.isMatrix() : !format.equals(DEFAULT_FORMAT)));
    unused.put(
        Setting.NAMES,
        options.names().filter(chosen -> !chosen.equals("id")).isPresent()
            && !reading.describesNames());
    unused.put(Setting.VARIABLE, options.variable().isPresent() && !binary);
    unused.put(Setting.SLICE, options.slice().isPresent() && (!binary || format.equals("excel")));
    unused.put(Setting.LABELS, options.labels().isPresent() && !reading.isMatrix());
    unused.forEach(
        (option, idle) -> {
          if (idle) {
            reading.notice(Message.of("%s has no effect on the format %s", option, format));
          }
        });
    return new Result(reading.finish(format, source.encoding(), dialect), reading.isMatrix());
  }

  private String formatOf(Source source, ReadOptions options) {
    Optional<String> asked = options.format().map(this::named);
    Optional<BinaryKind> kind = BinaryKind.of(source);
    Optional<String> found =
        kind.flatMap(unused -> first(format -> format.binaryKind().equals(kind)));
    // A sheet or an array may still be said to be an edge list or a matrix.
    boolean agrees =
        asked.isEmpty()
            || (found.isPresent()
                ? asked.equals(found) || List.of(DEFAULT_FORMAT, "matrix").contains(asked.get())
                : requireNonNull(formats.get(asked.get())).binaryKind().isEmpty());
    if (!agrees) {
      throw source.error(
          Message.of(
              "the file is %s, not %s; leave out %s",
              found.map(name -> "in the format " + name).orElse("text"),
              asked.get(),
              Setting.FORMAT));
    }
    return found.or(() -> asked).orElseGet(() -> recognize(source, options));
  }

  private String named(String name) {
    if (formats.containsKey(name)) {
      return name;
    }
    return first(format -> format.extensions().contains(name))
        .orElseThrow(
            () ->
                new InputException(
                    Message.of(
                        "unknown %s '%s'; use %s",
                        Setting.FORMAT, name, String.join(", ", formats.keySet()))));
  }

  private String recognize(Source source, ReadOptions options) {
    if (source.head(1).length == 0) {
      throw source.error("the file is empty");
    }
    return first(format -> format.hasSignature(source.start()))
        .or(
            () ->
                first(
                    format ->
                        format.binaryKind().isEmpty()
                            && format.extensions().contains(source.extension())))
        .orElseGet(
            () -> {
              ForeignFormats.refuse(source, formats.keySet());
              return first(format -> format.hasShape(source, options)).orElse(DEFAULT_FORMAT);
            });
  }

  private Optional<String> first(Predicate<NetworkFormat> test) {
    for (Map.Entry<String, NetworkFormat> entry : formats.entrySet()) {
      if (test.test(entry.getValue())) {
        return Optional.of(entry.getKey());
      }
    }
    return Optional.empty();
  }
}
