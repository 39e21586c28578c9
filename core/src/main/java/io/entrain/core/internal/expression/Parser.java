package io.entrain.core.internal.expression;

import io.entrain.core.InputException;
import io.entrain.core.internal.Nearest;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Expr.Binary;
import io.entrain.core.internal.expression.Expr.BinaryOp;
import io.entrain.core.internal.expression.Expr.Constant;
import io.entrain.core.internal.expression.Expr.Unary;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one equation by recursive descent. Nothing is folded, so no rounding enters a proof. */
final class Parser {
  static final int MAX_LENGTH = 4000;
  static final int MAX_DEPTH = 50;

  /** Bounds the height of a tree, so that code which recurses over one cannot exhaust the stack. */
  static final int MAX_OPERANDS = 250;

  private static final int SHOWN = 30;

  private record Signature(int arity, Function<List<Expr>, Expr> build) {}

  static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+−–-]?\\d+)?");
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}₀-₉_]*");
  private static final Pattern TIME_ARGUMENT = Pattern.compile("\\h*t\\h*([−–)-])");
  private static final Map<String, Signature> FUNCTIONS = functions();

  private final String table;
  private final String key;
  private final String text;
  private final Map<String, Expr> symbols;
  private final Pattern names;
  private int at;
  private int depth;
  private int operands;

  private Parser(String table, String key, String text, Map<String, Expr> symbols, Pattern names) {
    this.names = names;
    this.table = table;
    this.key = key;
    this.text = text;
    this.symbols = symbols;
  }

  /** Parses the text that stands under a key in a table of the model. */
  static Expr parse(String table, String key, String text, Map<String, Expr> symbols) {
    return parse(table, key, text, symbols, NAME);
  }

  static Expr parse(
      String table, String key, String text, Map<String, Expr> symbols, Pattern names) {
    Parser parser = new Parser(table, key, text, symbols, names);
    if (text.length() > MAX_LENGTH) {
      throw parser.error(MAX_LENGTH, "an equation may have at most " + MAX_LENGTH + " characters");
    }
    Expr tree = parser.sum();
    if (parser.at < text.length()) {
      throw parser.unexpected("an operator");
    }
    return tree;
  }

  private static Map<String, Signature> functions() {
    Map<String, Signature> functions = new TreeMap<>();
    for (UnaryOp op : EnumSet.range(UnaryOp.SIN, UnaryOp.EXPREL)) {
      functions.put(Text.word(op), new Signature(1, a -> new Unary(op, a.get(0))));
    }
    functions.put("min", new Signature(2, a -> new Binary(BinaryOp.MIN, a.get(0), a.get(1))));
    functions.put("max", new Signature(2, a -> new Binary(BinaryOp.MAX, a.get(0), a.get(1))));
    functions.put(
        "clamp",
        new Signature(
            3,
            a -> new Binary(BinaryOp.MIN, new Binary(BinaryOp.MAX, a.get(0), a.get(1)), a.get(2))));
    return functions;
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
      tree = takePower() ? new Binary(BinaryOp.POWER, base, signed()) : base;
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
    if (++operands > MAX_OPERANDS) {
      throw error(start, "an equation may have at most " + MAX_OPERANDS + " numbers and names");
    }
    String number = match(NUMBER);
    if (number != null) {
      double value = Double.parseDouble(number.replace('−', '-').replace('–', '-'));
      if (Double.isInfinite(value)) {
        throw error(start, "the number is too large");
      }
      return new Constant(value);
    }
    String name = match(names);
    if (name == null) {
      throw error(start, "expected a number, a name or (");
    }
    if (take('(')) {
      return call(name, start);
    }
    Expr symbol = symbols.get(name);
    if (symbol == null) {
      throw error(start, unknownName(name));
    }
    return symbol;
  }

  private String unknownName(String name) {
    if (FUNCTIONS.containsKey(name)) {
      return "write the argument of " + name + " in parentheses";
    }
    if (table.equals("parameters")) {
      return "a parameter is constant, and may use only numbers, pi and the parameters above it, not '"
          + name
          + "'; what varies belongs in [definitions]";
    }
    if (name.endsWith(Scope.SUCCESSOR) && table.equals("equations")) {
      return "'" + name + "' is a successor's variable, which only [interaction] may use";
    }
    return "'"
        + name
        + "' is neither a variable nor a parameter; nearest names: "
        + String.join(", ", Nearest.names(name, symbols.keySet()));
  }

  private CharSequence unknownFunction(String name) {
    if (!symbols.containsKey(name)) {
      return "'"
          + name
          + "' is not a function; the functions are "
          + String.join(", ", FUNCTIONS.keySet());
    }
    Matcher time = TIME_ARGUMENT.matcher(text).region(at, text.length());
    if (!(symbols.get(name) instanceof Expr.Variable) || !time.lookingAt()) {
      return "'" + name + "' is not a function; to multiply, write " + name + " * (...)";
    }
    if (time.group(1).equals(")")) {
      return "write " + name + " without (t)";
    }
    return table.equals("interaction") && name.endsWith(Scope.SUCCESSOR)
        ? Message.of("write %s alone, and give the links' delay with %s", name, Setting.DELAY)
        : Message.of(
            "a node's own past cannot be used in its equations; to delay what it hears over its links, use %s",
            Setting.DELAY);
  }

  private Expr call(String name, int start) {
    Signature signature = FUNCTIONS.get(name);
    if (signature == null) {
      throw error(start, unknownFunction(name));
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
      throw unexpected(")");
    }
  }

  private boolean takePower() {
    if (take('^')) {
      return true;
    }
    boolean found = text.startsWith("**", at);
    at += found ? 2 : 0;
    return found;
  }

  private boolean take(char expected) {
    while (at < text.length() && plain(text.charAt(at)) == ' ') {
      at++;
    }
    boolean found = at < text.length() && plain(text.charAt(at)) == expected;
    at += found ? 1 : 0;
    return found;
  }

  // Equations are pasted from typeset papers.
  private static char plain(char typed) {
    return switch (typed) {
      case '−', '–' -> '-';
      case '·', '⋅', '×', '∗' -> '*';
      default -> Character.isWhitespace(typed) || Character.isSpaceChar(typed) ? ' ' : typed;
    };
  }

  private @Nullable String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private InputException unexpected(String expected) {
    char next = at < text.length() ? text.charAt(at) : ' ';
    if (Character.getType(next) == Character.OTHER_NUMBER) {
      return error(at, "write a power with ^, as in x^2");
    }
    if (Character.isLetterOrDigit(next) || next == '(') {
      return error(at, "expected an operator; write a product with *, as in 2 * x");
    }
    return error(at, next == ')' ? "this ) closes nothing" : "expected " + expected);
  }

  private InputException error(int place, CharSequence cause) {
    int from = Math.max(0, place - SHOWN);
    int to = Math.min(text.length(), place + SHOWN);
    String excerpt =
        (from > 0 ? "..." : "")
            + text.substring(from, place)
            + ">>>"
            + text.substring(place, to)
            + (to < text.length() ? "..." : "");
    return new ModelException(
        table,
        key,
        Message.of(
            "%s, character %d (\"%s\"): %s",
            ModelException.entry(table, key), place + 1, excerpt, cause));
  }
}
