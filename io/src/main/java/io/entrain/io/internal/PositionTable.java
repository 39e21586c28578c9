package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.Positions.Geometry;
import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.Places.Axis;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.Rows;
import io.entrain.io.internal.table.Table;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row a node, with x, y and perhaps z, or with latitude and longitude. */
final class PositionTable {
  private record Columns(Geometry geometry, int node, List<Integer> axes) {}

  private PositionTable() {}

  static Positions read(Source source, Network network, ReadOptions options) {
    Table table = Table.open(source, cells -> geometry(cells).isPresent(), options);
    Columns columns = table.hasHeader() ? named(table, network) : unnamed(table);
    Numbers numbers = table.numbers(columns.axes().stream().mapToInt(Integer::intValue).toArray());
    int dimension = columns.geometry().dimension();
    double[] coordinates = new double[Math.multiplyExact(network.size(), dimension)];
    Arrays.fill(coordinates, Double.NaN);
    boolean any = false;
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      Rows row = rows.row();
      int node = network.find(row.text(columns.node())).orElse(-1);
      if (node < 0) {
        continue;
      }
      any = true;
      double[] position = position(row, columns, numbers);
      double[] earlier = Arrays.copyOfRange(coordinates, node * dimension, (node + 1) * dimension);
      if (!Double.isNaN(earlier[0]) && !Arrays.equals(earlier, position)) {
        throw row.error(
            "the node " + Source.quote(network.name(node)) + " has a second, different position");
      }
      System.arraycopy(position, 0, coordinates, node * dimension, dimension);
    }
    if (!any) {
      throw source.error(
          "no row names a node of the network, such as "
              + Text.list(network.names().subList(0, Math.min(3, network.size())))
              + "; head the column of names 'node'");
    }
    return new Positions(columns.geometry(), coordinates);
  }

  private static double[] position(Rows row, Columns columns, Numbers numbers) {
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

  private static Columns named(Table table, Network network) {
    Geometry geometry = geometry(table.header()).orElseThrow();
    List<Integer> axes = axes(table.header(), geometry);
    if (geometry == Geometry.SPACE
        && !table.isNumeric(axes.get(2))
        && table.isNumeric(axes.get(0))
        && table.body().stream().allMatch(row -> row.cell(axes.get(2)).isEmpty())
        && table.sample().whole()) {
      return new Columns(
          Geometry.PLANE,
          NodeRows.nodeColumn(table, network, Set.copyOf(axes)),
          axes.subList(0, 2));
    }
    return new Columns(geometry, NodeRows.nodeColumn(table, network, Set.copyOf(axes)), axes);
  }

  private static Columns unnamed(Table table) {
    int width = table.width();
    if (width < 3 || width > 4 || !IntStream.range(1, width).allMatch(table::isNumeric)) {
      throw table
          .source()
          .error(
              "cannot tell which columns hold the positions;"
                  + " head them node,x,y or node,x,y,z or node,latitude,longitude");
    }
    return new Columns(
        width == 3 ? Geometry.PLANE : Geometry.SPACE,
        0,
        IntStream.range(1, width).boxed().toList());
  }
}
