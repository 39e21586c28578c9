package io.entrain.core.internal.network;

import io.entrain.core.internal.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One attribute's values, each at a place: the number of a node, or the slot of a link. A value
 * keeps its spelling, so that an id of 64 bits or a code such as 007 is written back as it came.
 */
public final class AttributeColumn {
  /** What all the values are. Among texts some may be numbers all the same. */
  public enum Kind {
    NUMBER,
    TRUTH,
    TEXT
  }

  private final Kind kind;
  private final PackedNames texts;
  private double @Nullable [] numbers;

  /** Takes the text at each place, which is empty for no value, and its number or else NaN. */
  public AttributeColumn(
      Kind kind, int size, IntFunction<String> text, IntToDoubleFunction number) {
    this.kind = kind;
    texts = new PackedNames(size, 0);
    for (int place = 0; place < size; place++) {
      texts.append(text.apply(place));
      double value = has(place) ? number.applyAsDouble(place) : Double.NaN;
      if (!Double.isNaN(value)) {
        if (numbers == null) {
          numbers = new double[size];
          Arrays.fill(numbers, Double.NaN);
        }
        numbers[place] = value;
      }
    }
  }

  /** Returns the column of a program's values, by place. */
  public static AttributeColumn of(int size, Map<Integer, ?> values) {
    Collection<?> all = values.values();
    Kind kind =
        all.stream().allMatch(Number.class::isInstance)
            ? Kind.NUMBER
            : all.stream().allMatch(Boolean.class::isInstance) ? Kind.TRUTH : Kind.TEXT;
    IntFunction<String> text =
        place -> {
          Object value = values.get(place);
          return value == null || (value instanceof Number n && Double.isNaN(n.doubleValue()))
              ? ""
              : value.toString();
        };
    return new AttributeColumn(
        kind,
        size,
        text,
        place ->
            values.get(place) instanceof Number number
                ? number.doubleValue()
                : values.get(place) instanceof Boolean truth
                    ? (truth ? 1 : 0)
                    : Text.parse(text.apply(place)));
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return texts.size();
  }

  /** Returns whether there is a value. A negative place, as of an absent link, has none. */
  public boolean has(int place) {
    return place >= 0 && texts.length(place) > 0;
  }

  /** Returns the value as it is spelled, or else an empty text. */
  public String text(int place) {
    return place < 0 ? "" : texts.get(place);
  }

  /** Returns the value if it is a number, or else NaN. */
  public double number(int place) {
    return place < 0 || numbers == null ? Double.NaN : numbers[place];
  }

  /** Returns a text that two values share just if they are the same. */
  public String identity(int place) {
    return identity(kind, text(place), number(place));
  }

  /** Among numbers 2.0 is 2, but a double cannot tell long ids apart. */
  public static String identity(Kind kind, String text, double number) {
    return kind != Kind.TEXT && Math.abs(number) < 0x1p53
        ? "#" + Long.toHexString(Double.doubleToLongBits(number + 0.0))
        : text;
  }

  /** Returns a column that has, at each place, the value of the place that it comes from. */
  AttributeColumn moved(int size, IntUnaryOperator from) {
    return new AttributeColumn(
        kind, size, place -> text(from.applyAsInt(place)), place -> number(from.applyAsInt(place)));
  }
}
