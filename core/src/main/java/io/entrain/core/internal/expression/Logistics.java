package io.entrain.core.internal.expression;

import io.entrain.core.internal.expression.Expr.Binary;
import io.entrain.core.internal.expression.Expr.BinaryOp;
import io.entrain.core.internal.expression.Expr.Time;
import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import io.entrain.core.internal.expression.Expr.Variable;
import java.util.Optional;

/**
 * Finds the logistic function where it is spelled out, as in 1 / (1 + exp(-u)). The quotient rule
 * would give its slope as ∞ / ∞ far out, where that of a sigmoid is plainly between 0 and ¼.
 */
public final class Logistics {
  private Logistics() {}

  /** Returns a tree with the same real values, in which each logistic function is a sigmoid. */
  public static Expr recognize(Expr tree) {
    return tree.replace(Logistics::inProduct);
  }

  private static Expr inProduct(Expr tree) {
    if (!(tree instanceof Binary binary)
        || (binary.op() != BinaryOp.DIVIDE && binary.op() != BinaryOp.POWER)) {
      return tree;
    }
    Product product = Product.of(tree);
    boolean changed = false;
    for (int i = 0; i < product.below().size(); i++) {
      Optional<Exponential> found = Exponential.of(product.below().get(i), Logistics::moves);
      if (found.isEmpty()) {
        continue;
      }
      // With u = w + log(a/b), a·eʷ + b is b / sigmoid(-u), and also a·eʷ / sigmoid(u).
      Exponential sum = found.get();
      Expr ratio = Derivative.over(sum.a(), sum.b());
      if (ratio.evaluate(new double[0], 0) > 0) {
        Expr u =
            sum.a().equals(sum.b())
                ? sum.w()
                : Derivative.plus(sum.w(), new Unary(UnaryOp.LOG, ratio));
        boolean above = product.above().remove(new Unary(UnaryOp.EXP, sum.w()));
        product.below().set(i, above ? sum.a() : sum.b());
        product.above().add(new Unary(UnaryOp.SIGMOID, above ? u : new Unary(UnaryOp.NEGATE, u)));
        changed = true;
      }
    }
    return changed ? product.tree() : tree;
  }

  private static boolean moves(Expr leaf) {
    return leaf instanceof Variable || leaf instanceof Time;
  }
}
