package io.entrain.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.NumberPairs;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.PlainRows;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the rows of an edge list whose columns are known. */
final class EdgeListReader {
  private static final Pattern DICTIONARY_WEIGHT =
      Pattern.compile("[{,]\\s*['\"]weight['\"]:\\s*(?:np\\.\\w+\\()?['\"]?([^,})'\"]*)");

  private record Coordinate(int end, Axis axis, int column) {}

  private final EdgeColumns columns;
  private final DelimitedTable table;
  private final Reading reading;
  private final Preamble preamble;
  private final Numbers numbers;
  private final FurtherColumns further;
  private final List<Coordinate> coordinates = new ArrayList<>();
  private final int[] bounds = new int[4 * PlainRows.CAPACITY];
  private final int[] handles = new int[2 * PlainRows.CAPACITY];
  private final int source;
  private final int target;
  private final int weight;
  private final int length;
  private final int type;
  private final int width;
  private long links;
  private long isolated;
  private long markedRows;
  private long firstMarkedLine;
  private boolean markedRowsAreData;

  EdgeListReader(EdgeColumns columns, ReadOptions options, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    table = columns.table();
    source = columns.source();
    target = columns.target();
    weight = columns.weight();
    length = columns.length();
    type = table.column(List.of("type"));
    width = table.hasHeader() ? table.header().size() : table.width();
    preamble = Preamble.of(table);
    findCoordinates(source, "source");
    findCoordinates(target, "target");
    numbers =
        table.numbers(
            IntStream.concat(
                    IntStream.of(weight), coordinates.stream().mapToInt(Coordinate::column))
                .toArray());
    reading.describeColumns(columns.describe());
    reading.namesAreCells();
    Set<Integer> used = new HashSet<>(List.of(source, target, weight, length, type));
    coordinates.forEach(coordinate -> used.add(coordinate.column()));
    reading.usesOnly((line, column) -> used.contains(column));
    Set<Integer> taken = new HashSet<>(List.of(source, target, weight));
    coordinates.stream()
        .map(Coordinate::column)
        .filter(column -> Ends.nodeAttribute(table.header().get(column)).isEmpty())
        .forEach(taken::add);
    further = new FurtherColumns(table, taken, reading);
    EdgeNotices.add(columns, options, reading);
  }

  void read() {
    RowSplitter row = table.rows();
    PlainRows batch = new PlainRows(width);
    boolean batches =
        coordinates.isEmpty()
            && length < 0
            && !preamble.bipartite()
            && Math.max(weight, Math.max(source, target)) < width;
    NumberPairs pairs = new NumberPairs();
    boolean paired = batches && width == 2 && source == 0 && weight < 0 && preamble.directed();
    while (true) {
      if (paired && row.next(pairs)) {
        reading.links(pairs.numbers(), pairs.size());
        links += pairs.size();
      } else if (batches && row.next(batch)) {
        read(batch, row);
      } else if (!row.next()) {
        break;
      } else if (!row.isComment() || isData(row)) {
        read(row);
      }
    }
    numbers.notice().ifPresent(reading::notice);
    addNotices();
  }

  private void read(PlainRows batch, RowSplitter rows) {
    for (int i = 0; i < batch.size(); i++) {
      bounds[4 * i] = batch.from(i, source);
      bounds[4 * i + 1] = batch.to(i, source);
      bounds[4 * i + 2] = batch.from(i, target);
      bounds[4 * i + 3] = batch.to(i, target);
    }
    reading.nodes(batch.text(), bounds, 2 * batch.size(), handles);
    for (int i = 0; i < batch.size(); i++) {
      boolean directed =
          preamble.directed()
              && (type < 0 || !isUndirected(batch.text(), batch.from(i, type), batch.to(i, type)));
      reading.edge(
          handles[2 * i],
          handles[2 * i + 1],
          weight < 0 ? Double.NaN : weight(batch, i, rows),
          directed,
          rows.line() + i);
      if (further.any()) {
        further.add(batch, i, handles[2 * i], handles[2 * i + 1], directed);
      }
    }
    links += batch.size();
  }

  private void read(RowSplitter row) {
    if (row.size() != width) {
      checkWidth(row);
    }
    for (int i = 0; i < coordinates.size(); i++) {
      Coordinate at = coordinates.get(i);
      reading.places().set(row.text(at.end()), at.axis(), numbers.read(row, at.column()));
    }
    if (row.isEmpty(source) || row.isEmpty(target)) {
      readIsolated(row);
      return;
    }
    links++;
    int from =
        preamble.bipartite() ? reading.node("L" + row.text(source)) : reading.node(row, source);
    int to =
        preamble.bipartite() ? reading.node("R" + row.text(target)) : reading.node(row, target);
    boolean directed =
        preamble.directed()
            && (type < 0
                || row.isEmpty(type)
                || !isUndirected(row.buffer(), row.from(type), row.to(type)));
    if (weight < 0 || row.isEmpty(weight) || row.buffer()[row.from(weight)] != '{') {
      reading.edge(
          from, to, weight < 0 ? Double.NaN : numbers.read(row, weight), directed, row.line());
    } else {
      String dictionary = row.text(weight);
      reading.edge(from, to, weight(dictionary, row), directed, row.line());
      further.addDictionary(dictionary, from, to, directed);
    }
    further.add(row, from, to, directed);
    if (length >= 0 && Numbers.isNumber(row.text(length))) {
      reading.lengths().add(from, to, numbers.readLeniently(row.text(length)), directed);
    }
  }

  private void readIsolated(RowSplitter row) {
    if (row.isEmpty(source)) {
      throw row.error("the source, in column " + columns.label(source) + ", is empty");
    }
    if (row.isUnfinished() || (weight >= 0 && !Decimal.isMissing(row.text(weight)))) {
      throw row.error(
          "the target, in column "
              + columns.label(target)
              + ", is empty"
              + (row.isUnfinished() ? "; the file may be truncated" : ""));
    }
    further.addLone(row, reading.node(row, source));
    isolated++;
  }

  private void checkWidth(RowSplitter row) {
    String separator = table.sample().separator();
    if (row.size() <= Math.max(source, target)) {
      throw row.error(
          Message.of(
              "expected a source and a target separated by %s, but found %s%s",
              separator,
              Source.quote(String.join(" ", row.cells())),
              row.isUnfinished()
                  ? "; the file may be truncated"
                  : Message.of("; mend it or set %s", Setting.DELIMITER)));
    }
    boolean tooLong = row.filled() > width && (table.hasHeader() || !columns.chosen());
    boolean needed =
        table.hasHeader() ? row.size() < table.width() && row.isUnfinished() : !columns.chosen();
    if (tooLong || (row.size() < width && needed)) {
      throw row.error(
          Message.of(
              "this row has %s where others have %s%s",
              Text.count(row.size(), "column"),
              width,
              row.isUnfinished() && !tooLong
                  ? "; the file may be truncated"
                  : Message.of(
                      "; quote names that contain %s%s",
                      separator,
                      table.hasHeader()
                          ? ""
                          : Message.of(
                              ", or choose with %s; for an adjacency list use %s",
                              Setting.COLUMNS, Setting.FORMAT.with("adjlist")))));
    }
  }

  private double weight(PlainRows batch, int row, RowSplitter rows) {
    int from = batch.from(row, weight);
    int to = batch.to(row, weight);
    double plain = numbers.readPlain(batch.text(), from, to);
    return Double.isNaN(plain)
        ? numbers.read(
            new String(batch.text(), from, to - from, UTF_8), message -> rows.error(row, message))
        : plain;
  }

  private static double weight(String dictionary, RowSplitter row) {
    Matcher entry = DICTIONARY_WEIGHT.matcher(dictionary);
    return entry.find() ? EdgeData.weight(entry.group(1), row::error) : Double.NaN;
  }

  // Gephi's edge tables say of each row whether it is directed.
  private static boolean isUndirected(byte[] text, int from, int to) {
    return (text[from] | 0x20) == 'u'
        && new String(text, from, to - from, UTF_8).equalsIgnoreCase("undirected");
  }

  private boolean isData(RowSplitter comment) {
    if (!table.looksLikeData(comment)) {
      return false;
    }
    markedRowsAreData = table.isData(comment);
    firstMarkedLine = markedRows++ == 0 ? comment.line() : firstMarkedLine;
    return markedRowsAreData;
  }

  private void findCoordinates(int end, String prefix) {
    for (Axis axis : Axis.values()) {
      int column = table.column(axis.keys().stream().map(key -> prefix + key).toList());
      if (column >= 0
          && table.body().stream()
              .map(row -> row.cell(column))
              .allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell))) {
        coordinates.add(new Coordinate(end, axis, column));
      }
    }
  }

  private void addNotices() {
    if (markedRows > 0) {
      reading.notice(
          "took "
              + Text.count(markedRows, "row")
              + " beginning with # or %, from line "
              + firstMarkedLine
              + (markedRowsAreData
                  ? ", as links; a comment has a space after its mark"
                  : ", as comments; quote a name that begins so"));
    }
    if (isolated > 0) {
      reading.notice("took " + Text.count(isolated, "row") + " without a target as lone nodes");
    }
    if (preamble.bipartite()) {
      reading.notice(
          "the network is bipartite; the two sides are named L1, L2, ... and R1, R2, ...");
    }
    if (links < preamble.rows()) {
      reading.notice(
          "the comments declare "
              + Text.count(preamble.rows(), "link")
              + " but there are "
              + Text.count(links, "row")
              + "; the file may be truncated");
    }
  }
}
