package io.entrain.io.internal.binary;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.Row;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.BlockStream;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * The files in a connectivity zip of The Virtual Brain, as the variables that they stand for. As in
 * its own reader, a file's name only has to contain the word.
 */
final class VirtualBrainFile {
  private static final String WEIGHTS = "weights";

  private final Source source;
  private final Zip zip;
  private final ReadOptions options;

  VirtualBrainFile(Source source, Zip zip, ReadOptions options) {
    this.source = source;
    this.zip = zip;
    this.options = options;
  }

  static boolean holdsOne(Zip zip) {
    // Arrays and nothing else are NumPy's own archive.
    return !members(zip, WEIGHTS).isEmpty()
        && !zip.names().stream().allMatch(name -> name.endsWith(".npy"));
  }

  List<Variable> variables() throws IOException {
    List<String> weights = members(zip, WEIGHTS);
    List<String> folders = weights.stream().map(VirtualBrainFile::folder).distinct().toList();
    List<Variable> variables = new ArrayList<>();
    for (String folder : folders) {
      String prefix = folders.size() == 1 ? "" : folder;
      Predicate<String> own = member -> folders.size() == 1 || folder(member).equals(folder);
      List<String> matrices = weights.stream().filter(own).toList();
      for (String member : matrices) {
        variables.add(matrix(prefix + (matrices.size() == 1 ? WEIGHTS : stem(member)), member));
      }
      List<String> lengths = members(zip, "tract_?lengths").stream().filter(own).toList();
      if (!lengths.isEmpty()) {
        variables.add(matrix(prefix + "tract_lengths", lengths.get(0)));
      }
      List<String> centres =
          members(zip, "cent(res|ers)").stream()
              .filter(own.and(name -> !name.endsWith(".npy")))
              .toList();
      if (!centres.isEmpty()) {
        addCentres(prefix, centres.get(0), variables);
      }
      for (String word : List.of("areas", "cortical", "hemispheres")) {
        for (String member :
            members(zip, word).stream()
                .filter(own.and(name -> !name.endsWith(".npy")))
                .limit(1)
                .toList()) {
          variables.add(column(prefix + word, member));
        }
      }
      Stream.concat(lengths.stream().skip(1), centres.stream().skip(1))
          .forEach(
              member ->
                  variables.add(new Variable.Other(prefix + stem(member), "a second such file")));
    }
    return variables;
  }

  // In the archive's order, but for one that has nothing after the word.
  private static List<String> members(Zip zip, String word) {
    return zip.names().stream()
        .filter(name -> Zip.baseName(name).matches("(?i).*" + word + ".*\\.(txt|bz2|npy)"))
        .sorted(Comparator.comparing(name -> !stem(name).matches("(?i).*" + word)))
        .toList();
  }

  private static String folder(String member) {
    return member.substring(0, member.length() - Zip.baseName(member).length());
  }

  private static String stem(String member) {
    return Zip.baseName(member).replaceFirst("(?i)(\\.(txt|bz2|npy))+$", "").replace('.', '_');
  }

  private Variable matrix(String name, String member) throws IOException {
    if (member.endsWith(".npy")) {
      return new NpyArray(() -> zip.open(member), zip.size(member)).variable(name);
    }
    RowSplitter first = rows(member);
    int size = next(first) ? first.filled() : 0;
    return new Variable.Matrix(
        name,
        size,
        size,
        false,
        visitor -> {
          RowSplitter row = rows(member);
          int count = 0;
          for (; next(row); count++) {
            if (row.filled() != size || count == size) {
              throw row.error(
                  "the matrix is not square: its first row has " + Text.count(size, "number"));
            }
            for (int column = 0; column < size; column++) {
              double value = Decimal.parse(row.buffer(), row.from(column), row.to(column));
              if (Double.isNaN(value) && column != count && !Decimal.isMissing(row.text(column))) {
                throw row.error(Decimal.notFinite(Source.quote(row.text(column))));
              }
              if (value != 0) {
                visitor.entry(count, column, value);
              }
            }
          }
          if (count < size) {
            throw row.error(
                "the matrix ends after "
                    + count
                    + " of "
                    + size
                    + " rows; the file may be truncated");
          }
        });
  }

  private Variable column(String name, String member) throws IOException {
    List<Double> values = new ArrayList<>();
    for (RowSplitter row = rows(member); next(row); ) {
      row.cells().forEach(cell -> values.add(Decimal.parse(cell)));
    }
    return new Variable.Matrix(
        name,
        values.size(),
        1,
        false,
        visitor ->
            IntStream.range(0, values.size())
                .forEach(row -> visitor.entry(row, 0, values.get(row))));
  }

  // A name, then x, y and z, and perhaps more. Only where that cannot be is a name several words.
  private void addCentres(String prefix, String member, List<Variable> variables)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (RowSplitter row = rows(member); next(row); ) {
      Row read = new Row(row.line(), row.cells(), false);
      if (lastPlace(read) > 0) {
        rows.add(read);
      } else if (!rows.isEmpty()) {
        throw row.error("expected a name and three coordinates");
      }
    }
    boolean regular =
        rows.stream().allMatch(row -> isPlace(row, 1) && row.size() == rows.get(0).size())
            && (rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
                || !rows.stream().allMatch(row -> row.cell(1).matches("\\d+")));
    List<String> names = new ArrayList<>();
    List<double[]> places = new ArrayList<>();
    for (Row row : rows) {
      int x = regular ? 1 : lastPlace(row);
      names.add(String.join(" ", row.cells().subList(0, x)));
      places.add(row.cells().subList(x, x + 3).stream().mapToDouble(Decimal::parse).toArray());
    }
    variables.add(new Variable.Texts(prefix + "region_labels", names.size(), () -> names));
    variables.add(
        new Variable.Matrix(
            prefix + "centres",
            places.size(),
            3,
            false,
            visitor -> {
              for (int at = 0; at < 3 * places.size(); at++) {
                visitor.entry(at / 3, at % 3, places.get(at / 3)[at % 3]);
              }
            }));
  }

  private static int lastPlace(Row row) {
    int x = row.size() - 3;
    while (x > 0 && !isPlace(row, x)) {
      x--;
    }
    return x;
  }

  private static boolean isPlace(Row row, int x) {
    return x + 3 <= row.size()
        && row.cells().subList(x, x + 3).stream()
            .allMatch(cell -> !Double.isNaN(Decimal.parse(cell)) || cell.equalsIgnoreCase("nan"));
  }

  private RowSplitter rows(String member) throws IOException {
    InputStream in =
        member.endsWith(".bz2") ? Bzip2.open(zip.open(member), zip.size(member)) : zip.open(member);
    Source text = source.part(in, member, options, Optional.empty());
    boolean commas =
        text.start()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> line.split(",", -1).length > 2);
    return new RowSplitter(text, commas ? ',' : RowSplitter.SPACES);
  }

  private static boolean next(RowSplitter row) {
    while (row.next()) {
      if (!row.isComment()) {
        return true;
      }
    }
    return false;
  }

  /** A class of its own, so that the library is loaded only for a zip that needs it. */
  private static final class Bzip2 extends BlockStream {
    private final InputStream in;
    private final long packed;
    private long count;

    private Bzip2(InputStream in, long packed) {
      this.in = in;
      this.packed = packed;
    }

    static InputStream open(InputStream in, long packed) throws IOException {
      return new Bzip2(new BZip2CompressorInputStream(new BufferedInputStream(in), true), packed);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      Damage.requireUnpackable(packed, (double) count);
      return read;
    }
  }
}
