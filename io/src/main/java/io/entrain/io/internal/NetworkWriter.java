package io.entrain.io.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.io.internal.write.DotWriter;
import io.entrain.io.internal.write.EdgeListWriter;
import io.entrain.io.internal.write.GraphMlWriter;
import io.entrain.io.internal.write.MatWriter;
import io.entrain.io.internal.write.NpyWriter;
import io.entrain.io.internal.write.WrittenNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes a network in the format that the file's extension names. */
public final class NetworkWriter {
  private interface Format {
    void write(WrittenNetwork network, AtomicFile out) throws IOException;
  }

  private NetworkWriter() {}

  /** Refuses a file whose extension names no format that we write. A device or pipe gets CSV. */
  public static void checkExtension(Path file) {
    format(file);
  }

  public static void write(Network network, Path file) {
    write(network, file, unused -> {});
  }

  /** Writes the network, whole or not at all, with links in the direction of the user's file. */
  static void write(Network network, Path file, Consumer<CharSequence> notices) {
    Format format = format(file);
    try (AtomicFile out = AtomicFile.open(file)) {
      format.write(new WrittenNetwork(network, notice -> notices.accept(file + " " + notice)), out);
      out.commit();
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  private static Format format(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    boolean stream =
        extension.isEmpty()
            && !Files.isDirectory(file)
            && Files.exists(file)
            && (file.startsWith("/dev") || !Files.isRegularFile(file));
    return switch (stream ? ".csv" : extension) {
      case ".csv" -> (network, out) -> EdgeListWriter.write(network, out.writer());
      case ".graphml" -> (network, out) -> GraphMlWriter.write(network, out.writer());
      case ".dot", ".gv" -> (network, out) -> DotWriter.write(network, out.writer());
      case ".npy" -> (network, out) -> NpyWriter.write(network, out.bytes());
      case ".mat" -> (network, out) -> MatWriter.write(network, out.bytes());
      default ->
          throw new InputException(
              "cannot tell in which format to write "
                  + file
                  + "; end its name in .csv, .graphml or .dot, or for a matrix in .npy or .mat");
    };
  }
}
