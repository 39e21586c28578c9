package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.io.internal.text.Chars;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.Locale;
import java.util.Set;

/** Splits DOT into tokens, one ahead, for {@code DotReader}. */
final class DotLexer {
  enum Kind {
    WORD,
    QUOTED,
    HTML,
    MARK,
    END
  }

  private static final Set<String> KEYWORDS =
      Set.of("node", "edge", "graph", "digraph", "subgraph", "strict");

  private final Source source;
  private final Chars in;
  private Kind kind = Kind.END;
  private String text = "";
  private long line;

  DotLexer(Source source) {
    this.source = source;
    in = new Chars(source);
    advance();
  }

  Kind kind() {
    return kind;
  }

  long line() {
    return line;
  }

  /** Returns whether the next token is this mark or keyword. */
  boolean at(String wanted) {
    return (kind == Kind.MARK || kind == Kind.WORD) && text.equalsIgnoreCase(wanted);
  }

  boolean atId() {
    return kind == Kind.QUOTED
        || kind == Kind.HTML
        || (kind == Kind.WORD && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT)));
  }

  boolean accept(String wanted) {
    boolean found = at(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String wanted) {
    if (!accept(wanted)) {
      throw unexpected("'" + wanted + "'");
    }
  }

  /** Takes a name or value. Quoted ones may be joined with +. */
  String id() {
    if (!atId()) {
      throw unexpected("a name");
    }
    StringBuilder id = new StringBuilder(text);
    boolean quoted = kind == Kind.QUOTED;
    advance();
    while (quoted && accept("+")) {
      if (kind != Kind.QUOTED) {
        throw unexpected("a quoted text after +");
      }
      text.chars().forEach(c -> in.append(id, c));
      advance();
    }
    return id.toString();
  }

  InputException unexpected(String wanted) {
    return error(
        "expected "
            + wanted
            + (kind == Kind.END
                ? " but the file ends; it may be truncated"
                : " but found " + Source.quote(text)));
  }

  InputException error(String message) {
    return source.error(line, message);
  }

  private void advance() {
    skipGaps();
    line = in.line();
    int c = in.peek();
    if (c == Chars.END) {
      set(Kind.END, "");
    } else if (in.accept('"')) {
      set(Kind.QUOTED, quoted());
    } else if (in.accept('<')) {
      set(Kind.HTML, html());
    } else if (in.accept('-')) {
      boolean edge = in.peek() == '-' || in.peek() == '>';
      set(edge ? Kind.MARK : Kind.WORD, edge ? "-" + (char) in.take() : numeral("-"));
    } else if (c == '.' || (c >= '0' && c <= '9')) {
      set(Kind.WORD, numeral(""));
    } else if (isWordPart(c)) {
      set(Kind.WORD, in.takeWhile(DotLexer::isWordPart));
    } else {
      set(Kind.MARK, Character.toString(in.take()));
    }
  }

  private void set(Kind newKind, String newText) {
    kind = newKind;
    text = newText;
  }

  // Graphviz would cut "21a" into two nodes, which nobody means.
  private String numeral(String sign) {
    String numeral = sign + in.takeWhile(c -> c == '.' || isWordPart(c));
    if (numeral.toLowerCase(Locale.ROOT).endsWith("e") && (in.peek() == '-' || in.peek() == '+')) {
      numeral += (char) in.take() + in.takeWhile(DotLexer::isWordPart);
    }
    if (Double.isNaN(Decimal.parse(numeral))) {
      throw error(Source.quote(numeral) + " is neither a number nor a name; put it in quotes");
    }
    return numeral;
  }

  private String quoted() {
    StringBuilder quoted = new StringBuilder();
    for (int c = in.takeVerbatim(); c != '"'; c = in.takeVerbatim()) {
      if (c == Chars.END) {
        throw error("a quote opens here and never closes; the file may be truncated");
      }
      if (c != '\\') {
        in.append(quoted, c);
      } else if (in.accept('"')) {
        in.append(quoted, '"');
      } else if (!in.accept('\n')) {
        in.append(quoted, c);
        quoted.append(in.accept('\\') ? "\\" : "");
      }
    }
    return quoted.toString();
  }

  private String html() {
    StringBuilder html = new StringBuilder();
    for (int depth = 1; ; ) {
      int c = in.take();
      if (c == Chars.END) {
        throw error("a < opens here and never closes; the file may be truncated");
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0) {
        return html.toString();
      }
      in.append(html, c);
    }
  }

  private void skipGaps() {
    in.skipWhile(Character::isWhitespace);
    while (in.peek() == '#' || in.peek() == '/') {
      line = in.line();
      if (in.take() == '#' || in.accept('/')) {
        in.skipWhile(c -> c != '\n');
      } else if (in.accept('*')) {
        skipBlockComment();
      } else {
        throw error("a name with a / needs quotes");
      }
      in.skipWhile(Character::isWhitespace);
    }
  }

  private void skipBlockComment() {
    do {
      in.skipWhile(c -> c != '*');
      if (in.take() == Chars.END) {
        throw error("a comment opens here and never closes; the file may be truncated");
      }
    } while (!in.accept('/'));
  }

  private static boolean isWordPart(int c) {
    return c == '_' || c >= 0x80 || Character.isLetterOrDigit(c);
  }
}
