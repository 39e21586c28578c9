package io.entrain.core.internal.expression;

import io.entrain.core.NodeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a link adds to its listener's derivative, g(xⱼ, xᵢ), as trees. Their variables are the
 * listener's, then its varying parameters, then the successor's.
 *
 * @param components what each variable's derivative gets, in the order of the state, and then what
 *     each input gets
 * @param dimension the number of variables
 * @param firstOfSuccessor the index of the successor's first variable
 */
public record Interaction(List<Expr> components, int dimension, int firstOfSuccessor) {
  /** Returns the model's interaction, or H(xⱼ - xᵢ) if it is diffusive. */
  public static Interaction of(NodeModel model) {
    return of(model, List.of());
  }

  /** The same, but parameter k of those that vary by node is variable {@code dimension + k}. */
  public static Interaction of(NodeModel model, List<String> varying) {
    int first = model.dimension() + varying.size();
    List<String> variables = model.variables();
    if (model.diffusive()) {
      return new Interaction(
          IntStream.range(0, variables.size())
              .mapToObj(row -> diffusion(model, row, first))
              .toList(),
          variables.size(),
          first);
    }
    Map<String, Expr> symbols = Scope.ofLink(variables, model.parameters(), varying);
    Singularities singularities = new Singularities(model, varying);
    List<Expr> trees = new ArrayList<>();
    for (int row = 0; row < variables.size(); row++) {
      String text = model.interaction().get(variables.get(row));
      trees.add(
          text == null
              ? diffusion(model, row, first)
              : singularities.remove(
                  Parser.parse("interaction", variables.get(row), text, symbols)));
    }
    model
        .inputs()
        .forEach(
            (name, text) ->
                trees.add(singularities.remove(Parser.parse("inputs", name, text, symbols))));
    return new Interaction(List.copyOf(trees), variables.size(), first);
  }

  private static Expr diffusion(NodeModel model, int row, int first) {
    Expr sum = Expr.ZERO;
    for (int v = 0; v < model.dimension(); v++) {
      if (model.couples(row, v)) {
        sum =
            Derivative.plus(
                sum, Derivative.minus(new Expr.Variable(first + v), new Expr.Variable(v)));
      }
    }
    return sum;
  }

  /** Returns the index that the successor's variable has in the trees. */
  public int successor(int variable) {
    return firstOfSuccessor + variable;
  }

  /** Returns the number of inputs. Component {@code dimension + k} is a link's part of input k. */
  public int inputs() {
    return components.size() - dimension;
  }

  /** Returns the index that an input has in the trees of {@link VectorField#driven}. */
  public int input(int k) {
    return firstOfSuccessor + dimension + k;
  }

  /** Returns the derivative of component {@code row} by the listener's variable {@code column}. */
  public Expr byOwn(int row, int column) {
    return Derivative.of(components.get(row), column);
  }

  /** Returns the derivative of component {@code row} by the successor's variable {@code column}. */
  public Expr bySuccessor(int row, int column) {
    return Derivative.of(components.get(row), successor(column));
  }

  /** Returns the variables that are read from the successor, in order. */
  public int[] sent() {
    return IntStream.range(0, dimension)
        .filter(v -> uses(new Expr.Variable(successor(v))))
        .toArray();
  }

  public boolean dependsOnTime() {
    return uses(new Expr.Time());
  }

  /** Returns the functions at whose zeros the interaction may jump. */
  public List<Expr> jumps() {
    return Singularities.jumps(components);
  }

  /**
   * Returns whether g(x, x) = 0 for all x, in every input too. It is false also if that takes more
   * than cancelling equal terms to see.
   */
  public boolean vanishesBetweenEqualStates() {
    return components.stream()
        .allMatch(
            tree ->
                tree.replace(this::betweenEqualStates) instanceof Expr.Constant c
                    && c.value() == 0);
  }

  private boolean uses(Expr leaf) {
    return components.stream().anyMatch(tree -> tree.contains(leaf::equals));
  }

  private Expr betweenEqualStates(Expr tree) {
    if (tree instanceof Expr.Variable v && v.index() >= firstOfSuccessor) {
      return new Expr.Variable(v.index() - firstOfSuccessor);
    }
    double[] none = {};
    SumOfTerms sum =
        SumOfTerms.of(tree, leaf -> leaf instanceof Expr.Variable || leaf instanceof Expr.Time);
    boolean constant =
        sum.terms().entrySet().stream()
            .allMatch(term -> term.getKey().isEmpty() || term.getValue().evaluate(none, 0) == 0);
    return constant ? new Expr.Constant(sum.coefficient(Map.of()).evaluate(none, 0)) : tree;
  }
}
