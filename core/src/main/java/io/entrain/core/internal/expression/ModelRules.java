package io.entrain.core.internal.expression;

import io.entrain.core.CouplingTerms;
import io.entrain.core.Interval;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the parts of a node model must satisfy. */
public final class ModelRules {
  static final int MAX_VARIABLES = 64;
  static final int MAX_PARAMETERS = 1000;

  private ModelRules() {}

  /** Throws a {@link ModelException} for the first fault. */
  public static void check(
      String name,
      Map<String, String> equations,
      Map<String, Double> parameters,
      CouplingTerms coupling,
      Map<String, Interval> bounds,
      Map<String, Interval> initial) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new ModelException("", "name", "a model's name must be one line of text");
    }
    if (equations.isEmpty() || equations.size() > MAX_VARIABLES) {
      throw new ModelException(
          "",
          "equations",
          "a model needs 1 to " + MAX_VARIABLES + " equations, but has " + equations.size());
    }
    Set<String> variables = equations.keySet();
    for (String variable : variables) {
      Scope.checkName("equations", variable);
    }
    checkParameters(parameters, variables);
    checkEquations(equations, parameters, coupling.inputs());
    if (!coupling.interaction().isEmpty()) {
      checkInteraction(coupling, variables, parameters);
    } else if (coupling.inputs().isEmpty() || !coupling.linear().isEmpty()) {
      checkCoupling(coupling.linear(), variables);
    }
    checkAngles(coupling.angles(), variables);
    checkRanges("bounds", bounds, variables);
    checkRanges("initial", initial, variables);
  }

  /** Refuses a parameter that the model does not have. */
  public static void requireParameter(String model, String parameter, Set<String> known) {
    if (!known.contains(parameter)) {
      throw new ModelException(
          "parameters",
          parameter,
          "the model "
              + model
              + " has no parameter '"
              + parameter
              + "'; it has "
              + (known.isEmpty() ? "none" : Text.list(known)));
    }
  }

  static void requireFewParameters(int count) {
    if (count > MAX_PARAMETERS) {
      throw new ModelException(
          "", "parameters", "a model may have at most " + Text.count(MAX_PARAMETERS, "parameter"));
    }
  }

  private static void checkParameters(Map<String, Double> parameters, Set<String> variables) {
    requireFewParameters(parameters.size());
    for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      Scope.checkName("parameters", name);
      if (variables.contains(name)) {
        throw new ModelException(
            "parameters", name, "'" + name + "' is both a variable and a parameter; rename one");
      }
      if (!Double.isFinite(parameter.getValue())) {
        throw new ModelException(
            "parameters",
            name,
            "the parameter " + name + " must be a finite number, not " + parameter.getValue());
      }
    }
  }

  private static void checkEquations(
      Map<String, String> equations, Map<String, Double> parameters, Map<String, String> inputs) {
    if (inputs.size() > MAX_VARIABLES) {
      throw new ModelException(
          "", "inputs", "a model may have at most " + MAX_VARIABLES + " inputs");
    }
    Set<String> variables = equations.keySet();
    Map<String, Expr> symbols =
        Scope.ofDrivenNode(variables, parameters, List.of(), inputs.keySet());
    List<Expr> trees = new ArrayList<>();
    equations.forEach(
        (variable, text) -> trees.add(Parser.parse("equations", variable, text, symbols)));
    inputs.forEach(
        (name, text) -> {
          Parser.parse("inputs", name, text, Scope.ofLink(variables, parameters, List.of()));
          if (trees.stream()
              .noneMatch(tree -> tree.contains(part -> part.equals(symbols.get(name))))) {
            throw new ModelException(
                "inputs",
                name,
                "no equation uses the input '" + name + "'; write it into one, or remove it");
          }
        });
  }

  private static void checkCoupling(List<String> coupling, Set<String> variables) {
    if (coupling.isEmpty()) {
      throw new ModelException(
          "", "coupling", "the coupling is empty; name at least one of " + Text.list(variables));
    }
    Set<String> seen = new HashSet<>();
    for (String entry : coupling) {
      String[] ends = entry.split(":", -1);
      if (ends.length > 2) {
        throw new ModelException(
            "",
            "coupling",
            "the coupling '" + entry + "' must be a variable, or y:x for y in the equation of x");
      }
      for (String end : ends) {
        if (!variables.contains(end)) {
          throw new ModelException("", "coupling", unknown("coupling", end, variables));
        }
      }
      if (!seen.add(ends[0] + ":" + ends[ends.length - 1])) {
        throw new ModelException("", "coupling", "the coupling has '" + entry + "' twice");
      }
    }
  }

  private static void checkInteraction(
      CouplingTerms coupling, Set<String> variables, Map<String, Double> parameters) {
    if (!coupling.linear().isEmpty()) {
      throw new ModelException(
          "",
          "coupling",
          "a model has either a coupling or an [interaction]; remove the coupling, and write what it stood for in the interaction, as in x = \"x_j - x\"");
    }
    Map<String, Expr> symbols = Scope.ofLink(variables, parameters, List.of());
    coupling
        .interaction()
        .forEach(
            (variable, text) -> {
              if (!variables.contains(variable)) {
                throw new ModelException(
                    "interaction", variable, unknown("interaction", variable, variables));
              }
              Parser.parse("interaction", variable, text, symbols);
            });
  }

  private static void checkAngles(List<String> angles, Set<String> variables) {
    Set<String> seen = new HashSet<>();
    for (String angle : angles) {
      if (!variables.contains(angle)) {
        throw new ModelException("", "angles", unknown("angles", angle, variables));
      }
      if (!seen.add(angle)) {
        throw new ModelException("", "angles", "the angles have '" + angle + "' twice");
      }
    }
  }

  private static void checkRanges(
      String table, Map<String, Interval> ranges, Set<String> variables) {
    for (Map.Entry<String, Interval> range : ranges.entrySet()) {
      String name = range.getKey();
      if (!variables.contains(name)) {
        throw new ModelException(table, name, unknown(table, name, variables));
      }
      if (!Double.isFinite(range.getValue().high() - range.getValue().low())) {
        throw new ModelException(table, name, table + ": the range of " + name + " must be finite");
      }
    }
  }

  private static String unknown(String part, String name, Set<String> variables) {
    return part + ": the model has no variable '" + name + "'; it has " + Text.list(variables);
  }
}
