package io.entrain.io.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.core.internal.NaturalOrder;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeColumn.Kind;
import io.entrain.core.internal.network.PackedNames;
import io.entrain.io.internal.text.Decimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One attribute's values as a file spells them, each with the ends of its link or its node twice.
 */
public final class AttributeCells {
  // As a number, 007 or +44 would lose a character.
  private static final Pattern CODE = Pattern.compile("(0|\\+)\\d+");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  /** Receives a value. */
  interface Visitor {
    void visit(int from, int to, String text);
  }

  private final PackedNames texts = new PackedNames(8, 32);
  private int[] ends = new int[16];

  /** Adds a value in UTF-8, unless it is empty. */
  public void add(int from, int to, byte[] utf8, int start, int end) {
    if (start < end) {
      int at = 2 * texts.size();
      if (at == ends.length) {
        ends = Arrays.copyOf(ends, at + at / 4 * 2);
      }
      ends[at] = from;
      ends[at + 1] = to;
      texts.append(utf8, start, end);
    }
  }

  void add(int from, int to, String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    add(from, to, utf8, 0, utf8.length);
  }

  List<String> texts() {
    return texts;
  }

  void forEach(Visitor visitor) {
    for (int cell = 0; cell < texts.size(); cell++) {
      visitor.visit(ends[2 * cell], ends[2 * cell + 1], texts.get(cell));
    }
  }

  void renumber(IntUnaryOperator nodeOfHandle) {
    for (int at = 0; at < 2 * texts.size(); at++) {
      ends[at] = nodeOfHandle.applyAsInt(ends[at]);
    }
  }

  /**
   * Puts each value in its place. A place that gets different ones lists them, as text.
   *
   * @param placeOf gives the place of two ends, or a negative number if they have none
   * @param bothWays whether a link without a value takes that of the opposite link
   * @param reader gives the number in a text, or NaN
   */
  AttributeColumn column(
      int size,
      IntBinaryOperator placeOf,
      boolean bothWays,
      boolean declaredText,
      ToDoubleFunction<String> reader) {
    double[] numbers = texts.stream().mapToDouble(text -> number(text, reader)).toArray();
    Kind kind = declaredText ? Kind.TEXT : kind(numbers);
    // Counted from 1, so that 0 is none.
    int[] cellAt = new int[size];
    Map<Integer, Map<String, String>> lists = new HashMap<>();
    for (int cell = 0; cell < numbers.length; cell++) {
      int place = placeOf.applyAsInt(ends[2 * cell], ends[2 * cell + 1]);
      if (place < 0 || (kind != Kind.TEXT && Double.isNaN(numbers[cell]))) {
        continue;
      }
      int first = cellAt[place] - 1;
      if (first < 0) {
        cellAt[place] = cell + 1;
      } else if (!identity(kind, cell, numbers).equals(identity(kind, first, numbers))) {
        Map<String, String> list = lists.computeIfAbsent(first, unused -> new HashMap<>());
        for (int each : new int[] {first, cell}) {
          list.putIfAbsent(identity(kind, each, numbers), spelled(kind, each, numbers));
        }
      }
    }
    for (int cell = 0; bothWays && cell < numbers.length; cell++) {
      int back = placeOf.applyAsInt(ends[2 * cell + 1], ends[2 * cell]);
      if (back >= 0 && cellAt[back] == 0) {
        cellAt[back] = cellAt[placeOf.applyAsInt(ends[2 * cell], ends[2 * cell + 1])];
      }
    }
    return new AttributeColumn(
        lists.isEmpty() ? kind : Kind.TEXT,
        size,
        place -> {
          int cell = cellAt[place] - 1;
          Map<String, String> list = lists.get(cell);
          return list == null
              ? cell < 0 ? "" : spelled(kind, cell, numbers)
              : list.values().stream()
                  .sorted(NaturalOrder::compare)
                  .collect(Collectors.joining("; "));
        },
        place -> lists.containsKey(cellAt[place] - 1) ? Double.NaN : numbers[cellAt[place] - 1]);
  }

  private static double number(String text, ToDoubleFunction<String> reader) {
    if (isTruth(text)) {
      return text.equalsIgnoreCase("true") ? 1 : 0;
    }
    double number = reader.applyAsDouble(text);
    return Double.isNaN(number) && INFINITY.matcher(text).matches()
        ? text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
        : number;
  }

  private static boolean isTruth(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  // NA is a gap among numbers, and North America among texts.
  private Kind kind(double[] numbers) {
    boolean truths = false;
    boolean others = false;
    for (int cell = 0; cell < numbers.length; cell++) {
      String text = texts.get(cell);
      if (Double.isNaN(numbers[cell])
          ? !Decimal.isMissing(text)
          : text.charAt(0) <= '0' && CODE.matcher(text).matches()) {
        return Kind.TEXT;
      }
      truths |= isTruth(text);
      others |= !isTruth(text) && !Double.isNaN(numbers[cell]);
    }
    return truths == others ? Kind.TEXT : truths ? Kind.TRUTH : Kind.NUMBER;
  }

  private String identity(Kind kind, int cell, double[] numbers) {
    return AttributeColumn.identity(kind, texts.get(cell), numbers[cell]);
  }

  // A number with a decimal comma or grouped digits is spelled as programs read it.
  private String spelled(Kind kind, int cell, double[] numbers) {
    String text = texts.get(cell);
    return kind == Kind.NUMBER && Decimal.parse(text) != numbers[cell]
        ? Decimal.format(numbers[cell])
        : text;
  }
}
