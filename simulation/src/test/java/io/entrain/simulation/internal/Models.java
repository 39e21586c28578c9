package io.entrain.simulation.internal;

import io.entrain.core.NodeModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Node models for the tests, written out here because this module cannot read model files. */
final class Models {
  static final NodeModel CHUA =
      of(
          "x,y",
          "x = 10 * (y - x + 0.68 * x + 0.59 * clamp(x, -1, 1))",
          "y = x - y + z",
          "z = -15 * y - 0.0385 * z");

  private Models() {}

  static NodeModel lorenz(String coupling, double b) {
    return of(coupling, "x = 10 * (y - x)", "y = x * (28 - z) - y", "z = x * y - " + b + " * z");
  }

  static NodeModel rossler(String coupling, double c) {
    return of(coupling, "x = -y - z", "y = x + 0.2 * y", "z = 0.2 + z * (x - " + c + ")");
  }

  static NodeModel of(String coupling, String... equations) {
    Map<String, String> sides = new LinkedHashMap<>();
    for (String equation : equations) {
      String[] parts = equation.split(" = ", -1);
      sides.put(parts[0], parts[1]);
    }
    return new NodeModel(
        "test", "", sides, Map.of(), List.of(coupling.split(",", -1)), Map.of(), Map.of());
  }
}
