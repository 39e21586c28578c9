package io.entrain.core.internal.expression;

import io.entrain.core.NodeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The right-hand side f of a node model and its Jacobian, as trees.
 *
 * @param components the derivative of each variable, in the order of the state
 */
public record VectorField(List<Expr> components) {
  /**
   * Parses a free node's equations, with its parameters as constants, its inputs 0 and each 0/0
   * removed.
   */
  public static VectorField of(NodeModel model) {
    return of(model, List.of());
  }

  /** The same, but parameter k of those that vary by node is variable {@code dimension + k}. */
  public static VectorField of(NodeModel model, List<String> varying) {
    return driven(model, varying).withoutInputs(model, varying.size());
  }

  /** The same, but each input is the variable that {@link Interaction#input} names. */
  public static VectorField driven(NodeModel model, List<String> varying) {
    Singularities singularities = new Singularities(model, varying);
    return new VectorField(parse(model, varying).stream().map(singularities::remove).toList());
  }

  /** Parses the equations and rewrites nothing. */
  public static VectorField asWritten(NodeModel model) {
    return new VectorField(parse(model, List.of())).withoutInputs(model, 0);
  }

  private VectorField withoutInputs(NodeModel model, int parameters) {
    int own = components.size() + parameters;
    UnaryOperator<Expr> silence =
        tree -> tree instanceof Expr.Variable v && v.index() >= own ? Expr.ZERO : tree;
    return model.inputs().isEmpty()
        ? this
        : new VectorField(components.stream().map(tree -> tree.replace(silence)).toList());
  }

  private static List<Expr> parse(NodeModel model, List<String> varying) {
    Map<String, Expr> symbols =
        Scope.ofDrivenNode(model.variables(), model.parameters(), varying, model.inputs().keySet());
    List<Expr> trees = new ArrayList<>();
    model
        .equations()
        .forEach((variable, text) -> trees.add(Parser.parse("equations", variable, text, symbols)));
    return List.copyOf(trees);
  }

  /** Returns the derivative of component {@code row} by variable {@code column}. */
  public Expr jacobian(int row, int column) {
    return Derivative.of(components.get(row), column);
  }

  public boolean dependsOnTime() {
    return components.stream().anyMatch(tree -> tree.contains(Expr.Time.class::isInstance));
  }

  /** Returns the functions of the state and the time at whose zeros the field may jump. */
  public List<Expr> jumps() {
    return Singularities.jumps(components);
  }

  /** Returns whether the field jumps at some states, and not only at some times. */
  public boolean jumpsInState() {
    return jumps().stream()
        .anyMatch(
            jump ->
                jump.contains(
                    tree -> tree instanceof Expr.Variable v && v.index() < components.size()));
  }

  /**
   * Returns how a component of this driven field answers one link: the interaction's slope for that
   * component, plus that for each input times the field's slope in the input.
   *
   * @param slope gives a slope of each component of the interaction
   */
  public Expr through(Interaction interaction, int row, IntFunction<Expr> slope) {
    Expr sum = slope.apply(row);
    for (int k = 0; k < interaction.inputs(); k++) {
      sum =
          Derivative.plus(
              sum,
              Derivative.times(
                  jacobian(row, interaction.input(k)), slope.apply(interaction.dimension() + k)));
    }
    return sum;
  }
}
