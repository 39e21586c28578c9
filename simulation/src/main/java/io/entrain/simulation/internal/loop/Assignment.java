package io.entrain.simulation.internal.loop;

import io.entrain.core.internal.expression.Expr;

/**
 * Sets each element of a column from the same element of others. In the expression, variable v ≥ 0
 * is column v, variable −v is scalar v, and the time is scalar 0.
 */
public record Assignment(int column, Expr value) {
  public static Expr column(int index) {
    return new Expr.Variable(index);
  }

  public static Expr scalar(int index) {
    return new Expr.Variable(-index);
  }

  public static Expr plus(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.ADD, a, b);
  }

  public static Expr minus(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.SUBTRACT, a, b);
  }

  public static Expr times(Expr a, Expr b) {
    return new Expr.Binary(Expr.BinaryOp.MULTIPLY, a, b);
  }

  /** Returns whether the expression reads no column, and so is the same for all elements. */
  public static boolean uniform(Expr tree) {
    return !tree.contains(part -> part instanceof Expr.Variable variable && variable.index() >= 0);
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
