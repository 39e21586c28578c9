package io.entrain.io.internal.table;

import java.util.ArrayList;
import java.util.List;

/** One row from the top of a table, kept to work out the table's layout. */
public record Row(long line, List<String> cells, boolean comment) {
  public int size() {
    return cells.size();
  }

  /** Returns a cell, which is empty if the row is too short to have it. */
  public String cell(int column) {
    return column < size() ? cells.get(column) : "";
  }

  /** Returns the number of cells without the empty ones at the end. */
  public int filled() {
    int filled = size();
    while (filled > 0 && cell(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** Returns how many cells have text. */
  public long written() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns a comment as the row that it would be without its mark. */
  public Row uncommented() {
    List<String> bare = new ArrayList<>(cells);
    bare.set(0, cell(0).replaceFirst("^[#%]+\\s*", ""));
    return new Row(line, bare.get(0).isEmpty() ? bare.subList(1, size()) : bare, false);
  }

  /** Returns the row's text, for messages. */
  public String text() {
    return String.join(" ", cells).strip();
  }
}
