package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.function.Function;

/** The attributes of links that every format treats alike. */
final class Attributes {
  private Attributes() {}

  /** Returns a weight, or NaN if the text says that there is none. */
  static double weight(String text, Function<String, InputException> error) {
    double weight = Decimal.parse(text);
    if (Double.isNaN(weight) && !Decimal.isMissing(text.strip())) {
      throw error.apply("the weight " + Source.quote(text.strip()) + " is not a finite number");
    }
    return weight;
  }
}
