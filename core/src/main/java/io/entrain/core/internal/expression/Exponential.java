package io.entrain.core.internal.expression;

import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An expression of the form a·eʷ + b, with constant a and b. */
record Exponential(Expr a, Expr w, Expr b) {
  /**
   * Returns the parts, if the tree has that form. A tree moves if one of its leaves passes the
   * test.
   */
  static Optional<Exponential> of(Expr tree, Predicate<Expr> moving) {
    Sum sum = Sum.of(tree, moving);
    if (sum.terms().size() == 2 && sum.terms().containsKey(Map.of())) {
      for (Map<Expr, Integer> term : sum.terms().keySet()) {
        if (term.size() == 1
            && term.containsValue(1)
            && term.keySet().iterator().next() instanceof Unary power
            && power.op() == UnaryOp.EXP) {
          return Optional.of(
              new Exponential(sum.coefficient(term), power.argument(), sum.coefficient(Map.of())));
        }
      }
    }
    return Optional.empty();
  }
}
