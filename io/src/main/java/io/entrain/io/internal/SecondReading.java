package io.entrain.io.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Most uses of a large file need none of its attributes. Those that do read it a second time. */
final class SecondReading {
  static final long LARGE_BYTES = 1 << 21;

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  private SecondReading() {}

  /** Returns a refusal in place of a second reading, if the user needs no values from a stream. */
  static Optional<Supplier<AttributeStore>> ofStream(String name, ReadOptions options) {
    return options.attributesNeeded()
        ? Optional.empty()
        : Optional.of(
            () -> {
              throw new InputException(
                  "the attributes in "
                      + name
                      + " were not kept, since they were said not to be needed");
            });
  }

  /**
   * Returns a way to a large file's attributes, which refuses a file that is no longer as it is
   * now.
   */
  static Optional<Supplier<AttributeStore>> of(
      Path file, ReadOptions options, Function<Path, Network> reader) {
    Optional<Stamp> first = stamp(file);
    if (first.isEmpty()) {
      return ofStream(file.toString(), options);
    }
    if (first.get().size() < LARGE_BYTES) {
      return Optional.empty();
    }
    Runnable requireSame =
        () -> {
          if (!stamp(file).equals(first)) {
            throw new InputException(
                "cannot read the attributes in "
                    + file
                    + ": the file has changed or gone since its links were read; read it again");
          }
        };
    return Optional.of(
        AttributeStore.once(
            () -> {
              requireSame.run();
              AttributeStore attributes = NetworkAccess.attributes(reader.apply(file));
              requireSame.run();
              return attributes;
            }));
  }

  // Opened again, /dev/stdin may go on where it stopped.
  private static Optional<Stamp> stamp(Path file) {
    try {
      BasicFileAttributes known = Files.readAttributes(file, BasicFileAttributes.class);
      return known.isRegularFile() && !file.startsWith("/dev/fd") && !file.startsWith("/dev/stdin")
          ? Optional.of(new Stamp(known.size(), known.lastModifiedTime(), known.fileKey()))
          : Optional.empty();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
