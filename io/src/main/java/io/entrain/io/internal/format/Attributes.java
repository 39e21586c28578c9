package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.function.Function;

/** The attributes of one link, of which only the weight is kept. */
final class Attributes {
  private double weight = Double.NaN;
  private double value = Double.NaN;

  /** Returns whether an attribute of this name can be the weight. */
  static boolean matters(String name) {
    return name.equalsIgnoreCase("weight") || name.equalsIgnoreCase("value");
  }

  /** Returns a weight, or NaN if the text says that there is none. */
  static double weight(String text, Function<String, InputException> error) {
    double weight = Decimal.parse(text);
    if (Double.isNaN(weight) && !Decimal.isMissing(text.strip())) {
      throw error.apply("the weight " + Decimal.notFinite(Source.quote(text.strip())));
    }
    return weight;
  }

  /** Returns the attribute "weight", else "value" if it is a number, else NaN. */
  double weight() {
    return Double.isNaN(weight) ? value : weight;
  }

  void set(String name, String text, Function<String, InputException> error) {
    if (name.equalsIgnoreCase("weight")) {
      weight = weight(text, error);
    } else if (name.equalsIgnoreCase("value")) {
      value = Decimal.parse(text);
    }
  }
}
