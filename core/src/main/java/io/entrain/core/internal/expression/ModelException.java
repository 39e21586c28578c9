package io.entrain.core.internal.expression;

import io.entrain.core.InputException;
import io.entrain.core.internal.message.Dialect;
import io.entrain.core.internal.message.Phrase;
import io.entrain.core.internal.message.Wording;

/** A fault in one entry of a model. It says which, so that a reader of files can add the line. */
public final class ModelException extends InputException {
  private static final long serialVersionUID = 1;

  private final String table;
  private final String key;

  /** Creates the error for a key of a table; the table is empty for a key at the top. */
  public ModelException(String table, String key, CharSequence message) {
    super(new Wording(oneLine(message, Dialect.COMMAND), oneLine(message, Dialect.JAVA)));
    this.table = table;
    this.key = key;
  }

  private static String oneLine(CharSequence message, Dialect dialect) {
    return Phrase.say(message, dialect).replaceAll("\\R|\\p{Cc}", " ");
  }

  /** Returns how a message names an entry that holds an expression. */
  static String entry(String table, String key) {
    return switch (table) {
      case "equations" -> "equation of " + key;
      case "definitions" -> "definition of " + key;
      case "inputs" -> "input " + key;
      case "parameters" -> "parameter " + key;
      default -> table + " of " + key;
    };
  }

  public String table() {
    return table;
  }

  public String key() {
    return key;
  }
}
