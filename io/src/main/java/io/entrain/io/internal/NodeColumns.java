package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.text.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The layout of a table with a column of nodes, and others whose names the user chose.
 *
 * @param others the other columns by name, without an index
 */
record NodeColumns(DelimitedTable table, int node, Map<String, Integer> others) {
  /** Takes what the other columns are to be headed with, for a message. */
  static NodeColumns find(Source source, Network network, ReadOptions options, String headings) {
    DelimitedTable table = DelimitedTable.open(source, NodeColumns::isHeader, options);
    if (!table.hasHeader()
        && !table.body().isEmpty()
        && isNames(table.body().get(0).cells())
        && network.find(table.body().get(0).cell(0)).isEmpty()) {
      table = table.withHeader();
    }
    if (!table.hasHeader()) {
      throw source.error("there is no header; head the columns with node and the " + headings);
    }
    int named = table.column(List.of("node"));
    int node = named >= 0 ? named : NodeRows.nodeColumn(table, network, Set.of());
    List<String> header = table.header();
    Map<String, Integer> others = new LinkedHashMap<>();
    for (int column = 0, width = table.width(); column < width; column++) {
      String name = header.get(column);
      boolean index = name.isEmpty() || (column == 0 && Headers.isIndex(name));
      if (column != node && !index && others.put(name, column) != null) {
        throw source.error("two columns are headed " + Source.quote(name) + "; keep one");
      }
    }
    return new NodeColumns(table, node, others);
  }

  // Beside the very word node, a heading may be a number, such as a year.
  private static boolean isHeader(List<String> cells) {
    return (isNames(cells) && Headers.find(cells, NodeRows.NODE_KEYS) >= 0)
        || (cells.size() > 1 && cells.get(0).equalsIgnoreCase("node"));
  }

  private static boolean isNames(List<String> cells) {
    return cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())
        && cells.stream().noneMatch(Numbers::isNumber);
  }
}
