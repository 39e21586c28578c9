package io.entrain.core.internal.expression;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Expr.Binary;
import io.entrain.core.internal.expression.Expr.BinaryOp;
import io.entrain.core.internal.expression.Expr.Constant;
import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one equation by recursive descent. Nothing is folded, so no rounding enters a proof. */
final class Parser {
  static final int MAX_LENGTH = 4000;
  static final int MAX_DEPTH = 50;

  private record Signature(int arity, Function<List<Expr>, Expr> build) {}

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Map<String, Signature> FUNCTIONS =
      Map.of(
          "sin", unary(UnaryOp.SIN),
          "cos", unary(UnaryOp.COS),
          "exp", unary(UnaryOp.EXP),
          "log", unary(UnaryOp.LOG),
          "sqrt", unary(UnaryOp.SQRT),
          "tanh", unary(UnaryOp.TANH),
          "abs", unary(UnaryOp.ABS),
          "min", new Signature(2, a -> new Binary(BinaryOp.MIN, a.get(0), a.get(1))),
          "max", new Signature(2, a -> new Binary(BinaryOp.MAX, a.get(0), a.get(1))),
          "clamp",
              new Signature(
                  3,
                  a ->
                      new Binary(
                          BinaryOp.MIN, new Binary(BinaryOp.MAX, a.get(0), a.get(1)), a.get(2))));

  private final String variable;
  private final String text;
  private final Map<String, Expr> symbols;
  private int at;
  private int depth;

  private Parser(String variable, String text, Map<String, Expr> symbols) {
    this.variable = variable;
    this.text = text;
    this.symbols = symbols;
  }

  static Expr parse(String variable, String text, Map<String, Expr> symbols) {
    Parser parser = new Parser(variable, text, symbols);
    if (text.length() > MAX_LENGTH) {
      throw parser.error(MAX_LENGTH, "an equation may have at most " + MAX_LENGTH + " characters");
    }
    Expr tree = parser.sum();
    if (parser.at < text.length()) {
      throw parser.error(parser.at, "expected an operator");
    }
    return tree;
  }

  private static Signature unary(UnaryOp op) {
    return new Signature(1, a -> new Unary(op, a.get(0)));
  }

  private Expr sum() {
    Expr tree = product();
    while (true) {
      if (take('+')) {
        tree = new Binary(BinaryOp.ADD, tree, product());
      } else if (take('-')) {
        tree = new Binary(BinaryOp.SUBTRACT, tree, product());
      } else {
        return tree;
      }
    }
  }

  private Expr product() {
    Expr tree = signed();
    while (true) {
      if (take('*')) {
        tree = new Binary(BinaryOp.MULTIPLY, tree, signed());
      } else if (take('/')) {
        tree = new Binary(BinaryOp.DIVIDE, tree, signed());
      } else {
        return tree;
      }
    }
  }

  private Expr signed() {
    if (++depth > MAX_DEPTH) {
      throw error(at, "an equation may nest at most " + MAX_DEPTH + " deep");
    }
    Expr tree;
    if (take('-')) {
      tree = new Unary(UnaryOp.NEGATE, signed());
    } else if (take('+')) {
      tree = signed();
    } else {
      Expr base = atom();
      tree = take('^') ? new Binary(BinaryOp.POWER, base, signed()) : base;
    }
    depth--;
    return tree;
  }

  private Expr atom() {
    if (take('(')) {
      Expr inner = sum();
      close();
      return inner;
    }
    int start = at;
    String number = match(NUMBER);
    if (number != null) {
      return new Constant(Double.parseDouble(number));
    }
    String name = match(NAME);
    if (name == null) {
      throw error(start, "expected a number, a name or (");
    }
    if (take('(')) {
      return call(name, start);
    }
    Expr symbol = symbols.get(name);
    if (symbol == null) {
      throw error(start, "'" + name + "' is neither a variable nor a parameter");
    }
    return symbol;
  }

  private Expr call(String name, int start) {
    Signature signature = FUNCTIONS.get(name);
    if (signature == null) {
      throw error(start, "'" + name + "' is not one of " + new TreeSet<>(FUNCTIONS.keySet()));
    }
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(','));
    close();
    if (arguments.size() != signature.arity()) {
      throw error(start, name + " takes " + Text.count(signature.arity(), "argument"));
    }
    return signature.build().apply(arguments);
  }

  private void close() {
    if (!take(')')) {
      throw error(at, "expected )");
    }
  }

  private boolean take(char expected) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private @Nullable String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private InputException error(int place, String cause) {
    return new InputException(
        "equation of " + variable + ", character " + (place + 1) + ": " + cause);
  }
}
