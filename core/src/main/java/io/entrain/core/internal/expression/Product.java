package io.entrain.core.internal.expression;

import io.entrain.core.internal.expression.Expr.Binary;
import io.entrain.core.internal.expression.Expr.BinaryOp;
import io.entrain.core.internal.expression.Expr.Constant;
import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import java.util.ArrayList;
import java.util.List;

/**
 * An expression as the factors above and below one fraction bar.
 *
 * @param above the factors of the numerator
 * @param below the factors of the denominator
 */
record Product(List<Expr> above, List<Expr> below) {
  /** Returns the factors, in lists that may be changed. */
  static Product of(Expr tree) {
    Product product = new Product(new ArrayList<>(), new ArrayList<>());
    product.multiply(tree);
    return product;
  }

  /** Returns the reciprocal, as a view of the same lists. */
  Product inverse() {
    return new Product(below, above);
  }

  void multiply(Expr tree) {
    if (tree instanceof Binary binary
        && (binary.op() == BinaryOp.MULTIPLY || binary.op() == BinaryOp.DIVIDE)) {
      multiply(binary.left());
      (binary.op() == BinaryOp.MULTIPLY ? this : inverse()).multiply(binary.right());
    } else if (tree instanceof Binary binary
        && binary.op() == BinaryOp.POWER
        && binary.right().equals(new Unary(UnaryOp.NEGATE, Expr.ONE))) {
      inverse().multiply(binary.left());
    } else if (tree instanceof Unary unary && unary.op() == UnaryOp.NEGATE) {
      above.add(new Constant(-1));
      multiply(unary.argument());
    } else {
      above.add(tree);
    }
  }

  Expr tree() {
    Expr numerator = above.stream().reduce(Expr.ONE, Derivative::times);
    Expr denominator = below.stream().reduce(Expr.ONE, Derivative::times);
    return denominator.equals(Expr.ONE) ? numerator : Derivative.over(numerator, denominator);
  }
}
