package io.entrain.core.internal.expression;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the names in a model's expressions stand for. */
final class Scope {
  /** Ends the name of a successor's variable. */
  static final String SUCCESSOR = "_j";

  private Scope() {}

  /** Returns the names of an equation. The varying parameters are numbered after the variables. */
  static Map<String, Expr> ofNode(
      Collection<String> variables, Map<String, Double> parameters, List<String> varying) {
    Map<String, Expr> symbols = new LinkedHashMap<>();
    for (String variable : variables) {
      symbols.put(variable, new Expr.Variable(symbols.size()));
    }
    parameters.forEach((name, value) -> symbols.put(name, new Expr.Constant(value)));
    for (int k = 0; k < varying.size(); k++) {
      symbols.put(varying.get(k), new Expr.Variable(variables.size() + k));
    }
    symbols.put("t", new Expr.Time());
    symbols.putIfAbsent("pi", new Expr.Constant(Math.PI));
    return symbols;
  }

  /** Returns those names and the inputs, which are numbered after the successor's variables. */
  static Map<String, Expr> ofDrivenNode(
      Collection<String> variables,
      Map<String, Double> parameters,
      List<String> varying,
      Collection<String> inputs) {
    Map<String, Expr> symbols = ofNode(variables, parameters, varying);
    int index = 2 * variables.size() + varying.size();
    for (String input : inputs) {
      checkName("inputs", input);
      if (symbols.put(input, new Expr.Variable(index++)) != null
          || variables.stream().anyMatch(variable -> input.equals(variable + SUCCESSOR))) {
        throw new ModelException(
            "inputs", input, "the name '" + input + "' is taken; give the input another");
      }
    }
    return symbols;
  }

  static void checkName(String table, String name) {
    if (!Parser.NAME.matcher(name).matches()) {
      throw new ModelException(
          table,
          name,
          "'" + name + "' cannot be a name; use letters, digits and _, and start with a letter");
    }
    if (name.equals("t")) {
      throw new ModelException(table, name, "'t' is the time; choose another name");
    }
  }

  /** Returns the names of an interaction or an input: the successor's variables come last. */
  static Map<String, Expr> ofLink(
      Collection<String> variables, Map<String, Double> parameters, List<String> varying) {
    Map<String, Expr> symbols = ofNode(variables, parameters, varying);
    int index = variables.size() + varying.size();
    for (String variable : variables) {
      String name = variable + SUCCESSOR;
      if (symbols.put(name, new Expr.Variable(index++)) != null) {
        throw new ModelException(
            variables.contains(name) ? "equations" : "parameters",
            name,
            "in the interaction '"
                + name
                + "' is the successor's "
                + variable
                + "; choose another name");
      }
    }
    return symbols;
  }
}
