package io.entrain.io.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Source;
import java.util.List;
import java.util.Set;

/** The rows of a table that speaks of a network's nodes. */
final class NodeRows {
  static final List<String> NODE_KEYS =
      List.of(
          "node",
          "nodes",
          "nodeid",
          "nodename",
          "id",
          "name",
          "names",
          "label",
          "vertex",
          "neuron");

  private final DelimitedTable table;
  private final Network network;
  private final RowSplitter row;
  private final int width;

  NodeRows(DelimitedTable table, Network network) {
    this.table = table;
    this.network = network;
    row = table.rows();
    width = table.hasHeader() ? table.header().size() : table.width();
  }

  /** Returns the column in which most of the first rows have a node's name, a usual one if any. */
  static int nodeColumn(DelimitedTable table, Network network, Set<Integer> taken) {
    int best = -1;
    long bestScore = -1;
    for (int column = 0; column < table.width(); column++) {
      long score = score(table, network, column);
      if (!taken.contains(column) && score > bestScore) {
        best = column;
        bestScore = score;
      }
    }
    if (best < 0) {
      throw table.source().error("there is no column of node names; add one, headed node");
    }
    return best;
  }

  private static long score(DelimitedTable table, Network network, int column) {
    long known =
        table.body().stream()
            .map(row -> row.cell(column))
            .distinct()
            .filter(name -> network.find(name).isPresent())
            .count();
    String name = table.hasHeader() ? table.header().get(column) : "";
    int usual = NODE_KEYS.indexOf(Headers.key(name));
    // Row numbers may happen to be names too, so they count only if nothing else does.
    boolean index =
        table.hasHeader() && Headers.isIndex(name) && DelimitedTable.countsRows(table.body());
    if (known == 0) {
      return usual >= 0 ? 1 : index ? 0 : 2;
    }
    return index ? 3 : usual == 0 ? Long.MAX_VALUE : 100 * known + (usual < 0 ? 0 : 50 - usual);
  }

  static InputException noneNamed(Source source, Network network) {
    return source.error(
        "no row names a node of the network, such as "
            + Text.list(network.names().subList(0, Math.min(3, network.size())))
            + "; head the column of names 'node'");
  }

  /** Says that some nodes have no row, while some rows have no node. */
  static String unmatched(Source source, int nodes, String stranger) {
    return source.name()
        + ": no row names "
        + Text.count(nodes, "node")
        + ", and rows such as that of "
        + Source.quote(stranger)
        + " name no node";
  }

  /** Moves to the next row. One that begins with # is a comment unless it names a node. */
  boolean next() {
    while (row.next()) {
      if (!row.isComment() || network.find(row.text(0)).isPresent()) {
        checkWidth();
        return true;
      }
    }
    return false;
  }

  RowSplitter row() {
    return row;
  }

  /** Returns the node named in a column of this row. */
  int node(int column) {
    if (row.isEmpty(column)) {
      throw row.error("column " + (column + 1) + " should name a node but is empty");
    }
    try {
      return network.node(row.text(column));
    } catch (InputException unknown) {
      throw row.error(
          Source.oneLine(Messages.of(unknown))
              + RowOrder.offByOne(row.text(column), network)
                  .map(cause -> "; perhaps " + cause)
                  .orElse(""));
    }
  }

  private void checkWidth() {
    if (row.filled() > width) {
      throw row.error(
          "this row has "
              + Text.count(row.filled(), "column")
              + " where others have "
              + width
              + "; quote names and numbers that contain "
              + table.sample().separator());
    }
    if (row.isUnfinished() && row.size() < table.width()) {
      throw row.error("the last row is too short; the file may be truncated");
    }
  }
}
