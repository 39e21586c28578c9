package io.entrain.core.testing;

import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Node models for tests. */
public final class Models {
  private static final List<String> SHAPES =
      List.of(
          "(A + B)",
          "(A - B)",
          "(A * B)",
          "(A * B * A)",
          "(A / (2 + B^2))",
          "(A^3)",
          "(-A)",
          "sin(A)",
          "cos(A)",
          "tanh(A)",
          "exp(sin(A))",
          "log(1 + A^2)",
          "sqrt(1 + A^2)",
          "abs(A - 0.11)",
          "min(A, B + 0.13)",
          "max(A, B + 0.17)",
          "clamp(A, -0.7, 0.9)",
          "((2 + sin(A))^cos(B))",
          "((1 + A^2)^-1.5)");

  private static final List<String> LATER_SHAPES =
      List.of(
          "sigmoid(3 * A)",
          "(1 / (1 + 2 * exp(-A)))",
          "(exp(A) / (3 + exp(A)))",
          "sinh(sin(A))",
          "cosh(2 * cos(A))",
          "tan(sin(A))",
          "atan(A)",
          "exprel(2 * sin(A))",
          "((A - 0.21) / (1 - exp(0.21 - A)))");

  private Models() {}

  /** Returns a model from a coupling such as "x,y" and equations such as "x = y - x". */
  public static NodeModel of(String coupling, String... equations) {
    Map<String, String> sides = new LinkedHashMap<>();
    for (String equation : equations) {
      String[] parts = equation.split(" = ", 2);
      sides.put(parts[0], parts[1]);
    }
    return new NodeModel(
        "test", "", sides, Map.of(), List.of(coupling.split(",", -1)), Map.of(), Map.of());
  }

  /** Returns Chua's circuit with the paper's threshold, except that γ is given. */
  public static NodeModel chua(String coupling, double gamma) {
    return of(
        coupling,
        "x = 10 * (y - x + 0.68 * x + (1.27 - 0.68) * clamp(x, -1, 1))",
        "y = x - y + z",
        "z = -15 * y - " + gamma + " * z");
  }

  /** Returns Lorenz's system with bounds that hold its attractor. */
  public static NodeModel lorenz(String coupling) {
    return of(coupling, "x = 10 * (y - x)", "y = x * (28 - z) - y", "z = x * y - 8 / 3 * z")
        .withBounds("x", new Interval(-21, 21))
        .withBounds("y", new Interval(-28, 28))
        .withBounds("z", new Interval(0, 50));
  }

  /**
   * Returns a random expression in x, y and t that is defined everywhere, with the functions of
   * format 1.
   */
  public static String randomExpression(Random random, int depth) {
    return randomExpression(random, depth, SHAPES);
  }

  /** The same, with every function that does not jump. */
  public static String richExpression(Random random, int depth) {
    return randomExpression(
        random, depth, Stream.concat(SHAPES.stream(), LATER_SHAPES.stream()).toList());
  }

  private static String randomExpression(Random random, int depth, List<String> shapes) {
    if (depth == 0) {
      return List.of("x", "y", "x", "y", "sin(t)", "0.3", "2").get(random.nextInt(7));
    }
    return shapes
        .get(random.nextInt(shapes.size()))
        .replace("A", randomExpression(random, depth - 1, shapes))
        .replace("B", randomExpression(random, random.nextInt(depth), shapes));
  }
}
