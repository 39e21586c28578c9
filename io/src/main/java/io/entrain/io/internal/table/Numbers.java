package io.entrain.io.internal.table;

import io.entrain.core.InputException;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, with a decimal point or comma and with or without grouped digits.
 * Most show which they use. One like 1,234 does not, and follows the option or the table's others.
 */
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final Pattern POINT = spelling("\\.", ",");
  private static final Pattern COMMA = spelling(",", ".");

  private final Optional<Character> chosen;
  private final boolean semicolons;
  private boolean pointSeen;
  private boolean commaSeen;
  private String takenAsPoint = "";
  private String takenAsComma = "";

  Numbers(Optional<Character> chosen, char delimiter) {
    this.chosen = chosen;
    semicolons = delimiter == ';';
  }

  /** Returns whether the text is a number under either convention. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(withPoint(text)) || !Double.isNaN(withComma(text));
  }

  /** Takes note of the convention that a number shows, if it shows one. */
  public void learn(String text) {
    boolean point = !Double.isNaN(withPoint(text));
    boolean comma = !Double.isNaN(withComma(text));
    pointSeen |= point && !comma;
    commaSeen |= comma && !point;
  }

  /** Returns the number in a cell, or NaN if the cell says that there is none. */
  public double read(Rows row, int cell) {
    if (row.isEmpty(cell)) {
      return Double.NaN;
    }
    byte[] text = row.buffer();
    int to = row.to(cell);
    double plain = Decimal.parse(text, row.from(cell), to);
    if (!Double.isNaN(plain)) {
      boolean mayBeGrouped = to - row.from(cell) >= 5 && text[to - 4] == '.';
      if (!mayBeGrouped || (pointSeen && chosen.isEmpty())) {
        return plain;
      }
    }
    return read(row, row.text(cell));
  }

  /** Returns what the user should know about numbers that could have been read the other way. */
  public Optional<String> notice() {
    return semicolons && !pointSeen && !takenAsPoint.isEmpty()
        ? Optional.of(
            Source.quote(takenAsPoint)
                + " was read with a decimal point; if the point groups digits, use --decimal comma")
        : Optional.empty();
  }

  private double read(Rows row, String text) {
    double point = withPoint(text);
    double comma = withComma(text);
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      if (Decimal.isMissing(text)) {
        return Double.NaN;
      }
      throw row.error(Source.quote(text) + " is not a finite number");
    }
    if (Double.isNaN(point) || Double.isNaN(comma)) {
      pointSeen |= Double.isNaN(comma);
      commaSeen |= Double.isNaN(point);
      String doubted = Double.isNaN(point) ? takenAsPoint : takenAsComma;
      if (!doubted.isEmpty() && pointSeen != commaSeen) {
        throw ambiguous(row, doubted);
      }
      return Double.isNaN(point) ? comma : point;
    }
    return point == comma || usesPoint(row, text) ? point : comma;
  }

  private boolean usesPoint(Rows row, String text) {
    if (chosen.isPresent()) {
      return chosen.get() == '.';
    }
    if (text.contains(".") && (pointSeen || !commaSeen)) {
      takenAsPoint = text;
      return true;
    }
    if (text.contains(",") && pointSeen != commaSeen) {
      return pointSeen;
    }
    // Spreadsheets separate with semicolons just where the comma is the decimal mark.
    if (text.contains(",") && semicolons && !pointSeen && takenAsPoint.isEmpty()) {
      takenAsComma = text;
      return false;
    }
    throw ambiguous(row, text);
  }

  private static InputException ambiguous(Rows row, String text) {
    return row.error(
        Source.quote(text)
            + " could be "
            + Decimal.format(withPoint(text))
            + " or "
            + Decimal.format(withComma(text))
            + "; use --decimal point for the first, --decimal comma for the second");
  }

  private static double withPoint(String text) {
    double plain = Decimal.parse(text);
    return Double.isNaN(plain) ? spelled(text, POINT, '.') : plain;
  }

  private static double withComma(String text) {
    return spelled(text, COMMA, ',');
  }

  private static double spelled(String text, Pattern spelling, char mark) {
    if (text.length() > MAX_LENGTH || !spelling.matcher(text).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : text.replace('\u2212', '-').toCharArray()) {
      if (c == mark) {
        plain.append('.');
      } else if ("0123456789+-eE".indexOf(c) >= 0) {
        plain.append(c);
      }
    }
    return Decimal.parse(plain.toString());
  }

  private static Pattern spelling(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}([" + group + " '\u2019\u00A0\u2009\u202F]\\d{3})+";
    return Pattern.compile(
        "[-+\u2212]?(\\d*(" + mark + "\\d*)?([eE][-+]?\\d+)?|" + grouped + "(" + mark + "\\d*)?)");
  }
}
