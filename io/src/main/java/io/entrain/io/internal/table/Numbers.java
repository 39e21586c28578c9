package io.entrain.io.internal.table;

import io.entrain.core.InputException;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
    this(chosen, delimiter == ';');
  }

  private Numbers(Optional<Character> chosen, boolean semicolons) {
    this.chosen = chosen;
    this.semicolons = semicolons;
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
  public double read(RowSplitter row, int cell) {
    if (row.isEmpty(cell)) {
      return Double.NaN;
    }
    double plain = readPlain(row.buffer(), row.from(cell), row.to(cell));
    return Double.isNaN(plain) ? read(row.text(cell), row::error) : plain;
  }

  /** Returns a number that can be read in only one way and has no comma, or else NaN. */
  public double readPlain(byte[] text, int from, int to) {
    boolean mayBeGrouped =
        to - from >= 5
            && text[to - 4] == '.'
            && text[from] != '0'
            && !(pointSeen && chosen.isEmpty());
    pointSeen |= to - from >= 3 && text[from] == '0' && text[from + 1] == '.';
    return mayBeGrouped ? Double.NaN : Decimal.parse(text, from, to);
  }

  /** Returns what the user should know about numbers that could have been read the other way. */
  public Optional<CharSequence> notice() {
    return semicolons && !pointSeen && !takenAsPoint.isEmpty()
        ? Optional.of(
            Message.of(
                "%s was read with a decimal point; if the point groups digits, use %s",
                Source.quote(takenAsPoint), Setting.DECIMAL.with("comma")))
        : Optional.empty();
  }

  /** Returns the number in a text, or NaN if the text says that there is none. */
  public double read(String text, Function<CharSequence, InputException> error) {
    double point = withPoint(text);
    double comma = withComma(text);
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      if (Decimal.isMissing(text)) {
        return Double.NaN;
      }
      throw error.apply(Decimal.notFinite(Source.quote(text)));
    }
    if (Double.isNaN(point) || Double.isNaN(comma)) {
      pointSeen |= Double.isNaN(comma);
      commaSeen |= Double.isNaN(point);
      String doubted = Double.isNaN(point) ? takenAsPoint : takenAsComma;
      if (!doubted.isEmpty() && pointSeen != commaSeen) {
        throw error.apply(ambiguous(doubted));
      }
      return Double.isNaN(point) ? comma : point;
    }
    return point == comma || usesPoint(text, error) ? point : comma;
  }

  /**
   * Returns a number that is not worth an error, or NaN if it is unclear. It teaches nothing about
   * the others.
   */
  public double readLeniently(String text) {
    double point = withPoint(text);
    double comma = withComma(text);
    if (Double.isNaN(point) || Double.isNaN(comma)) {
      return Double.isNaN(point) ? comma : point;
    }
    boolean commas =
        chosen
            .map(mark -> mark == ',')
            .orElse(!pointSeen && (commaSeen || (semicolons && text.contains(","))));
    return commas
        ? comma
        : chosen.isEmpty() && !pointSeen && text.contains(",") ? Double.NaN : point;
  }

  /**
   * Returns a lenient reader for a column that may hold any text. The column's own numbers show the
   * convention, or else the table's.
   */
  public ToDoubleFunction<String> ofColumn(List<String> cells) {
    Numbers own = new Numbers(chosen, semicolons);
    for (int i = 0; i < cells.size() && !own.pointSeen && !own.commaSeen; i++) {
      String cell = cells.get(i);
      if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
        own.learn(cell);
      }
    }
    if (!own.pointSeen && !own.commaSeen) {
      own.pointSeen = pointSeen;
      own.commaSeen = commaSeen;
    }
    return text -> {
      double plain = Decimal.parse(text);
      boolean mayBeGrouped = text.length() > 4 && text.charAt(text.length() - 4) == '.';
      return Character.isLetter(text.charAt(0)) || (!Double.isNaN(plain) && !mayBeGrouped)
          ? plain
          : own.readLeniently(text);
    };
  }

  private boolean usesPoint(String text, Function<CharSequence, InputException> error) {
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
    throw error.apply(ambiguous(text));
  }

  private static Message ambiguous(String text) {
    return Message.of(
        "%s could be %s or %s; use %s for the first, %s for the second",
        Source.quote(text),
        Decimal.format(withPoint(text)),
        Decimal.format(withComma(text)),
        Setting.DECIMAL.with("point"),
        Setting.DECIMAL.with("comma"));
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
