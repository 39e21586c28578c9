package io.entrain.io.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.io.internal.write.DotWriter;
import io.entrain.io.internal.write.EdgeListWriter;
import io.entrain.io.internal.write.GraphMlWriter;
import io.entrain.io.internal.write.WrittenNetwork;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Writes a network in the format that the file's extension names. */
public final class NetworkWriter {
  private interface Format {
    void write(WrittenNetwork network, Writer out) throws IOException;
  }

  private NetworkWriter() {}

  /** Refuses a file whose extension names no format that we write. A device or pipe gets CSV. */
  public static void checkExtension(Path file) {
    format(file);
  }

  /** Writes the network, whole or not at all, with links in the direction of the user's file. */
  public static void write(Network network, Path file) {
    Format format = format(file);
    AtomicFile.write(file, out -> format.write(new WrittenNetwork(network), out));
  }

  private static Format format(Path file) {
    Map<String, Format> formats =
        Map.of(
            ".csv", EdgeListWriter::write,
            ".graphml", GraphMlWriter::write,
            ".dot", DotWriter::write,
            ".gv", DotWriter::write);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    boolean stream =
        extension.isEmpty()
            && !Files.isDirectory(file)
            && Files.exists(file)
            && (file.startsWith("/dev") || !Files.isRegularFile(file));
    Format format = formats.get(stream ? ".csv" : extension);
    if (format == null) {
      throw new InputException(
          "cannot tell in which format to write "
              + file
              + "; end its name in .csv, .graphml or .dot");
    }
    return format;
  }
}
