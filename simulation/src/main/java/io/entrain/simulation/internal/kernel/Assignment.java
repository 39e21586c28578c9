package io.entrain.simulation.internal.kernel;

import io.entrain.core.internal.expression.Expr;
import java.util.List;

/**
 * Sets each element of a column from the same element of others. In the expression, variable v ≥ 0
 * is column v, variable −v is scalar v, and the time is scalar 0.
 */
record Assignment(int column, Expr value) {
  static Expr column(int index) {
    return new Expr.Variable(index);
  }

  static Expr scalar(int index) {
    return new Expr.Variable(-index);
  }

  static Expr plus(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.ADD, a, b);
  }

  static Expr minus(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.SUBTRACT, a, b);
  }

  static Expr times(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.MULTIPLY, a, b);
  }

  static List<Expr> operands(Expr tree) {
    if (tree instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    return tree instanceof Expr.Unary unary ? List.of(unary.argument()) : List.of();
  }

  /** Returns whether the expression reads no column, and so is the same for all elements. */
  static boolean uniform(Expr tree) {
    if (tree instanceof Expr.Variable variable) {
      return variable.index() < 0;
    }
    for (Expr operand : operands(tree)) {
      if (!uniform(operand)) {
        return false;
      }
    }
    return true;
  }

  /** Returns n if the expression is a power u^n that is worth multiplying out, else 0. */
  static int smallPower(Expr.Binary tree) {
    return tree.op() == Expr.BinaryOp.POWER
            && tree.right() instanceof Expr.Constant exponent
            && exponent.value() == Math.rint(exponent.value())
            && Math.abs(exponent.value()) <= 16
        ? (int) exponent.value()
        : 0;
  }
}
