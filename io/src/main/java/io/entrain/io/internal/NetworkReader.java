package io.entrain.io.internal;

import static java.util.Objects.requireNonNull;

import io.entrain.core.InputException;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.text.Source;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Reads a network in any of the given formats. */
public final class NetworkReader {
  /** The format of a file that no other format recognizes. */
  static final String DEFAULT_FORMAT = "edges";

  private final SortedMap<String, NetworkFormat> formats;

  public NetworkReader(Map<String, NetworkFormat> formats) {
    this.formats = new TreeMap<>(formats);
  }

  /** Reads a file, which may be a pipe. */
  public NetworkFile read(Path file, ReadOptions options) {
    try (Source source = Source.open(file, options)) {
      return read(source, options);
    }
  }

  /** Reads a stream, which stays open. */
  public NetworkFile read(InputStream in, String displayName, ReadOptions options) {
    try (Source source = Source.of(in, displayName, options)) {
      return read(source, options);
    }
  }

  private NetworkFile read(Source source, ReadOptions options) {
    try {
      String name = options.format().map(this::named).orElseGet(() -> recognize(source, options));
      return read(name, source, options);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new InputException(
          source.name()
              + " does not fit in Java's heap of "
              + megabytes
              + " MB; raise it, for example with JAVA_OPTS=-Xmx"
              + Math.max(1, (4 * megabytes + 1023) >> 10)
              + "g",
          e);
    }
  }

  // A frame of its own, so that nothing holds on to the links when memory has run out.
  private NetworkFile read(String format, Source source, ReadOptions options) {
    Reading reading = new Reading(source, options);
    requireNonNull(formats.get(format)).read(source, options, reading);
    return reading.finish(format);
  }

  private String named(String name) {
    if (formats.containsKey(name)) {
      return name;
    }
    return first(format -> format.extensions().contains(name))
        .orElseThrow(
            () ->
                new InputException(
                    "unknown --format '" + name + "'; use " + String.join(", ", formats.keySet())));
  }

  private String recognize(Source source, ReadOptions options) {
    if (source.head(1).length == 0) {
      throw source.error("the file is empty");
    }
    return first(format -> format.hasSignature(source.start()))
        .or(() -> first(format -> format.extensions().contains(source.extension())))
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
