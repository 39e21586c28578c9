package io.entrain.core.internal.network;

import java.util.regex.Pattern;

/** Whole numbers that pandas, NumPy and R write as floats: 2.0, 2.000000e+00 and 1e+05. */
public final class WholeNumbers {
  // Past this a float no longer holds every whole number.
  private static final double EXACT = 0x1p53;
  private static final Pattern FLOAT =
      Pattern.compile(
          "-?(0|[1-9]\\d{0,17})(\\.0{1,30}|(\\.\\d{1,30})?[eE]\\+\\d{1,3}|\\.\\d{1,30}E\\d{1,3})");

  private WholeNumbers() {}

  /** Returns whether the name is written as a float that may be whole. */
  public static boolean isFloat(String name) {
    return !name.isEmpty() && name.charAt(0) <= '9' && FLOAT.matcher(name).matches();
  }

  /** Returns "2" for "2.0", and any other name as it is. */
  public static String plain(String name) {
    double value = isFloat(name) ? Double.parseDouble(name) : Double.NaN;
    return Math.abs(value) < EXACT && value == Math.rint(value)
        ? Long.toString((long) value)
        : name;
  }
}
