package io.entrain.core;

import io.entrain.core.internal.expression.ModelRules;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The oscillator at every node: its equations x' = f(x, t), and what a link adds to them: H(xⱼ -
 * xᵢ) with a 0/1 matrix H, or any interaction g(xⱼ, xᵢ). The equations may also read {@linkplain
 * #inputs() sums over the links}. The Jacobian, the threshold and the simulation are all derived
 * from it.
 *
 * @param name what the model is called
 * @param description one line on what it is and where it comes from; may be empty
 * @param equations the derivative of each variable; their order is the order of the state
 * @param parameters the value of each named constant
 * @param coupling the {@linkplain #couplingTerms() coupling} as text: the ones of H, as {@code "x"}
 *     or {@code "y:x"}; the interaction, as in {@code "theta += sin(theta_j - theta)"}; the inputs,
 *     as in {@code "drive := E_j"}; the angles, as in {@code "theta mod 2pi"}
 * @param bounds the box of states that a certificate may assume, for some of the variables
 * @param initial the ranges from which random starts are drawn, for some of the variables
 */
public record NodeModel(
    String name,
    String description,
    Map<String, String> equations,
    Map<String, Double> parameters,
    List<String> coupling,
    Map<String, Interval> bounds,
    Map<String, Interval> initial) {
  private static final Interval DEFAULT_START = new Interval(-0.5, 0.5);

  /**
   * Copies the parts, keeping their order, and checks them.
   *
   * @throws InputException if a name, an equation, a number or a coupling entry is at fault
   */
  public NodeModel {
    equations = ordered(equations);
    parameters = ordered(parameters);
    coupling = CouplingList.of(coupling);
    bounds = ordered(bounds);
    initial = ordered(initial);
    ModelRules.check(
        name, equations, parameters, CouplingList.of(coupling).terms(), bounds, initial);
  }

  /** Creates a model from the parts of its coupling, and checks it in the same way. */
  public NodeModel(
      String name,
      String description,
      Map<String, String> equations,
      Map<String, Double> parameters,
      CouplingTerms coupling,
      Map<String, Interval> bounds,
      Map<String, Interval> initial) {
    this(name, description, equations, parameters, CouplingList.of(coupling), bounds, initial);
  }

  /** Returns the ones of H, the interaction, the inputs and the angles. */
  public CouplingTerms couplingTerms() {
    return CouplingList.of(coupling).terms();
  }

  /** Returns the names of the variables, in the order of the state. */
  public List<String> variables() {
    return List.copyOf(equations.keySet());
  }

  /** Returns the number of variables. */
  public int dimension() {
    return equations.size();
  }

  /** Returns whether H has a one here: variable {@code column} enters equation {@code row}. */
  public boolean couples(int row, int column) {
    List<String> variables = variables();
    List<String> linear = couplingTerms().linear();
    return linear.contains(variables.get(column) + ":" + variables.get(row))
        || (row == column && linear.contains(variables.get(row)));
  }

  /** Returns whether a link adds H(xⱼ - xᵢ). If not, there is an interaction or an input. */
  public boolean diffusive() {
    return interaction().isEmpty() && inputs().isEmpty();
  }

  /**
   * Returns what a link adds to each variable's derivative, before σ and its weight; {@code x_j} is
   * the successor's x. It is empty for a diffusive model.
   */
  public Map<String, String> interaction() {
    return couplingTerms().interaction();
  }

  /**
   * Returns what a link adds to each input, before σ and its weight. An input's name stands in the
   * equations for that sum over the node's links.
   */
  public Map<String, String> inputs() {
    return couplingTerms().inputs();
  }

  /** Returns the variables that are compared modulo 2π. */
  public List<String> angles() {
    return couplingTerms().angles();
  }

  /** Returns, for example, "coupled on x, y" or "coupled through sin(theta_j - theta)". */
  public String describeCoupling() {
    return couplingTerms().describe();
  }

  /** Returns the range from which a variable's random start is drawn: -0.5 to 0.5 by default. */
  public Interval startRange(int variable) {
    return initial.getOrDefault(variables().get(variable), DEFAULT_START);
  }

  /** Returns this model with another value for one of its parameters. */
  public NodeModel withParameter(String parameter, double value) {
    ModelRules.requireParameter(name, parameter, parameters.keySet());
    return new NodeModel(
        name,
        description,
        equations,
        with(parameters, parameter, value),
        coupling,
        bounds,
        initial);
  }

  /**
   * Returns this model with another coupling in place of its own or its interaction. Its inputs and
   * angles stay, unless the entries name some.
   */
  public NodeModel withCoupling(List<String> entries) {
    CouplingTerms given = CouplingList.of(entries).terms();
    given = given.inputs().isEmpty() ? given.withInputs(inputs()) : given;
    return with(given.angles().isEmpty() ? given.withAngles(angles()) : given);
  }

  /**
   * Returns this model with an {@linkplain #interaction() interaction} in place of its coupling.
   */
  public NodeModel withInteraction(Map<String, String> terms) {
    return with(new CouplingTerms(List.of(), terms, inputs(), angles()));
  }

  /** Returns this model with these variables, and no others, compared modulo 2π. */
  public NodeModel withAngles(List<String> variables) {
    return with(couplingTerms().withAngles(variables));
  }

  /** Returns this model with new bounds for one of its variables. */
  public NodeModel withBounds(String variable, Interval range) {
    return new NodeModel(
        name, description, equations, parameters, coupling, with(bounds, variable, range), initial);
  }

  /** Returns whether all parts are equal, the order of the equations among them. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeModel model && parts().equals(model.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(
        name, description, variables(), equations, parameters, coupling, bounds, initial);
  }

  private NodeModel with(CouplingTerms terms) {
    return new NodeModel(name, description, equations, parameters, terms, bounds, initial);
  }

  private static <V> Map<String, V> with(Map<String, V> entries, String key, V value) {
    Map<String, V> changed = new LinkedHashMap<>(entries);
    changed.put(key, value);
    return changed;
  }

  private static <V> Map<String, V> ordered(Map<String, V> entries) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }
}
