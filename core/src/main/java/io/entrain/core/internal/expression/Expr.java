package io.entrain.core.internal.expression;

/** A real expression in the state variables and the time. Parameters are already constants. */
public sealed interface Expr {
  Expr ZERO = new Constant(0);
  Expr ONE = new Constant(1);

  /** Evaluates the tree as it stands; slow, and the reference for compiled code. */
  double evaluate(double[] state, double time);

  record Constant(double value) implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      return value;
    }
  }

  record Variable(int index) implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      return state[index];
    }
  }

  record Time() implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      return time;
    }
  }

  record Unary(UnaryOp op, Expr argument) implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      double u = argument.evaluate(state, time);
      return switch (op) {
        case NEGATE -> -u;
        case SIN -> Math.sin(u);
        case COS -> Math.cos(u);
        case EXP -> Math.exp(u);
        case LOG -> Math.log(u);
        case SQRT -> Math.sqrt(u);
        case TANH -> Math.tanh(u);
        case ABS -> Math.abs(u);
        case STEP -> u > 0 ? 1 : 0;
      };
    }
  }

  record Binary(BinaryOp op, Expr left, Expr right) implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      double u = left.evaluate(state, time);
      double v = right.evaluate(state, time);
      return switch (op) {
        case ADD -> u + v;
        case SUBTRACT -> u - v;
        case MULTIPLY -> u * v;
        case DIVIDE -> u / v;
        case POWER -> Math.pow(u, v);
        case MIN -> Math.min(u, v);
        case MAX -> Math.max(u, v);
      };
    }
  }

  enum UnaryOp {
    NEGATE,
    SIN,
    COS,
    EXP,
    LOG,
    SQRT,
    TANH,
    ABS,
    /** 1 above zero, else 0. It arises only in the derivatives of abs, min and max. */
    STEP
  }

  enum BinaryOp {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX
  }
}
