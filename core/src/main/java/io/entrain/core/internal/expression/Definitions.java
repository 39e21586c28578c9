package io.entrain.core.internal.expression;

import io.entrain.core.internal.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The named parts of a model file, which are written out in its equations when it is read.
 * Parameters stay names there, so that they can still be changed. A parameter that is computed from
 * others counts as a definition, and so follows them.
 */
public final class Definitions {
  private static final int MAX_DEFINITIONS = 1000;

  // A number comes first so that its exponent is not taken for a name. Group "call" marks a
  // function.
  private static final Pattern TOKEN =
      Pattern.compile(
          Parser.NUMBER.pattern()
              + "|(?<name>"
              + Parser.NAME.pattern()
              + ")(?<call>[\\h\\v]*\\()?");

  private final Set<String> variables;
  private final Set<String> inputs;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final Map<String, String> expansions = new LinkedHashMap<>();

  /** Starts with no parameter and no definition. */
  public Definitions(Set<String> variables, Set<String> inputs) {
    this.inputs = inputs;
    this.variables = variables;
  }

  public Map<String, Double> parameters() {
    return parameters;
  }

  public void addParameter(String name, double value) {
    parameters.put(name, value);
  }

  /** Adds a parameter that is given as a constant expression. */
  public void addParameter(String name, String text) {
    requireRoom("parameters", name);
    Map<String, Expr> symbols = Scope.ofNode(List.of(), parameters, List.of());
    symbols.remove("t");
    symbols.keySet().removeAll(variables);
    String whole = expand("parameters", name, text, symbols);
    double value = Parser.parse("parameters", name, whole, symbols).evaluate(new double[0], 0);
    if (!Double.isFinite(value) || Collections.disjoint(names(whole), parameters.keySet())) {
      parameters.put(name, value);
    } else {
      requireFree("parameters", name);
      expansions.put(name, whole);
    }
  }

  /** Adds the definitions, each of which may use those before it. */
  public void addAll(Map<String, String> definitions, boolean interacting) {
    Map<String, Expr> symbols = nodeSymbols();
    if (interacting) {
      symbols.putAll(linkSymbols());
    }
    definitions.forEach(
        (name, text) -> {
          requireRoom("definitions", name);
          requireFree("definitions", name);
          for (String used : names(text)) {
            if (definitions.containsKey(used) && !expansions.containsKey(used)) {
              throw tooEarly(name, used, definitions);
            }
          }
          expansions.put(name, expand("definitions", name, text, symbols));
        });
  }

  /** Returns the equations with the definitions written out. */
  public Map<String, String> inEquations(Map<String, String> equations) {
    return expandAll("equations", equations, nodeSymbols());
  }

  /**
   * Returns the interaction or the inputs with the definitions written out; {@code d_j} is d at the
   * successor.
   */
  public Map<String, String> onLinks(String table, Map<String, String> terms) {
    return terms.isEmpty() ? terms : expandAll(table, terms, linkSymbols());
  }

  private Map<String, Expr> nodeSymbols() {
    return Scope.ofDrivenNode(variables, parameters, List.of(), inputs);
  }

  private Map<String, Expr> linkSymbols() {
    return Scope.ofLink(variables, parameters, List.of());
  }

  private Map<String, String> expandAll(
      String table, Map<String, String> texts, Map<String, Expr> symbols) {
    if (expansions.isEmpty()) {
      return texts;
    }
    Map<String, String> expanded = new LinkedHashMap<>();
    texts.forEach((key, text) -> expanded.put(key, expand(table, key, text, symbols)));
    return expanded;
  }

  private String expand(String table, String key, String text, Map<String, Expr> symbols) {
    boolean onLink = variables.stream().allMatch(v -> symbols.containsKey(v + Scope.SUCCESSOR));
    Map<String, String> parts = new HashMap<>(expansions);
    for (String used : onLink ? names(text) : Set.<String>of()) {
      String own =
          used.endsWith(Scope.SUCCESSOR) && !symbols.containsKey(used)
              ? expansions.get(used.substring(0, used.length() - Scope.SUCCESSOR.length()))
              : null;
      if (own != null) {
        parts.putIfAbsent(
            used, rename(own, name -> variables.contains(name) ? name + Scope.SUCCESSOR : name));
      }
    }
    // Faults are looked for in the text as it was written, so that the message can point at them.
    Map<String, Expr> known = new HashMap<>(symbols);
    parts.keySet().forEach(name -> known.put(name, Expr.ONE));
    Parser.parse(table, key, text, known);
    String whole =
        rename(text, name -> parts.containsKey(name) ? "(" + parts.get(name).strip() + ")" : name);
    for (String used : names(whole)) {
      if (!symbols.containsKey(used)) {
        throw new ModelException(
            table,
            key,
            ModelException.entry(table, key)
                + ": one of its definitions uses '"
                + used
                + "', which only "
                + (inputs.contains(used)
                    ? "[equations]"
                    : "[interaction]" + (inputs.isEmpty() ? "" : " and [inputs]"))
                + " may use");
      }
    }
    try {
      Parser.parse(table, key, whole, symbols);
    } catch (ModelException e) {
      throw new ModelException(
          table,
          key,
          "%s: with its definitions written out it is past the limits of %d characters, %d numbers and names, and %d levels; simplify it"
              .formatted(
                  ModelException.entry(table, key),
                  Parser.MAX_LENGTH,
                  Parser.MAX_OPERANDS,
                  Parser.MAX_DEPTH));
    }
    return whole;
  }

  private static String rename(String text, UnaryOperator<String> change) {
    Matcher token = TOKEN.matcher(text);
    StringBuilder renamed = new StringBuilder();
    while (token.find()) {
      if (token.group("name") != null && token.group("call") == null) {
        token.appendReplacement(
            renamed, Matcher.quoteReplacement(change.apply(token.group("name"))));
      }
    }
    return token.appendTail(renamed).toString();
  }

  private static Set<String> names(String text) {
    Set<String> names = new LinkedHashSet<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group("name") != null && token.group("call") == null) {
        names.add(token.group("name"));
      }
    }
    return names;
  }

  private void requireRoom(String table, String name) {
    if (expansions.size() >= MAX_DEFINITIONS) {
      throw new ModelException(
          table, name, "a model may have at most " + Text.count(MAX_DEFINITIONS, "definition"));
    }
    ModelRules.requireFewParameters(parameters.size());
  }

  private void requireFree(String table, String name) {
    Scope.checkName(table, name);
    if (variables.contains(name)
        || inputs.contains(name)
        || parameters.containsKey(name)
        || expansions.containsKey(name)) {
      throw new ModelException(
          table,
          name,
          "'"
              + name
              + "' is already "
              + (variables.contains(name)
                  ? "a variable"
                  : inputs.contains(name) ? "an input" : "a parameter")
              + "; rename one");
    }
  }

  // A breadth-first search from the used definition tells a circle from a wrong order.
  private static ModelException tooEarly(
      String name, String used, Map<String, String> definitions) {
    Map<String, List<String>> paths = new HashMap<>(Map.of(used, List.of(name, used)));
    Deque<List<String>> open = new ArrayDeque<>(paths.values());
    while (!open.isEmpty() && paths.size() <= MAX_DEFINITIONS) {
      List<String> path = open.remove();
      String last = path.get(path.size() - 1);
      if (last.equals(name)) {
        return new ModelException(
            "definitions",
            name,
            (path.size() == 2
                    ? "the definition of " + name + " refers to itself, in a circle"
                    : "the definitions "
                        + Text.list(path.subList(0, path.size() - 1))
                        + " refer to each other in a circle")
                + "; a definition may use only those above it");
      }
      for (String next : names(definitions.getOrDefault(last, ""))) {
        if (definitions.containsKey(next) && !paths.containsKey(next)) {
          List<String> longer = new ArrayList<>(path);
          longer.add(next);
          paths.put(next, longer);
          open.add(longer);
        }
      }
    }
    return new ModelException(
        "definitions",
        name,
        "the definition of "
            + name
            + " uses "
            + used
            + ", which stands below it; move "
            + used
            + " up");
  }
}
