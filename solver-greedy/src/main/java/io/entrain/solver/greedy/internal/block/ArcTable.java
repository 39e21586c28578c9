package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.LinkPrice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links of a symmetric block. Rows and columns are nodes, with the rows first. Of an absent
 * link with a linear cost only the price is kept, until it is wanted.
 */
final class ArcTable {
  /** An arc with the nodes at its ends. */
  record Entry(int row, int column, Arc arc) {}

  final int rows;
  final int columns;

  /** The slope upward of each link, by row and place in it, for quick scans. */
  final double[][] rises;

  final List<Entry> entries = new ArrayList<>();

  /** The greatest weight before any edit. */
  final double scale;

  private final SymmetricBlock.Links links;
  private final @Nullable Entry[][] byRow;
  private final List<List<Entry>> byColumn = new ArrayList<>();

  ArcTable(int rows, int columns, SymmetricBlock.Links links, double scale) {
    this.rows = rows;
    this.columns = columns;
    this.links = links;
    this.scale = scale;
    this.rises = new double[rows][columns];
    this.byRow = new Entry[rows][columns];
    for (int j = 0; j < columns; j++) {
      byColumn.add(new ArrayList<>());
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        LinkPrice link = links.at(i, j);
        if (link.weight() > 0 || (link.highest() > 0 && !link.linear())) {
          add(i, j, link);
        } else {
          rises[i][j] = link.highest() > 0 ? link.add() : Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  int nodes() {
    return rows + columns;
  }

  Entry between(int row, int column) {
    Entry entry = byRow[row][column - rows];
    return entry != null ? entry : add(row, column - rows, links.at(row, column - rows));
  }

  /** Returns the links of a column that may have a weight. */
  List<Entry> into(int column) {
    return byColumn.get(column - rows);
  }

  List<Arc> arcs() {
    return entries.stream().map(Entry::arc).toList();
  }

  /** Notes that an arc has moved or been refined. */
  void changed(Entry entry) {
    rises[entry.row()][entry.column() - rows] = entry.arc().slope(true);
  }

  /** Returns the total of each node. */
  Amount[] totals() {
    Amount[] totals = new Amount[nodes()];
    Arrays.fill(totals, Amount.ZERO);
    for (Entry entry : entries) {
      totals[entry.row()] = totals[entry.row()].plus(entry.arc().amount());
      totals[entry.column()] = totals[entry.column()].plus(entry.arc().amount());
    }
    return totals;
  }

  private Entry add(int i, int j, LinkPrice link) {
    Entry entry = new Entry(i, rows + j, new Arc(Fineness.coarsest(scale), link.weight(), link));
    entries.add(entry);
    byRow[i][j] = entry;
    byColumn.get(j).add(entry);
    changed(entry);
    return entry;
  }
}
