package io.entrain.core.internal.expression;

import io.entrain.core.NodeModel;
import java.util.HashMap;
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
    Map<String, Expr> symbols = new HashMap<>();
    symbols.put("t", new Expr.Time());
    model.parameters().forEach((name, value) -> symbols.put(name, new Expr.Constant(value)));
    for (int i = 0; i < model.dimension(); i++) {
      symbols.put(model.variables().get(i), new Expr.Variable(i));
    }
    return new VectorField(
        model.equations().entrySet().stream()
            .map(equation -> Parser.parse(equation.getKey(), equation.getValue(), symbols))
            .toList());
  }

  /** Returns the derivative of component {@code row} by variable {@code column}. */
  public Expr jacobian(int row, int column) {
    return Derivative.of(components.get(row), column);
  }
}
