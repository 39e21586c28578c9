package io.entrain.io.internal.write;

import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A MATLAB 5 file with the matrix {@code weights}, from row to column, the cell array {@code
 * labels}, any {@code lengths} and {@code positions}, and a struct of columns for the attributes of
 * nodes and of links. It is written by hand for the reason that {@code Mat5File} gives.
 */
public final class MatWriter {
  // A full matrix is handier, up to 32 MB.
  private static final int MOST_FULL = 2000;

  // The types of elements, then the classes of arrays.
  private static final int INT8 = 1;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int REAL = 9;
  private static final int MATRIX = 14;
  private static final int UTF8 = 16;
  private static final int UTF16 = 17;
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int DOUBLE = 6;

  // With the zero byte that ends it.
  private static final int FIELD_NAME = 64;

  private static final Pattern LONG_ID = Pattern.compile("-?\\d{16,}");

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** An element, whose tag gives its size before its data. */
  private record Element(int type, long size, Bytes data) {
    long paddedSize() {
      return 8 + ((size + 7) & ~7L);
    }

    void writeTo(OutputStream out) throws IOException {
      if (size > Integer.MAX_VALUE) {
        throw new IOException("a MATLAB 5 array holds at most 2 GB; write .csv");
      }
      LittleEndian.write(out, type, (int) size);
      data.writeTo(out);
      out.write(new byte[(int) (paddedSize() - 8 - size)]);
    }
  }

  private MatWriter() {}

  public static void write(WrittenNetwork network, OutputStream out) throws IOException {
    String header =
        "%-116s".formatted("MATLAB 5.0 MAT-file, written by Entrain") + "\0".repeat(8) + "\0\1IM";
    out.write(header.getBytes(StandardCharsets.ISO_8859_1));
    int[] nodes = network.rows();
    matrix("weights", network, nodes).writeTo(out);
    List<Element> labels =
        Arrays.stream(nodes).mapToObj(network::name).map(MatWriter::text).toList();
    array("labels", CELL, 0, nodes.length, 1, labels).writeTo(out);
    if (network.lengths().isPresent()) {
      matrix("lengths", network.lengths().get(), nodes).writeTo(out);
    }
    int axes = network.axes().size();
    if (axes > 0) {
      double[] places = new double[axes * nodes.length];
      Arrays.setAll(
          places,
          at -> {
            double[] position = network.position(nodes[at % nodes.length]);
            return position.length == 0 ? Double.NaN : position[at / nodes.length];
          });
      String name = network.axes().contains(Axis.LATITUDE) ? "latitude_longitude" : "positions";
      array(name, DOUBLE, 0, nodes.length, axes, List.of(reals(places))).writeTo(out);
    }
    List<WrittenAttribute> ofNodes =
        network.attributes(Owner.NODE, unused -> true, unused -> false);
    if (!ofNodes.isEmpty()) {
      struct(WrittenNetwork.NODE_STRUCT, fields(network, Map.of(), ofNodes, nodes)).writeTo(out);
    }
    List<WrittenAttribute> ofLinks =
        network.attributes(Owner.LINK, unused -> true, unused -> false);
    if (!ofLinks.isEmpty()) {
      links(network, ofLinks, nodes).writeTo(out);
    }
  }

  // A link a row, with its ends as rows of the matrix, from 1.
  private static Element links(
      WrittenNetwork network, List<WrittenAttribute> attributes, int[] nodes) {
    int[] rowOf = WrittenNetwork.inverse(nodes);
    double[] sources = new double[network.linkCount()];
    double[] targets = new double[sources.length];
    int[] slots = new int[sources.length];
    int at = 0;
    for (int source : nodes) {
      for (int target : network.targets(source)) {
        sources[at] = rowOf[source] + 1;
        targets[at] = rowOf[target] + 1;
        slots[at++] = network.slot(source, target);
      }
    }
    Map<String, Element> ends =
        new TreeMap<>(Map.of("source", column(sources), "target", column(targets)));
    return struct(WrittenNetwork.LINK_STRUCT, fields(network, ends, attributes, slots));
  }

  private static Map<String, Element> fields(
      WrittenNetwork network,
      Map<String, Element> first,
      List<WrittenAttribute> attributes,
      int[] places) {
    Map<String, Element> fields = new LinkedHashMap<>(first);
    for (WrittenAttribute attribute : attributes) {
      String plain = attribute.name().replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x");
      plain = plain.substring(0, Math.min(plain.length(), FIELD_NAME - 10));
      String name = plain;
      for (int suffix = 2; fields.containsKey(name); suffix++) {
        name = plain + "_" + suffix;
      }
      if (!name.equals(attribute.name())) {
        network.notice(
            "has the attribute "
                + Source.quote(attribute.name())
                + " as "
                + Source.quote(name)
                + ", a name that MATLAB allows");
      }
      AttributeColumn values = attribute.values();
      // A double would round a long id.
      boolean texts = attribute.isText() || attribute.has(LONG_ID.asMatchPredicate());
      fields.put(
          name,
          texts
              ? array(
                  "",
                  CELL,
                  0,
                  places.length,
                  1,
                  Arrays.stream(places).mapToObj(values::text).map(MatWriter::text).toList())
              : column(Arrays.stream(places).mapToDouble(values::number).toArray()));
    }
    return fields;
  }

  private static Element column(double[] values) {
    return array("", DOUBLE, 0, values.length, 1, List.of(reals(values)));
  }

  private static Element struct(String name, Map<String, Element> fields) {
    StringBuilder names = new StringBuilder();
    fields
        .keySet()
        .forEach(field -> names.append(field).append("\0".repeat(FIELD_NAME - field.length())));
    List<Element> parts =
        new ArrayList<>(
            List.of(
                integers(INT32, FIELD_NAME),
                bytes(INT8, names.toString().getBytes(StandardCharsets.US_ASCII))));
    parts.addAll(fields.values());
    return array(name, STRUCT, 0, 1, 1, parts);
  }

  private static Element matrix(String name, WrittenNetwork network, int[] nodes) {
    int size = nodes.length;
    int[] columnOf = WrittenNetwork.inverse(nodes);
    // By columns, and without zeros, which a sparse matrix of MATLAB's may not hold.
    int[] starts = new int[size + 1];
    for (int source : nodes) {
      Arrays.stream(nonZero(network, source)).forEach(target -> starts[columnOf[target] + 1]++);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] rows = new int[starts[size]];
    double[] values = new double[size > MOST_FULL ? rows.length : size * size];
    for (int row = 0; row < size; row++) {
      for (int target : nonZero(network, nodes[row])) {
        int at = next[columnOf[target]]++;
        rows[at] = row;
        values[size > MOST_FULL ? at : columnOf[target] * size + row] =
            network.weight(nodes[row], target);
      }
    }
    return size > MOST_FULL
        ? array(
            name,
            SPARSE,
            Math.max(1, rows.length),
            size,
            size,
            List.of(integers(INT32, rows), integers(INT32, starts), reals(values)))
        : array(name, DOUBLE, 0, size, size, List.of(reals(values)));
  }

  private static int[] nonZero(WrittenNetwork network, int source) {
    return Arrays.stream(network.targets(source))
        .filter(target -> network.weight(source, target) != 0)
        .toArray();
  }

  private static Element text(String text) {
    // SciPy counts whole characters, so one that takes two units of UTF-16 is written as it writes
    // it.
    int characters = text.codePointCount(0, text.length());
    return array(
        "",
        CHAR,
        0,
        1,
        characters,
        List.of(
            characters == text.length()
                ? bytes(UTF16, text.getBytes(StandardCharsets.UTF_16LE))
                : bytes(UTF8, text.getBytes(StandardCharsets.UTF_8))));
  }

  private static Element array(
      String name, int kind, int room, int rows, int columns, List<Element> data) {
    List<Element> parts =
        new ArrayList<>(
            List.of(
                integers(UINT32, kind, room),
                integers(INT32, rows, columns),
                bytes(INT8, name.getBytes(StandardCharsets.US_ASCII))));
    parts.addAll(data);
    return new Element(
        MATRIX,
        parts.stream().mapToLong(Element::paddedSize).sum(),
        out -> {
          for (Element part : parts) {
            part.writeTo(out);
          }
        });
  }

  private static Element bytes(int type, byte[] bytes) {
    return new Element(type, bytes.length, out -> out.write(bytes));
  }

  private static Element integers(int type, int... values) {
    return new Element(type, 4L * values.length, out -> LittleEndian.write(out, values));
  }

  private static Element reals(double[] values) {
    return new Element(REAL, 8L * values.length, out -> LittleEndian.write(out, values));
  }
}
