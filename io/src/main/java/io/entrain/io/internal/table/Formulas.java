package io.entrain.io.internal.table;

/**
 * Keeps text from running as a formula in a spreadsheet, with an apostrophe that readers remove.
 */
public final class Formulas {
  private static final String TRIGGERS = "=+-@\t\r";

  private Formulas() {}

  /**
   * Returns the text as a cell should hold it. A negative number is harmless and stays as it is.
   */
  public static String guard(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
      at++;
    }
    boolean runs = at < text.length() && TRIGGERS.indexOf(text.charAt(at)) >= 0;
    return runs && !text.matches("-\\d+(\\.\\d+)?") ? "'" + text : text;
  }

  /** Returns whether a cell begins with an apostrophe that {@link #guard} would have put there. */
  static boolean isGuarded(byte[] cell, int from, int to) {
    int at = from;
    while (at < to && (cell[at] == '\'' || cell[at] == ' ')) {
      at++;
    }
    return at < to && cell[from] == '\'' && TRIGGERS.indexOf(cell[at]) >= 0;
  }
}
