package io.entrain.io.internal.format;

import io.entrain.core.Positions;
import io.entrain.io.internal.reading.Places;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Padding;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A declared node's attributes, with the names and the position that they may give it. */
final class Node {
  private final Predicate<String> isChosen;
  private @Nullable Map<Axis, Double> coordinates;
  private Map<String, String> attributes = Map.of();
  @Nullable String label;
  @Nullable String name;
  @Nullable String chosen;

  /** Takes the test of whether the user names nodes by an attribute. */
  Node(Predicate<String> isChosen) {
    this.isChosen = isChosen;
  }

  void set(String attribute, String value) {
    offer(attribute, value);
    Axis axis = Axis.named(attribute);
    if (axis != null) {
      place(axis, Decimal.parse(value));
    } else if (attribute.equalsIgnoreCase("label")) {
      label = present(value);
    } else if (attribute.equalsIgnoreCase("name")) {
      name = present(value);
    } else if (attribute.equalsIgnoreCase("pos") || attribute.equalsIgnoreCase("position")) {
      // "1,2!" from Graphviz; "(1, 2)" or "[1 2]" from Python.
      String[] parts = value.replaceAll("[()\\[\\]!,]", " ").strip().split("\\s+", 4);
      for (int i = 0; i < parts.length && (parts.length == 2 || parts.length == 3); i++) {
        place(Axis.of(Positions.Geometry.SPACE).get(i), Decimal.parse(parts[i]));
      }
      if (parts.length > 1 && parts.length < 4 && !Double.isNaN(Decimal.parse(parts[0]))) {
        attributes.remove(attribute);
      }
    }
  }

  /** Sets an attribute that gives no position, and no name unless the user names nodes by it. */
  void offer(String attribute, String value) {
    attributes = attributes.isEmpty() ? new LinkedHashMap<>(4) : attributes;
    attributes.put(attribute, value);
    if (isChosen.test(attribute)) {
      chosen = present(value);
    }
  }

  /** Sets a coordinate of the node's drawing, unless its data gives that coordinate. */
  void draw(String axisName, @Nullable String value) {
    Axis axis = Axis.named(axisName);
    if (axis != null && value != null && (coordinates == null || !coordinates.containsKey(axis))) {
      place(axis, Decimal.parse(value));
    }
  }

  void addTo(Places places, String id) {
    if (coordinates != null) {
      coordinates.forEach((axis, value) -> places.set(id, axis, value));
    }
  }

  Map<String, String> attributes() {
    return attributes;
  }

  private void place(Axis axis, double value) {
    if (coordinates == null) {
      coordinates = new EnumMap<>(Axis.class);
    }
    if (!Double.isNaN(value)) {
      coordinates.put(axis, value);
    }
  }

  private static @Nullable String present(String value) {
    String trimmed = Padding.trim(value);
    return trimmed.isEmpty() ? null : trimmed;
  }
}
