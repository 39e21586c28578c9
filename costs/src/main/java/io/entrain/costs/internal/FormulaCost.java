package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Costs that the user writes as formulas, in the names of {@link FormulaNames}. */
public final class FormulaCost implements CostModel {
  private record Price(Expr tree, List<LinkValue> variables) {
    static Price parse(Options options, String key, FormulaNames names) {
      List<LinkValue> variables = new ArrayList<>();
      Expr tree =
          Formula.parse(
              key,
              options.values().containsKey(key) ? options.text(key) : "1",
              FormulaNames.PHRASE,
              name -> {
                variables.add(names.meaning(name));
                return new Expr.Variable(variables.size() - 1);
              });
      return new Price(tree, variables);
    }

    double of(int source, int target) {
      double[] values = new double[variables.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = variables.get(i).of(source, target);
      }
      // Adding zero turns -0 into 0.
      return tree.evaluate(values, 0) + 0.0;
    }
  }

  @Override
  public String description() {
    return "formulas in weight, distance, length, link.NAME, source.NAME, target.NAME and same(NAME)";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "add", "the cost of an addition (default 1)",
        "remove", "the cost of a removal (default 1)",
        "missing", "stands for an attribute or length that a node or link lacks (default: refuse)");
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    FormulaNames names =
        new FormulaNames(
            network,
            options.values().containsKey("missing")
                ? OptionalDouble.of(options.number("missing", 0))
                : OptionalDouble.empty());
    Price addition = Price.parse(options, "add", names);
    Price removal = Price.parse(options, "remove", names);
    OptionalDouble uniform =
        addition.variables().isEmpty()
            ? OptionalDouble.of(addition.of(0, 0))
            : OptionalDouble.empty();
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return addition.of(source, target);
      }

      @Override
      public double remove(int source, int target) {
        return removal.of(source, target);
      }

      @Override
      public OptionalDouble uniformAdd() {
        return uniform;
      }
    };
  }
}
