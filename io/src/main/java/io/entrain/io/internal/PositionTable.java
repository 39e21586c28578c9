package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.Positions.Geometry;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.WholeNumbers;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.Row;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row a node, with x, y and perhaps z, or with latitude and longitude. Rows without names are
 * matched in order.
 */
final class PositionTable {
  private static final int NO_NAMES = -1;
  private static final String REMEDY = "add a column of names, headed node";

  private record Columns(Geometry geometry, int node, List<Integer> axes) {}

  private PositionTable() {}

  static Positions read(
      Source source, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    DelimitedTable opened =
        DelimitedTable.open(source, cells -> geometry(cells).isPresent(), options);
    DelimitedTable table =
        opened.hasHeader() || !hasDefaultHeader(opened, network) ? opened : opened.withHeader();
    Columns columns = opened.hasHeader() ? named(table, network) : unnamed(table, network);
    List<String> order = order(table, columns, network, options);
    Numbers numbers = table.numbers(columns.axes().stream().mapToInt(Integer::intValue).toArray());
    int dimension = columns.geometry().dimension();
    double[] coordinates = new double[Math.multiplyExact(network.size(), dimension)];
    Arrays.fill(coordinates, Double.NaN);
    int matched = 0;
    String stranger = "";
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      RowSplitter row = rows.row();
      int node =
          order.isEmpty()
              ? network.find(row.text(columns.node())).orElse(-1)
              : matched < order.size() ? network.node(order.get(matched)) : -1;
      if (node < 0) {
        stranger = stranger.isEmpty() && order.isEmpty() ? row.text(columns.node()) : stranger;
        continue;
      }
      matched++;
      double[] position = position(row, columns, numbers);
      double[] earlier = Arrays.copyOfRange(coordinates, node * dimension, (node + 1) * dimension);
      if (!Double.isNaN(earlier[0]) && !Arrays.equals(earlier, position)) {
        throw row.error(
            "the node " + Source.quote(network.name(node)) + " has a second, different position");
      }
      System.arraycopy(position, 0, coordinates, node * dimension, dimension);
    }
    if (matched == 0) {
      throw NodeRows.noneNamed(source, network);
    }
    if (!stranger.isEmpty() && matched < network.size()) {
      notices.accept(NodeRows.unmatched(source, network.size() - matched, stranger));
    }
    if (!order.isEmpty()) {
      notices.accept(RowOrder.notice(source, "the positions"));
    }
    return new Positions(columns.geometry(), coordinates);
  }

  // Returns the node of each row, or nothing if the rows name their nodes.
  private static List<String> order(
      DelimitedTable table, Columns columns, Network network, ReadOptions options) {
    if (columns.node() == NO_NAMES) {
      return RowOrder.require(network, table.body(network.size()).size(), table.source(), REMEDY);
    }
    boolean numbered = RowOrder.isNumbered(network);
    if (!numbered
        && table.body().stream()
            .anyMatch(row -> network.find(row.cell(columns.node())).isPresent())) {
      return List.of();
    }
    List<Row> rows = table.body(network.size());
    List<String> unknown =
        rows.stream()
            .map(row -> row.cell(columns.node()))
            .filter(name -> network.find(name).isEmpty())
            .toList();
    // A stored plan was made with the table as it is, and is to be checked so.
    if (unknown.size() == 1 && rows.size() == network.size() && options.fingerprint().isEmpty()) {
      RowOrder.offByOne(unknown.get(0), network)
          .ifPresent(
              cause -> {
                throw table
                    .source()
                    .error(cause + ", or delete that column to match the rows in order");
              });
    }
    // Beside a network with names of its own, other names are another network's, but row numbers
    // and repeated words are no names.
    boolean nameless =
        numbered
            ? unknown.stream().noneMatch(Numbers::isNumber)
            : network.rowOrder().isPresent()
                && ((columns.node() == 0 && DelimitedTable.countsRows(rows))
                    || Set.copyOf(unknown).size() < unknown.size());
    return unknown.size() == rows.size() && nameless && !rows.isEmpty()
        ? RowOrder.require(network, rows.size(), table.source(), REMEDY)
        : List.of();
  }

  private static double[] position(RowSplitter row, Columns columns, Numbers numbers) {
    double[] position = new double[columns.axes().size()];
    for (int i = 0; i < position.length; i++) {
      Axis axis = Axis.of(columns.geometry()).get(i);
      position[i] = numbers.read(row, columns.axes().get(i));
      if (!Double.isNaN(position[i]) && !axis.admits(position[i])) {
        throw row.error(
            Source.quote(row.text(columns.axes().get(i)))
                + " is not a "
                + Text.word(axis)
                + " in degrees");
      }
    }
    return position;
  }

  // What pandas and R write above columns that have no names.
  private static boolean hasDefaultHeader(DelimitedTable table, Network network) {
    String first = table.body().isEmpty() ? "" : String.join(",", table.body().get(0).cells());
    return first.matches(",0,1(,2)?|,?V1,V2(,V3)?")
        || (first.matches("0,1(,2)?") && table.body(network.size()).size() == network.size() + 1);
  }

  private static Optional<Geometry> geometry(List<String> header) {
    return Stream.of(Geometry.GLOBE, Geometry.SPACE, Geometry.PLANE)
        .filter(geometry -> !axes(header, geometry).contains(-1))
        .findFirst();
  }

  private static List<Integer> axes(List<String> header, Geometry geometry) {
    return Axis.of(geometry).stream().map(axis -> Headers.find(header, keys(axis))).toList();
  }

  private static List<String> keys(Axis axis) {
    List<String> keys = new ArrayList<>(axis.keys());
    for (String word : List.of("pos", "position", "coord", "coordinate")) {
      keys.add(word + keys.get(0));
      keys.add(keys.get(0) + word);
    }
    return keys;
  }

  private static Columns named(DelimitedTable table, Network network) {
    Geometry geometry = geometry(table.header()).orElseThrow();
    List<Integer> axes = axes(table.header(), geometry);
    int node =
        table.width() == axes.size()
            ? NO_NAMES
            : NodeRows.nodeColumn(table, network, Set.copyOf(axes));
    boolean flat =
        geometry == Geometry.SPACE
            && table.isNumeric(axes.get(0))
            && table.body().stream().allMatch(row -> row.cell(axes.get(2)).isEmpty())
            && table.sample().whole();
    return flat
        ? new Columns(Geometry.PLANE, node, axes.subList(0, 2))
        : new Columns(geometry, node, axes);
  }

  private static Columns unnamed(DelimitedTable table, Network network) {
    int first = hasNames(table, network) ? 1 : 0;
    // The Virtual Brain may end a row with a word.
    int end = first == 1 && table.width() == 5 && !table.isNumeric(4) ? 4 : table.width();
    if (end - first < 2
        || end - first > 3
        || !IntStream.range(first, end).allMatch(table::isNumeric)) {
      throw table
          .source()
          .error(
              "cannot tell which columns hold the positions;"
                  + " head them node,x,y or node,x,y,z or node,latitude,longitude");
    }
    return new Columns(
        end - first == 2 ? Geometry.PLANE : Geometry.SPACE,
        first == 1 ? 0 : NO_NAMES,
        IntStream.range(first, end).boxed().toList());
  }

  // Three numbers are x, y and z, unless the first ones are mostly the names of different nodes.
  private static boolean hasNames(DelimitedTable table, Network network) {
    if (table.hasHeader()) {
      return table.header().get(0).isEmpty();
    }
    if (table.width() != 3 || !table.isNumeric(0)) {
      return table.width() > 3 || !table.isNumeric(0);
    }
    List<Row> rows = table.body(network.size());
    List<String> firsts = rows.stream().map(row -> row.cell(0)).toList();
    long known = firsts.stream().distinct().filter(name -> network.find(name).isPresent()).count();
    boolean ids =
        firsts.stream()
            .allMatch(
                name -> network.find(name).isPresent() || WholeNumbers.plain(name).matches("\\d+"));
    return ids
        && (rows.size() == network.size()
            ? Set.copyOf(firsts).size() == firsts.size() && 2 * known > rows.size()
            : known > 0);
  }
}
