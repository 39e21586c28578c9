package io.entrain.core.internal.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An expression as in a model file, in names that the caller defines. */
public final class Formula {
  private Formula() {}

  /**
   * Parses the formula that is given for a key.
   *
   * @param phrases matches what stands for one value though it is more than a name, such as a.b
   * @param meaning is asked once for each name or phrase, and refuses those that it does not know
   */
  public static Expr parse(
      String key, String text, Pattern phrases, Function<String, Expr> meaning) {
    Pattern names = Pattern.compile("(?:" + phrases + ")|" + Parser.NAME);
    Map<String, Expr> symbols = new HashMap<>(Map.of("pi", new Expr.Constant(Math.PI)));
    Matcher token =
        Pattern.compile(Parser.NUMBER + "|(?<name>" + names + ")(?<call>\\s*\\()?").matcher(text);
    while (text.length() <= Parser.MAX_LENGTH && token.find()) {
      if (token.group("name") != null && token.group("call") == null) {
        symbols.computeIfAbsent(token.group("name"), meaning);
      }
    }
    return Parser.parse("formula", key, text, symbols, names);
  }
}
