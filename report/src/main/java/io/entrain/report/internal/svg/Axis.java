package io.entrain.report.internal.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A scale with its ticks and its title.
 *
 * @param minorTicks the values that get a short tick without a label
 */
public record Axis(
    double min,
    double max,
    boolean logarithmic,
    List<Tick> ticks,
    List<Double> minorTicks,
    Label title) {
  /** A labelled value. */
  public record Tick(double value, Label label) {}

  private static final double LARGEST = 1e300;
  private static final double SLACK = 1e-9;

  /** Returns an axis over just this range, widened only if it is too short to divide. */
  public static Axis exact(double low, double high, int intervals, Label title) {
    double min = Math.max(-LARGEST, Math.min(LARGEST, low));
    double max = Math.max(-LARGEST, Math.min(LARGEST, high));
    double size = Math.max(Math.abs(min), Math.abs(max));
    if (size < 1 / LARGEST) {
      min = 0;
      max = 1;
    } else if (max - min <= 1e-6 * size) {
      min -= size / 10;
      max += size / 10;
    }
    return linear(min, max, step(max - min, intervals), title);
  }

  /** Returns an axis for whole numbers, with some room at each end. */
  public static Axis whole(double low, double high, int intervals, Label title) {
    double room = Math.max(0.5, (high - low) / 30);
    BigDecimal step = step(Math.max(1, high - low), intervals).max(BigDecimal.ONE);
    return linear(low - room, high + room, step, title);
  }

  /** Returns a logarithmic axis from one power of ten to another, which covers a positive range. */
  public static Axis logarithmic(double low, double high, int intervals, Label title) {
    int first = (int) Math.floor(StrictMath.log10(Math.max(low, 1 / LARGEST)) + SLACK);
    int last =
        Math.max(first + 1, (int) Math.ceil(StrictMath.log10(Math.min(high, LARGEST)) - SLACK));
    int stride = (last - first + intervals - 1) / intervals;
    List<Tick> ticks = new ArrayList<>();
    List<Double> minor = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      double power = StrictMath.pow(10, exponent);
      if (exponent % stride == 0) {
        ticks.add(new Tick(power, power("10", exponent)));
      } else if (stride <= 5) {
        minor.add(power);
      }
      for (int digit = 2; digit < 10 && stride == 1 && exponent < last; digit++) {
        minor.add(digit * power);
      }
    }
    return new Axis(StrictMath.pow(10, first), StrictMath.pow(10, last), true, ticks, minor, title);
  }

  /** Returns a logarithmic axis over just this range, labelled at round numbers. */
  public static Axis exactLogarithmic(double low, double high, Label title) {
    double decades = StrictMath.log10(high) - StrictMath.log10(low);
    Axis outer = decades < 0.8 ? exact(low, high, 5, title) : logarithmic(low, high, 8, title);
    List<Tick> ticks = new ArrayList<>(outer.ticks);
    if (decades >= 0.8 && decades < 3.5) {
      ticks.clear();
      for (int exponent = (int) Math.round(StrictMath.log10(outer.min));
          StrictMath.pow(10, exponent) <= high;
          exponent++) {
        for (int digit : new int[] {1, 2, 5}) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
          ticks.add(new Tick(value.doubleValue(), label(value, high)));
        }
      }
    }
    ticks.removeIf(tick -> tick.value < low || tick.value > high);
    return new Axis(
        low,
        high,
        true,
        ticks,
        outer.minorTicks.stream().filter(value -> low <= value && value <= high).toList(),
        title);
  }

  /** Returns the value that lies so far along the axis. */
  public double value(double fraction) {
    return logarithmic ? min * StrictMath.pow(max / min, fraction) : min + fraction * (max - min);
  }

  /** Returns how far along the axis a value lies: 0 at its start and 1 at its end. */
  public double fraction(double value) {
    if (logarithmic) {
      double start = StrictMath.log(min);
      return (StrictMath.log(value) - start) / (StrictMath.log(max) - start);
    }
    return (value - min) / (max - min);
  }

  public boolean covers(double value) {
    return min <= value && value <= max;
  }

  /** Returns this axis with other ticks. */
  public Axis withTicks(List<Tick> others) {
    return new Axis(min, max, logarithmic, others, List.of(), title);
  }

  /** Returns the room that the ticks' labels and the title need beside a vertical axis. */
  public double margin() {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, tick.label.width(Font.SMALL.size()));
    }
    return widest + 34;
  }

  private static Axis linear(double min, double max, BigDecimal step, Label title) {
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(max / step.doubleValue() + SLACK);
    for (long i = (long) Math.ceil(min / step.doubleValue() - SLACK); i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(
          new Tick(value.doubleValue(), label(value, Math.max(Math.abs(min), Math.abs(max)))));
    }
    return new Axis(min, max, false, ticks, List.of(), title);
  }

  // 1, 2 or 5 times a power of ten.
  private static BigDecimal step(double span, int intervals) {
    double ideal = span / intervals;
    int exponent = (int) Math.floor(StrictMath.log10(ideal));
    double digit = ideal / StrictMath.pow(10, exponent);
    int rounded = digit < 1.3 ? 1 : digit < 2.9 ? 2 : digit < 6.5 ? 5 : 10;
    return BigDecimal.valueOf(rounded).scaleByPowerOfTen(exponent).stripTrailingZeros();
  }

  private static Label label(BigDecimal value, double magnitude) {
    if (value.signum() == 0) {
      return Label.plain("0");
    }
    if (magnitude >= 1e-3 && magnitude < 1e6) {
      return Label.plain(value.toPlainString().replace('-', '−'));
    }
    int exponent = value.precision() - value.scale() - 1;
    String digits = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    return power(digits.replace('-', '−') + "×10", exponent);
  }

  private static Label power(String base, int exponent) {
    return Label.plain(base).then(Integer.toString(exponent).replace('-', '−'), Label.Style.RAISED);
  }
}
