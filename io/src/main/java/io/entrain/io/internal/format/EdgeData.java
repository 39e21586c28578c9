package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a file says of one edge: its weight and its other attributes. */
final class EdgeData {
  private double weight = Double.NaN;
  private double value = Double.NaN;
  private final Map<String, String> others = new LinkedHashMap<>();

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
    } else {
      value = name.equalsIgnoreCase("value") ? Decimal.parse(text) : value;
      others.put(name, text);
    }
  }

  /** Takes over what a later statement about the same edge says. */
  EdgeData updatedBy(EdgeData later) {
    EdgeData both = new EdgeData();
    EdgeData weighed = Double.isNaN(later.weight()) ? this : later;
    both.weight = weighed.weight;
    both.value = weighed.value;
    both.others.putAll(others);
    both.others.putAll(later.others);
    return both;
  }

  /** Returns the first attribute that has such a name. */
  Optional<String> find(Predicate<String> named) {
    return others.entrySet().stream()
        .filter(entry -> named.test(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Adds the attributes, but for the one that is the weight. */
  void addTo(AttributeDraft draft, int from, int to, boolean directed) {
    boolean weighsByValue = Double.isNaN(weight) && !Double.isNaN(value);
    others.forEach(
        (name, text) -> {
          if (!weighsByValue || !name.equalsIgnoreCase("value")) {
            draft.add(name, from, to, directed, text);
          }
        });
  }

  /** Adds the edge with all that is known of it. */
  void addTo(Reading reading, int from, int to, boolean directed, long line) {
    reading.edge(from, to, weight(), directed, line);
    addTo(reading.linkAttributes(), from, to, directed);
  }
}
