package io.entrain.core.internal.expression;

import io.entrain.core.internal.expression.Expr.Binary;
import io.entrain.core.internal.expression.Expr.BinaryOp;
import io.entrain.core.internal.expression.Expr.Constant;
import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import io.entrain.core.internal.expression.Expr.Variable;

/**
 * Symbolic differentiation. Only zeros and ones are simplified away, which rounds nothing. A jump
 * has the slope 0.
 */
public final class Derivative {
  private static final Expr TWO = new Constant(2);

  private Derivative() {}

  public static Expr of(Expr tree, int variable) {
    if (tree instanceof Variable v) {
      return v.index() == variable ? Expr.ONE : Expr.ZERO;
    }
    if (tree instanceof Unary unary) {
      return times(outer(unary), of(unary.argument(), variable));
    }
    if (tree instanceof Binary binary) {
      return ofBinary(binary, of(binary.left(), variable), of(binary.right(), variable));
    }
    return Expr.ZERO;
  }

  private static Expr outer(Unary tree) {
    Expr u = tree.argument();
    return switch (tree.op()) {
      case NEGATE -> new Constant(-1);
      case SIN -> new Unary(UnaryOp.COS, u);
      case COS -> minus(Expr.ZERO, new Unary(UnaryOp.SIN, u));
      case EXP -> tree;
      case LOG -> over(Expr.ONE, u);
      case SQRT -> over(new Constant(0.5), tree);
      case TANH -> minus(Expr.ONE, power(tree, TWO));
      case ABS -> minus(times(TWO, new Unary(UnaryOp.STEP, u)), Expr.ONE);
      case STEP, SIGN, HEAVISIDE -> Expr.ZERO;
      case TAN -> plus(Expr.ONE, power(tree, TWO));
      case ATAN -> over(Expr.ONE, plus(Expr.ONE, power(u, TWO)));
      case SINH -> new Unary(UnaryOp.COSH, u);
      case COSH -> new Unary(UnaryOp.SINH, u);
      case SIGMOID -> new Unary(UnaryOp.SIGMOID_SLOPE, u);
      case EXPREL -> new Unary(UnaryOp.EXPREL_SLOPE, u);
      case BERNOULLI -> new Unary(UnaryOp.BERNOULLI_SLOPE, u);
      case SIGMOID_SLOPE, EXPREL_SLOPE, BERNOULLI_SLOPE ->
          throw new IllegalArgumentException("no second derivative is needed: " + tree.op());
    };
  }

  private static Expr ofBinary(Binary tree, Expr du, Expr dv) {
    Expr u = tree.left();
    Expr v = tree.right();
    return switch (tree.op()) {
      case ADD -> plus(du, dv);
      case SUBTRACT -> minus(du, dv);
      case MULTIPLY -> plus(times(du, v), times(u, dv));
      case DIVIDE -> minus(over(du, v), over(times(u, dv), power(v, TWO)));
      case POWER ->
          plus(
              times(times(v, power(u, lessOne(v))), du),
              times(times(tree, new Unary(UnaryOp.LOG, u)), dv));
      case MIN -> choose(minus(v, u), du, dv);
      case MAX -> choose(minus(u, v), du, dv);
    };
  }

  private static Expr choose(Expr margin, Expr ifPositive, Expr otherwise) {
    Expr step = new Unary(UnaryOp.STEP, margin);
    return plus(times(step, ifPositive), times(minus(Expr.ONE, step), otherwise));
  }

  private static Expr lessOne(Expr exponent) {
    return exponent instanceof Constant c && c.value() == (int) c.value()
        ? new Constant(c.value() - 1)
        : minus(exponent, Expr.ONE);
  }

  private static boolean is(Expr tree, double value) {
    return tree instanceof Constant c && c.value() == value;
  }

  static Expr plus(Expr a, Expr b) {
    if (is(a, 0)) {
      return b;
    }
    return is(b, 0) ? a : new Binary(BinaryOp.ADD, a, b);
  }

  static Expr minus(Expr a, Expr b) {
    if (is(b, 0)) {
      return a;
    }
    return is(a, 0) ? new Unary(UnaryOp.NEGATE, b) : new Binary(BinaryOp.SUBTRACT, a, b);
  }

  static Expr times(Expr a, Expr b) {
    if (is(a, 0) || is(b, 1)) {
      return a;
    }
    return is(b, 0) || is(a, 1) ? b : new Binary(BinaryOp.MULTIPLY, a, b);
  }

  static Expr over(Expr a, Expr b) {
    return is(a, 0) ? a : new Binary(BinaryOp.DIVIDE, a, b);
  }

  private static Expr power(Expr base, Expr exponent) {
    if (is(exponent, 0)) {
      return Expr.ONE;
    }
    return is(exponent, 1) ? base : new Binary(BinaryOp.POWER, base, exponent);
  }
}
