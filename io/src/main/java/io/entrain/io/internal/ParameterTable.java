package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.Row;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A row a node, with a column for each parameter that differs between nodes. */
final class ParameterTable {
  private ParameterTable() {}

  static Map<String, Map<String, Double>> read(
      Source source, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    NodeColumns layout = NodeColumns.find(source, network, options, "parameters, as in node,alpha");
    DelimitedTable table = layout.table();
    Map<String, Integer> columns = new LinkedHashMap<>(layout.others());
    List<Row> first = table.body();
    List<String> remarks =
        columns.entrySet().stream()
            .filter(column -> isRemarks(first, column.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (!remarks.isEmpty() && remarks.size() < columns.size()) {
      remarks.forEach(columns::remove);
      notices.accept(
          source.name()
              + ": passed over "
              + Headers.list(remarks)
              + ", where there are no numbers");
    }
    Numbers numbers =
        table.numbers(columns.values().stream().mapToInt(Integer::intValue).toArray());
    Map<String, Map<String, Double>> values = new LinkedHashMap<>();
    BitSet seen = new BitSet();
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      RowSplitter row = rows.row();
      int number = rows.node(layout.node());
      String name = network.name(number);
      if (seen.get(number)) {
        throw row.error("the node " + Source.quote(name) + " has a second row");
      }
      seen.set(number);
      columns.forEach(
          (parameter, column) -> {
            double value = numbers.read(row, column);
            // R writes NA for an empty cell, whereas NaN is a computation that went wrong.
            if (row.text(column).equalsIgnoreCase("nan")) {
              throw row.error(
                  parameter
                      + " of the node "
                      + Source.quote(name)
                      + " is NaN; give a number, or leave the cell empty");
            }
            if (!Double.isNaN(value)) {
              values.computeIfAbsent(parameter, unused -> new LinkedHashMap<>()).put(name, value);
            }
          });
    }
    if (values.isEmpty()) {
      throw source.error(
          "the table has no values; give each node a row, below a header such as node,alpha");
    }
    return values;
  }

  private static boolean isRemarks(List<Row> rows, int column) {
    List<String> cells =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !Decimal.isMissing(cell))
            .toList();
    return !cells.isEmpty()
        && cells.stream().noneMatch(cell -> cell.matches("(?i)\\(?[-+\u2212.\\d=#].*|inf.*"));
  }
}
