package io.entrain.io.internal.table;

import io.entrain.io.internal.text.Decimal;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/**
 * Writes CSV a cell or a row at a time. Text never runs as a formula in a spreadsheet, and numbers
 * read back exactly. No CSV library knows the guard that our readers remove, and the rest is one
 * rule of quoting.
 */
public final class CsvOutput {
  private final Writer out;
  private boolean inRow;

  public CsvOutput(Writer out) {
    this.out = out;
  }

  /** Returns a text as it stands in a row. */
  public static String cell(String text) {
    String cell = Formulas.guard(text);
    return needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  public CsvOutput text(String text) throws IOException {
    return append(cell(text));
  }

  /** Writes a number at full precision; NaN is an empty cell. */
  public CsvOutput number(double value) throws IOException {
    return append(Double.isNaN(value) ? "" : Decimal.format(value));
  }

  /** Writes a finite number as it is spelled, which no spreadsheet would run. */
  public CsvOutput numeral(String spelling) throws IOException {
    return append(spelling);
  }

  public void endRow() throws IOException {
    out.write('\n');
    inRow = false;
  }

  /** Writes a whole row of text. */
  public void row(List<String> cells) throws IOException {
    for (String cell : cells) {
      text(cell);
    }
    endRow();
  }

  /** Writes a whole row of text. */
  public void row(String... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  private CsvOutput append(String cell) throws IOException {
    if (inRow) {
      out.write(',');
    }
    out.write(cell);
    inRow = true;
    return this;
  }

  // Other programs' delimiters are quoted too, or a spreadsheet set to semicolons would find a
  // formula in "a;=b". So are the marks that begin a comment or a dictionary.
  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < ' ' || c == ',' || c == '"' || c == ';' || c == '|') {
        return true;
      }
    }
    return !cell.isEmpty() && "#%{* ".indexOf(cell.charAt(0)) >= 0;
  }
}
