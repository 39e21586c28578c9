package io.entrain.io.internal.binary;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.BlockStream;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * The text files in a connectivity zip of The Virtual Brain, as the variables that they stand for.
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
    return !members(zip, WEIGHTS).isEmpty();
  }

  List<Variable> variables() throws IOException {
    List<String> weights = members(zip, WEIGHTS);
    List<Variable> variables = new ArrayList<>();
    for (String member : weights) {
      String folder = member.substring(0, member.length() - Zip.baseName(member).length());
      String prefix = weights.size() == 1 ? "" : folder;
      variables.add(matrix(prefix + WEIGHTS, member));
      for (String lengths : beside(folder, "tract_?lengths")) {
        variables.add(matrix(prefix + "tract_lengths", lengths));
      }
      for (String centres : beside(folder, "cent(res|ers)")) {
        addCentres(prefix, centres, variables);
      }
    }
    return variables;
  }

  private static List<String> members(Zip zip, String stem) {
    return zip.names().stream()
        .filter(name -> Zip.baseName(name).matches("(?i)(.*[_-])?" + stem + "\\.txt(\\.bz2)?"))
        .toList();
  }

  private List<String> beside(String folder, String stem) {
    return members(zip, stem).stream()
        .filter(name -> name.equals(folder + Zip.baseName(name)))
        .limit(1)
        .toList();
  }

  private Variable matrix(String name, String member) throws IOException {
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

  // A name, then x, y and z; some files have a further column.
  private void addCentres(String prefix, String member, List<Variable> variables)
      throws IOException {
    List<String> names = new ArrayList<>();
    List<double[]> places = new ArrayList<>();
    for (RowSplitter row = rows(member); next(row); ) {
      double[] numbers = row.cells().stream().mapToDouble(Decimal::parse).toArray();
      int x = numbers.length - 3;
      while (x > 0 && Double.isNaN(numbers[x] + numbers[x + 1] + numbers[x + 2])) {
        x--;
      }
      if (x > 0) {
        names.add(String.join(" ", row.cells().subList(0, x)));
        places.add(Arrays.copyOfRange(numbers, x, x + 3));
      } else if (!names.isEmpty()) {
        throw row.error("expected a name and three coordinates");
      }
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
