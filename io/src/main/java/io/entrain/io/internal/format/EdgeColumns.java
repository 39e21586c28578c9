package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Lengths;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Row;
import io.entrain.io.internal.table.TableKind;
import io.entrain.io.internal.text.Purpose;
import io.entrain.io.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which columns of an edge list hold what, counted from 0.
 *
 * @param weight the column of weights, or -1
 * @param chosen whether the user named the columns
 */
record EdgeColumns(DelimitedTable table, int source, int target, int weight, boolean chosen) {
  private static final List<String> WEIGHTS_IF_NUMERIC =
      List.of(
          ("w wt value strength count counts synapses syncount synapsecount nsynapses"
                  + " frequency freq score")
              .split(" "));

  static EdgeColumns find(Source source, ReadOptions options) {
    DelimitedTable table =
        EdgeHeader.settle(DelimitedTable.open(source, kind(options), options), options);
    if (!options.columns().isEmpty()) {
      return chosen(table, options.columns());
    }
    List<Ends> named = Ends.named(table.header());
    if (named.size() > 1) {
      throw unclear(table, "several pairs of columns could be the source and the target");
    }
    return named.isEmpty()
        ? byPosition(table)
        : new EdgeColumns(
            table, named.get(0).source(), named.get(0).target(), weightOf(table), false);
  }

  /** Returns the column of the links' lengths, or -1. */
  int length() {
    int length = lengthOf(table);
    return length == source || length == target || table.source().purpose() == Purpose.LENGTHS
        ? -1
        : length;
  }

  /** Describes the columns for {@code info}. */
  String describe() {
    return "source "
        + label(source)
        + ", target "
        + label(target)
        + (weight < 0 ? "" : ", weight " + label(weight))
        + (table.hasHeader() ? "" : "; no header")
        + "; separated by "
        + table.sample().separator();
  }

  String label(int column) {
    String name = column < table.header().size() ? table.header().get(column) : "";
    return (column + 1) + (name.isEmpty() ? "" : " (" + name + ")");
  }

  // Columns chosen by name also show which row is the header.
  private static TableKind kind(ReadOptions options) {
    List<String> names = options.columns().stream().filter(name -> !name.matches("\\d+")).toList();
    return names.isEmpty()
        ? EdgeHeader.KIND
        : cells ->
            names.stream().allMatch(name -> Headers.named(cells, name) >= 0)
                || EdgeHeader.KIND.isHeader(cells);
  }

  private static EdgeColumns chosen(DelimitedTable table, List<String> names) {
    int[] columns = names.stream().mapToInt(name -> column(table, name)).toArray();
    if (Arrays.stream(columns).distinct().count() < columns.length) {
      throw new InputException(
          Message.of("%s %s names a column twice", Setting.COLUMNS, String.join(",", names)));
    }
    return new EdgeColumns(
        table, columns[0], columns[1], columns.length > 2 ? columns[2] : -1, true);
  }

  private static int column(DelimitedTable table, String name) {
    if (!name.matches("\\d{1,9}")) {
      int column = Headers.named(table.header(), name);
      if (column < 0) {
        throw table
            .source()
            .error(
                Message.of(
                    "there is no column %s%s; %s takes names, or numbers from 1",
                    Source.quote(name),
                    table.hasHeader() ? " among " + Headers.list(table.header()) : "",
                    Setting.COLUMNS));
      }
      return column;
    }
    int number = Integer.parseInt(name);
    int width =
        Math.max(table.width(), table.sample().rows().stream().mapToInt(Row::size).max().orElse(0));
    if (number < 1 || number > width) {
      throw table
          .source()
          .error("there is no column " + number + "; they are numbered from 1 to " + width);
    }
    return number - 1;
  }

  private static EdgeColumns byPosition(DelimitedTable table) {
    int first = 0;
    while (first < table.width() - 2 && isIndex(table, first)) {
      first++;
    }
    int third = first + 2;
    int extra = table.width() - third;
    if (extra <= 0) {
      return new EdgeColumns(table, first, first + 1, -1, false);
    }
    boolean dictionary = table.body().stream().anyMatch(row -> row.cell(third).startsWith("{"));
    if ((extra == 1 && (table.isNumeric(third) || dictionary))
        || (extra == 2 && Preamble.of(table).konect())
        || weightOf(table) == third) {
      return new EdgeColumns(table, first, first + 1, third, false);
    }
    // V1 and V2, as R names columns, say nothing of what they hold.
    Optional<Ends> numbered =
        Ends.numbered(table.header())
            .filter(ends -> table.header().get(ends.source()).length() > 2);
    if (numbered.isPresent()) {
      return new EdgeColumns(
          table, numbered.get().source(), numbered.get().target(), weightOf(table), false);
    }
    throw unclear(
        table,
        "there are "
            + table.width()
            + " columns, and "
            + (table.hasHeader() ? "the header does not say" : "no header says")
            + " which are the source and the target");
  }

  private static boolean isIndex(DelimitedTable table, int column) {
    if (table.hasHeader()) {
      String name = table.header().get(column);
      return Headers.isIndex(name)
          || (Headers.key(name).equals("id") && DelimitedTable.countsRows(table.body()));
    }
    return table.body().stream().allMatch(row -> row.cell(column).isEmpty());
  }

  private static int lengthOf(DelimitedTable table) {
    List<String> header = table.header();
    return IntStream.range(0, header.size())
        .filter(column -> Lengths.isName(Headers.key(header.get(column))))
        .findFirst()
        .orElse(-1);
  }

  private static int weightOf(DelimitedTable table) {
    if (table.source().purpose() == Purpose.LENGTHS) {
      int length =
          lengthOf(table) >= 0 ? lengthOf(table) : table.column(List.of("distance", "dist"));
      if (length >= 0 || (table.width() == 3 && table.isNumeric(2))) {
        return length >= 0 ? length : 2;
      }
    }
    int named = table.column(Headers.WEIGHTS);
    int likely = table.column(WEIGHTS_IF_NUMERIC);
    return named >= 0 || likely < 0 || !table.isNumeric(likely) ? named : likely;
  }

  private static InputException unclear(DelimitedTable table, String cause) {
    Optional<InputException> spoiled = SpoiledMatrix.explain(table);
    if (spoiled.isPresent()) {
      return spoiled.get();
    }
    List<String> shown = table.hasHeader() ? table.header() : table.body().get(0).cells();
    List<String> numbered =
        IntStream.range(0, shown.size())
            .mapToObj(i -> (i + 1) + " " + Source.quote(shown.get(i)))
            .toList();
    return table
        .source()
        .error(
            Message.of(
                "%s; choose with %s from %s",
                cause, Setting.COLUMNS.with("SOURCE,TARGET[,WEIGHT]"), Text.list(numbered)));
  }
}
