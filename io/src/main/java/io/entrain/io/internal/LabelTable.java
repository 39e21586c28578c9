package io.entrain.io.internal;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.Row;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Source;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A name for each row of a matrix: a line or a cell each, or a column of an atlas's table. */
final class LabelTable {
  private static final Pattern USUAL = Pattern.compile("(?i).*(label|name|region|roi).*");
  private static final List<String> KEYS =
      List.of(
          "label",
          "labels",
          "name",
          "names",
          "regionname",
          "regionlabel",
          "regionlabels",
          "roiname",
          "labelname",
          "nodename",
          "region",
          "regions",
          "roi",
          "rois",
          "area",
          "areas",
          "node",
          "nodes",
          "neuron");

  private LabelTable() {}

  static List<String> read(Path file, int size, ReadOptions options) {
    return TableFile.of(file)
        .read(options, size, USUAL, unused -> {}, (source, unused) -> read(source, size));
  }

  private static List<String> read(Source source, int size) {
    DelimitedTable table =
        DelimitedTable.open(source, cells -> false, ReadOptions.defaults()).withoutTitle();
    List<Row> rows = table.body(size + 3);
    List<Row> labels =
        rows.size() == 1 && size > 1
            ? rows.get(0).cells().subList(0, rows.get(0).filled()).stream()
                .map(cell -> new Row(rows.get(0).line(), List.of(cell), false))
                .toList()
            : column(table, rows, size);
    if (labels.size() != size) {
      throw source.error(
          "the file has "
              + (labels.size() > size + 3 ? "over " : "")
              + Text.count(labels.size(), "label")
              + " for the matrix's "
              + Text.count(size, "row")
              + "; give one name for each row, in order");
    }
    Map<String, Long> lines = new LinkedHashMap<>();
    for (Row label : labels) {
      Long earlier = lines.put(label.cell(0), label.line());
      if (earlier != null || label.cell(0).isEmpty()) {
        throw source.error(
            label.line(),
            earlier == null
                ? "the label is empty; give every row a name"
                : "the label "
                    + Source.quote(label.cell(0))
                    + " is on line "
                    + earlier
                    + " too; make them differ, as with _L and _R");
      }
    }
    return List.copyOf(lines.keySet());
  }

  // Returns each row cut down to its label.
  private static List<Row> column(DelimitedTable table, List<Row> all, int size) {
    int above = all.size() - size;
    boolean headed =
        above > 0 && above <= 3 && isHeader(all.get(above - 1), all.subList(above, all.size()));
    List<Row> rows = inOrder(headed ? all.subList(above, all.size()) : all);
    if (!headed
        && above == 0
        && !rows.isEmpty()
        && isHeader(all.get(0), all.subList(1, all.size()))
        && !all.get(0).text().matches("0|x")) {
      return rows.subList(1, rows.size());
    }
    if (table.sample().delimiter() == RowSplitter.SPACES) {
      return words(rows);
    }
    int named = headed ? Headers.find(all.get(above - 1).cells(), KEYS) : -1;
    int width = rows.stream().mapToInt(Row::filled).max().orElse(0);
    // A column named label may hold an atlas's numbers, beside one of names.
    OptionalInt column =
        IntStream.concat(IntStream.of(named).filter(at -> at >= 0), IntStream.range(0, width))
            .filter(
                at ->
                    !DelimitedTable.isNumeric(rows, at)
                        && rows.stream().map(row -> row.cell(at)).distinct().count() == rows.size())
            .findFirst();
    int fallback =
        named >= 0
            ? named
            : IntStream.range(0, width)
                .filter(at -> !DelimitedTable.isNumeric(rows, at))
                .findFirst()
                .orElse(Math.max(0, width - 1));
    return rows.stream()
        .map(row -> new Row(row.line(), List.of(row.cell(column.orElse(fallback))), false))
        .toList();
  }

  private static boolean isHeader(Row row, List<Row> below) {
    return row.text().matches("0|x")
        || Headers.find(List.of(row.text()), KEYS) >= 0
        || (row.cells().stream().noneMatch(Numbers::isNumber)
            && !below.isEmpty()
            && (IntStream.range(0, row.size()).anyMatch(at -> DelimitedTable.isNumeric(below, at))
                || (Headers.find(row.cells(), KEYS) >= 0
                    && below.stream().allMatch(other -> Headers.find(other.cells(), KEYS) < 0))));
  }

  // An atlas's table may be sorted by name, with the rows' numbers beside the names.
  private static List<Row> inOrder(List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.filled() < 2 || !row.cell(0).matches("\\d{1,9}"))) {
      return rows;
    }
    List<Row> sorted =
        rows.stream()
            .sorted(Comparator.comparingInt(row -> Integer.parseInt(row.cell(0))))
            .toList();
    return DelimitedTable.countsRows(sorted) ? sorted : rows;
  }

  // With spaces, a name is what lies between a row's number and its coordinates or colours.
  private static List<Row> words(List<Row> rows) {
    int first =
        rows.stream().allMatch(row -> row.size() > 1 && row.cell(0).matches("\\d+"))
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
            ? 1
            : 0;
    int numbers = rows.stream().mapToInt(row -> trailingNumbers(row, first)).min().orElse(0);
    boolean table =
        IntStream.range(first + 1, first + 4).allMatch(at -> DelimitedTable.isNumeric(rows, at))
            && rows.stream().map(row -> row.cell(first)).distinct().count() == rows.size();
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.line(),
                    List.of(
                        String.join(
                            " ",
                            row.cells()
                                .subList(
                                    first,
                                    table
                                        ? first + 1
                                        : row.size() - (numbers > 1 ? Math.min(numbers, 3) : 0)))),
                    false))
        .toList();
  }

  private static int trailingNumbers(Row row, int first) {
    int count = 0;
    while (row.size() - count - 1 > first && Numbers.isNumber(row.cell(row.size() - count - 1))) {
      count++;
    }
    return count;
  }
}
