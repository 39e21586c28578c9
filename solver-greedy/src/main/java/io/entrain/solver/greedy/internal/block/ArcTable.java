package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.LinkPrice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The links of a symmetric block. Rows and columns are nodes, with the rows first. Of an absent
 * link with a linear cost only the price is kept, until it is wanted.
 */
final class ArcTable {
  /** An arc with the nodes at its ends. */
  record Entry(int row, int column, int place, Arc arc) {}

  /** The links of a column that may have a weight, with their slopes downward. */
  static final class Column {
    int size;
    int[] rows = new int[4];
    double[] falls = new double[4];
  }

  final int rows;
  final int columns;

  /** The slope upward of each link, by row and place in it, for quick scans. */
  final double[][] rises;

  final List<Entry> entries = new ArrayList<>();

  /** The greatest weight before any edit. */
  final double scale;

  private final BlockLinks links;
  private final @Nullable Entry[][] byRow;
  private final Column[] byColumn;

  ArcTable(int rows, int columns, BlockLinks links, double scale) {
    this.rows = rows;
    this.columns = columns;
    this.links = links;
    this.scale = scale;
    this.rises = new double[rows][columns];
    this.byRow = new Entry[rows][columns];
    this.byColumn = new Column[columns];
    for (int j = 0; j < columns; j++) {
      byColumn[j] = new Column();
      List<Map.Entry<Integer, LinkPrice>> kept = new ArrayList<>();
      for (int i = 0; i < rows; i++) {
        LinkPrice link = links.at(i, j);
        if (link.weight() > 0 || (link.highest() > 0 && !link.linear())) {
          kept.add(Map.entry(i, link));
        } else {
          rises[i][j] = link.highest() > 0 ? link.add() : Double.POSITIVE_INFINITY;
        }
      }
      // Among equal prices the heaviest link is lowered first, since it can give most.
      kept.sort(Comparator.comparingDouble(link -> -link.getValue().weight()));
      for (Map.Entry<Integer, LinkPrice> link : kept) {
        add(link.getKey(), j, link.getValue());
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

  Column column(int node) {
    return byColumn[node - rows];
  }

  List<Arc> arcs() {
    return entries.stream().map(Entry::arc).toList();
  }

  /** Notes that an arc has moved or been refined. */
  void changed(Entry entry) {
    rises[entry.row()][entry.column() - rows] = entry.arc().slope(true);
    column(entry.column()).falls[entry.place()] = entry.arc().slope(false);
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
    Column column = byColumn[j];
    if (column.size == column.rows.length) {
      column.rows = Arrays.copyOf(column.rows, 2 * column.size);
      column.falls = Arrays.copyOf(column.falls, 2 * column.size);
    }
    column.rows[column.size] = i;
    Entry entry =
        new Entry(
            i, rows + j, column.size++, new Arc(Fineness.coarsest(scale), link.weight(), link));
    entries.add(entry);
    byRow[i][j] = entry;
    changed(entry);
    return entry;
  }
}
