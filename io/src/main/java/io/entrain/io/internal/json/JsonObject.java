package io.entrain.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.entrain.core.Interval;
import io.entrain.core.Link;
import io.entrain.core.internal.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Keys keep their order. */
public final class JsonObject {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new JsonLayout.Escapes())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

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
    JsonLayout layout = new JsonLayout();
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(members, json.setPrettyPrinter(layout), layout);
    }
    out.write('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator json, JsonLayout layout)
      throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(plain(member.getValue()), json, layout);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      writeList(list.iterator(), json, layout);
    } else if (value instanceof Stream<?> stream) {
      writeList(stream.iterator(), json, layout);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number) {
      json.writeRawValue(Double.isFinite(number) ? Text.exact(number) : "null");
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeRawValue(String.valueOf(value));
    } else {
      throw new IllegalArgumentException("no JSON form for " + value.getClass());
    }
  }

  private static void writeList(Iterator<?> items, JsonGenerator json, JsonLayout layout)
      throws IOException {
    json.writeStartArray();
    while (items.hasNext()) {
      Object item = plain(items.next());
      boolean nested = item instanceof Map || item instanceof Collection;
      layout.item(nested);
      write(item, json, layout);
      layout.item(nested);
    }
    json.writeEndArray();
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof Enum<?> constant) {
      return Text.word(constant);
    } else if (value instanceof Link link) {
      return List.of(link.source(), link.target());
    } else if (value instanceof Interval range) {
      return List.of(range.low(), range.high());
    }
    return value instanceof JsonObject object ? object.members : value;
  }
}
