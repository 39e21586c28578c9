package io.entrain.io.internal.binary;

import io.entrain.core.internal.Text;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.util.List;

/** A named array in a binary file. Its values are read only when they are asked for. */
public sealed interface Variable {
  String name();

  /** Says what it holds, as in "82 x 82". */
  String contents();

  /** Lists variables with what they hold, for a message. */
  static String list(List<? extends Variable> variables) {
    return Text.list(
        variables.stream()
            .map(each -> Source.quote(each.name()) + " (" + each.contents() + ")")
            .toList());
  }

  /** Receives the entries other than zero, with rows and columns from 0. */
  interface Visitor {
    void entry(int row, int column, double value);
  }

  /** Reads a matrix's entries, in any order. A repeated one counts as their sum. */
  interface Entries {
    void visit(Visitor visitor) throws IOException;
  }

  /** Reads a list of texts. */
  interface Lines {
    List<String> read() throws IOException;
  }

  /**
   * Numbers. A vector is one column or one row.
   *
   * @param complex whether the entries are the moduli of complex numbers
   */
  record Matrix(String name, long rows, long columns, boolean complex, Entries entries)
      implements Variable {
    @Override
    public String contents() {
      return rows + " x " + columns;
    }

    public boolean isSquare() {
      return rows == columns && rows > 1;
    }

    /** Returns every entry, a row after another. The caller has checked that they are few. */
    public double[] dense() throws IOException {
      double[] values = new double[Math.toIntExact(rows * columns)];
      entries.visit((row, column, value) -> values[(int) (row * columns + column)] += value);
      return values;
    }
  }

  /** A list of texts. */
  record Texts(String name, long count, Lines lines) implements Variable {
    @Override
    public String contents() {
      return Text.count(count, "text");
    }
  }

  /** What cannot be read, with the reason as its contents. */
  record Other(String name, String contents) implements Variable {}
}
