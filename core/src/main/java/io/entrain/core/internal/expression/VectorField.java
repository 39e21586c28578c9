package io.entrain.core.internal.expression;

import io.entrain.core.NodeModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The right-hand side f of a node model and its Jacobian, as trees.
 *
 * @param components the derivative of each variable, in the order of the state
 */
public record VectorField(List<Expr> components) {
  /** Parses the model's equations, with its parameters as constants. */
  public static VectorField of(NodeModel model) {
    return of(model.equations(), model.parameters());
  }

  static VectorField of(Map<String, String> equations, Map<String, Double> parameters) {
    Map<String, Expr> symbols = new LinkedHashMap<>();
    for (String variable : equations.keySet()) {
      symbols.put(variable, new Expr.Variable(symbols.size()));
    }
    parameters.forEach((name, value) -> symbols.put(name, new Expr.Constant(value)));
    symbols.put("t", new Expr.Time());
    symbols.putIfAbsent("pi", new Expr.Constant(Math.PI));
    return new VectorField(
        equations.entrySet().stream()
            .map(equation -> Parser.parse(equation.getKey(), equation.getValue(), symbols))
            .toList());
  }

  /** Returns the derivative of component {@code row} by variable {@code column}. */
  public Expr jacobian(int row, int column) {
    return Derivative.of(components.get(row), column);
  }
}
