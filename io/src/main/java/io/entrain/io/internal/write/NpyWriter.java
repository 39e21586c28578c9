package io.entrain.io.internal.write;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.io.internal.table.Headers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * NumPy's format: a network as a full matrix from row to column, and the arrays of a trajectory.
 */
public final class NpyWriter {
  private static final int MAX_NODES = 20_000;
  private static final int ALIGNMENT = 64;

  private NpyWriter() {}

  public static void write(WrittenNetwork network, OutputStream out) throws IOException {
    int size = network.size();
    if (size > MAX_NODES) {
      throw new InputException(
          "an .npy file holds a full matrix, and the limit is "
              + Text.count(MAX_NODES, "node")
              + "; write .mat, which is then sparse, or .csv");
    }
    int[] nodes = network.rows();
    int[] rowOf = WrittenNetwork.inverse(nodes);
    header(out, "<f8", size, size);
    for (int source : nodes) {
      double[] row = new double[size];
      for (int target : network.targets(source)) {
        row[rowOf[target]] = network.weight(source, target);
      }
      LittleEndian.write(out, row);
    }
    if (!network.hasRowOrder()) {
      network.notice(
          "has no names; its rows are in their natural order: "
              + Text.list(Arrays.stream(nodes).mapToObj(network::name).toList())
              + ". A .mat file keeps them");
    }
    if (!network.attributeNames().isEmpty()) {
      network.notice(
          "cannot hold the attributes "
              + Headers.list(network.attributeNames())
              + "; every other format keeps them");
    }
  }

  static void header(OutputStream out, String type, long... shape) throws IOException {
    String sizes =
        Arrays.stream(shape).mapToObj(size -> size + ",").collect(Collectors.joining(" "));
    String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + sizes + "), }";
    String padded = text + " ".repeat(Math.floorMod(-(10 + text.length() + 1), ALIGNMENT)) + "\n";
    out.write(
        ("\u0093NUMPY\1\0"
                + (char) (padded.length() % 256)
                + (char) (padded.length() / 256)
                + padded)
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  static void texts(OutputStream out, List<String> texts) throws IOException {
    int width =
        texts.stream().mapToInt(text -> text.codePointCount(0, text.length())).reduce(1, Math::max);
    header(out, "<U" + width, texts.size());
    for (String text : texts) {
      LittleEndian.write(out, Arrays.copyOf(text.codePoints().toArray(), width));
    }
  }
}
