package io.entrain.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.HexFormat;

/** Lays JSON out for people too: a member a line, but a list of plain values on one line. */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private int depth;
  private boolean nested;

  /**
   * Says whether the item of a list that is about to begin, or has just ended, is a list or an
   * object.
   */
  void item(boolean isNested) {
    nested = isNested;
  }

  @Override
  public void writeStartObject(JsonGenerator out) throws IOException {
    depth++;
    out.writeRaw('{');
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    newLine(out);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    newLine(out);
  }

  @Override
  public void writeEndObject(JsonGenerator out, int members) throws IOException {
    end(out, members > 0, '}');
  }

  @Override
  public void writeStartArray(JsonGenerator out) throws IOException {
    depth++;
    out.writeRaw('[');
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    if (nested) {
      newLine(out);
    }
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(nested ? "," : ", ");
    beforeArrayValues(out);
  }

  @Override
  public void writeEndArray(JsonGenerator out, int items) throws IOException {
    end(out, items > 0 && nested, ']');
  }

  private void end(JsonGenerator out, boolean onItsOwnLine, char bracket) throws IOException {
    depth--;
    if (onItsOwnLine) {
      newLine(out);
    }
    out.writeRaw(bracket);
  }

  private void newLine(JsonGenerator out) throws IOException {
    out.writeRaw("\n" + "  ".repeat(depth));
  }

  /** Escapes all that is not ASCII, in the lower case that stored files have. */
  static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_CUSTOM;
      return codes;
    }

    @Override
    public SerializableString getEscapeSequence(int character) {
      return new SerializedString("\\u" + HexFormat.of().toHexDigits((char) character));
    }
  }
}
