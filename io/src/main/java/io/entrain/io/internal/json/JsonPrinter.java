package io.entrain.io.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.entrain.core.Interval;
import io.entrain.core.Link;
import io.entrain.core.internal.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints JSON for people too: a member a line, but a list of plain values on one line. */
final class JsonPrinter {
  private final Writer out;

  JsonPrinter(Writer out) {
    this.out = out;
  }

  void print(@Nullable Object given, String indent) throws IOException {
    Object value = plain(given);
    if (value instanceof Map<?, ?> map) {
      printObject(map, indent);
    } else if (value instanceof Collection<?> list) {
      printArray(list.iterator(), indent);
    } else if (value instanceof Stream<?> stream) {
      printArray(stream.iterator(), indent);
    } else if (value instanceof String text) {
      printString(text);
    } else if (value instanceof Double number) {
      out.write(Double.isFinite(number) ? Text.exact(number) : "null");
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.write(String.valueOf(value));
    } else {
      throw new IllegalArgumentException("no JSON form for " + value.getClass());
    }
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

  private void printObject(Map<?, ?> map, String indent) throws IOException {
    String separator = "\n";
    out.write('{');
    for (Map.Entry<?, ?> member : map.entrySet()) {
      out.write(separator + indent + "  ");
      printString(String.valueOf(member.getKey()));
      out.write(": ");
      print(member.getValue(), indent + "  ");
      separator = ",\n";
    }
    out.write(map.isEmpty() ? "}" : "\n" + indent + "}");
  }

  private void printArray(Iterator<?> items, String indent) throws IOException {
    boolean nested = false;
    String separator = "";
    out.write('[');
    while (items.hasNext()) {
      Object item = plain(items.next());
      nested = item instanceof Map || item instanceof Collection;
      out.write(nested ? separator.strip() + "\n" + indent + "  " : separator);
      print(item, indent + "  ");
      separator = ", ";
    }
    out.write(nested ? "\n" + indent + "]" : "]");
  }

  private void printString(String text) throws IOException {
    out.write('"');
    for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
      if (c < 0x7f) {
        out.write(c);
      } else {
        out.write("\\u" + HexFormat.of().toHexDigits(c));
      }
    }
    out.write('"');
  }
}
