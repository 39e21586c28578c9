package io.entrain.io.internal.json;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Keys keep their order. */
public final class JsonObject {
  final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /**
   * Sets a member to a string, number, boolean, enum, link, interval, optional, collection, stream,
   * map or object. What is absent or not finite becomes null.
   */
  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Returns the JSON as it would be written. */
  public String text() {
    StringWriter text = new StringWriter();
    try {
      write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public JsonObject putAll(JsonObject other) {
    members.putAll(other.members);
    return this;
  }

  /** Writes the object and a line break. The text is ASCII, so no terminal can garble it. */
  public void write(Writer out) throws IOException {
    new JsonPrinter(out).print(this, "");
    out.write('\n');
  }
}
