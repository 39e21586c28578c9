package io.entrain.core.internal.expression;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A real expression in the state variables and the time. */
public sealed interface Expr {
  Expr ZERO = new Constant(0);
  Expr ONE = new Constant(1);

  /** Evaluates the tree as it stands; slow, and the reference for compiled code. */
  double evaluate(double[] state, double time);

  /** Returns the trees directly below this one. */
  List<Expr> operands();

  /** Returns whether this tree or one below it passes the test. */
  boolean contains(Predicate<Expr> test);

  /** Returns this tree with every subtree changed, from the leaves up. */
  Expr replace(UnaryOperator<Expr> change);

  /** A tree with nothing below it. */
  sealed interface Leaf extends Expr {
    @Override
    default List<Expr> operands() {
      return List.of();
    }

    @Override
    default boolean contains(Predicate<Expr> test) {
      return test.test(this);
    }

    @Override
    default Expr replace(UnaryOperator<Expr> change) {
      return change.apply(this);
    }
  }

  record Constant(double value) implements Leaf {
    @Override
    public double evaluate(double[] state, double time) {
      return value;
    }
  }

  record Variable(int index) implements Leaf {
    @Override
    public double evaluate(double[] state, double time) {
      return state[index];
    }
  }

  record Time() implements Leaf {
    @Override
    public double evaluate(double[] state, double time) {
      return time;
    }
  }

  record Unary(UnaryOp op, Expr argument) implements Expr {
    @Override
    public double evaluate(double[] state, double time) {
      return op.apply(argument.evaluate(state, time));
    }

    @Override
    public List<Expr> operands() {
      return List.of(argument);
    }

    @Override
    public boolean contains(Predicate<Expr> test) {
      return test.test(this) || argument.contains(test);
    }

    @Override
    public Expr replace(UnaryOperator<Expr> change) {
      return change.apply(new Unary(op, argument.replace(change)));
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

    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }

    @Override
    public boolean contains(Predicate<Expr> test) {
      return test.test(this) || left.contains(test) || right.contains(test);
    }

    @Override
    public Expr replace(UnaryOperator<Expr> change) {
      return change.apply(new Binary(op, left.replace(change), right.replace(change)));
    }
  }

  /** Each is a static method from double to double, which compiled code calls by its name. */
  enum UnaryOp {
    NEGATE(Functions.class, "negate"),
    SIN(Math.class, "sin"),
    COS(Math.class, "cos"),
    TAN(Math.class, "tan"),
    ATAN(Math.class, "atan"),
    EXP(Math.class, "exp"),
    LOG(Math.class, "log"),
    SQRT(Math.class, "sqrt"),
    SINH(Math.class, "sinh"),
    COSH(Math.class, "cosh"),
    TANH(Math.class, "tanh"),
    ABS(Math.class, "abs"),
    SIGN(Math.class, "signum"),
    HEAVISIDE(Functions.class, "heaviside"),
    SIGMOID(Functions.class, "sigmoid"),
    EXPREL(Functions.class, "exprel"),
    // The rest cannot be written: they arise in derivatives, and where a 0/0 is removed.
    STEP(Functions.class, "step"),
    SIGMOID_SLOPE(Functions.class, "sigmoidSlope"),
    EXPREL_SLOPE(Functions.class, "exprelSlope"),
    BERNOULLI(Functions.class, "bernoulli"),
    BERNOULLI_SLOPE(Functions.class, "bernoulliSlope");

    private final Class<?> owner;
    private final String method;

    UnaryOp(Class<?> owner, String method) {
      this.owner = owner;
      this.method = method;
    }

    public Class<?> owner() {
      return owner;
    }

    public String method() {
      return method;
    }

    public double apply(double u) {
      return switch (this) {
        case NEGATE -> Functions.negate(u);
        case SIN -> Math.sin(u);
        case COS -> Math.cos(u);
        case TAN -> Math.tan(u);
        case ATAN -> Math.atan(u);
        case EXP -> Math.exp(u);
        case LOG -> Math.log(u);
        case SQRT -> Math.sqrt(u);
        case SINH -> Math.sinh(u);
        case COSH -> Math.cosh(u);
        case TANH -> Math.tanh(u);
        case ABS -> Math.abs(u);
        case SIGN -> Math.signum(u);
        case HEAVISIDE -> Functions.heaviside(u);
        case SIGMOID -> Functions.sigmoid(u);
        case EXPREL -> Functions.exprel(u);
        case STEP -> Functions.step(u);
        case SIGMOID_SLOPE -> Functions.sigmoidSlope(u);
        case EXPREL_SLOPE -> Functions.exprelSlope(u);
        case BERNOULLI -> Functions.bernoulli(u);
        case BERNOULLI_SLOPE -> Functions.bernoulliSlope(u);
      };
    }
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
