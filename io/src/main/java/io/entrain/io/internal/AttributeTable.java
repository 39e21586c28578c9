package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A row a node, with a column for each attribute. Rows for other nodes are passed over. */
final class AttributeTable {
  private AttributeTable() {}

  static Network read(
      Source source, Network network, ReadOptions options, Consumer<CharSequence> notices) {
    NodeColumns columns =
        NodeColumns.find(source, network, options, "attributes, as in node,region");
    DelimitedTable table = columns.table();
    if (columns.others().isEmpty()) {
      throw source.error("there is no column beside the nodes' names; add one, as in node,region");
    }
    table.titleNotice().ifPresent(title -> notices.accept(source.name() + ": " + title));
    AttributeDraft draft = new AttributeDraft(Owner.NODE);
    draft.spellNumbers(
        table.numbers(
                columns.others().values().stream()
                    .mapToInt(Integer::intValue)
                    .filter(table::isNumeric)
                    .toArray())
            ::ofColumn);
    columns.others().keySet().forEach(draft::cells);
    Map<Integer, List<String>> seen = new HashMap<>();
    String stranger = "";
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      RowSplitter row = rows.row();
      OptionalInt node = network.find(row.text(columns.node()));
      if (node.isEmpty()) {
        stranger = stranger.isEmpty() ? row.text(columns.node()) : stranger;
        continue;
      }
      List<String> values = columns.others().values().stream().map(row::text).toList();
      if (!seen.computeIfAbsent(node.getAsInt(), unused -> values).equals(values)) {
        throw row.error(
            "the node "
                + Source.quote(network.name(node.getAsInt()))
                + " has a second, different row; keep one");
      }
      columns
          .others()
          .forEach((name, column) -> draft.add(name, node.getAsInt(), row.text(column)));
    }
    if (seen.isEmpty()) {
      throw NodeRows.noneNamed(source, network);
    }
    if (!stranger.isEmpty() && seen.size() < network.size()) {
      // Rows counted from 0 beside nodes counted from 1 would give each node its neighbour's
      // values.
      if (seen.size() == network.size() - 1) {
        RowOrder.offByOne(stranger, network)
            .ifPresent(
                cause -> {
                  throw source.error(cause);
                });
      }
      notices.accept(NodeRows.unmatched(source, network.size() - seen.size(), stranger));
    }
    return draft.addTo(network, node -> node, false);
  }
}
