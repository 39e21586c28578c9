package io.entrain.internal.cli.sweep;

import io.entrain.SweepGrid;
import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Arguments;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the axes of a sweep: values and ranges, separated by commas. */
final class Ranges {
  private Ranges() {}

  /** Reads numbers and ranges FROM:TO:COUNT. */
  static List<Double> numbers(String flag, String text) {
    List<Double> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length == 1) {
        values.add(Arguments.number(flag, item));
      } else if (parts.length == 3) {
        values.addAll(evenly(flag, parts));
      } else {
        throw new InputException(
            flag + ": write a range as FROM:TO:COUNT, such as 0.1:3:30, not '" + item + "'");
      }
    }
    return values;
  }

  /** Reads what {@link #numbers} does, and ranges of whole numbers FROM:TO. */
  static List<Double> leasts(String flag, String text) {
    List<Double> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] ends = item.split(":", -1);
      if (ends.length != 2) {
        values.addAll(numbers(flag, item));
        continue;
      }
      int from = Arguments.integer(flag, ends[0]);
      int to = Arguments.integer(flag, ends[1]);
      if (from > to) {
        throw new InputException(
            flag + ": write a range as FROM:TO, rising, such as 1:8, not '" + item + "'");
      }
      requireFew(flag, to - (long) from + 1);
      IntStream.rangeClosed(from, to).asDoubleStream().forEach(values::add);
    }
    return values;
  }

  // In decimal, so that 0.1:3:30 holds 0.3 and not 0.30000000000000004.
  private static List<Double> evenly(String flag, String[] parts) {
    BigDecimal from = BigDecimal.valueOf(Arguments.number(flag, parts[0]));
    BigDecimal span = BigDecimal.valueOf(Arguments.number(flag, parts[1])).subtract(from);
    if (!parts[2].strip().matches("\\d+")
        || Arguments.integer(flag, parts[2]) < 2
        || span.signum() <= 0) {
      throw new InputException(
          "%s: in FROM:TO:COUNT, TO must be above FROM and COUNT a whole number from 2, which '%s' is not"
              .formatted(flag, String.join(":", parts)));
    }
    int count = Arguments.integer(flag, parts[2]);
    requireFew(flag, count);
    BigDecimal steps = BigDecimal.valueOf(count - 1L);
    return IntStream.range(0, count)
        .mapToObj(i -> from.multiply(steps).add(span.multiply(BigDecimal.valueOf(i))))
        .map(scaled -> scaled.divide(steps, new MathContext(15)).doubleValue())
        .toList();
  }

  private static void requireFew(String flag, long count) {
    if (count > SweepGrid.MAX_CELLS) {
      throw new InputException(
          "%s has %s, but a sweep takes at most %s"
              .formatted(
                  flag, Text.count(count, "value"), Text.count(SweepGrid.MAX_CELLS, "cell")));
    }
  }
}
