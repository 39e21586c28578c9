package io.entrain.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** A value read from JSON that knows its place, so a wrong type is reported with file and line. */
public final class JsonValue {
  private final String file;
  private final String key;
  private final int line;
  private final JsonToken kind;
  private String text = "";
  private List<JsonValue> children = List.of();
  private boolean asked;

  private JsonValue(String file, String key, int line, JsonToken kind) {
    this.file = file;
    this.key = key;
    this.line = line;
    this.kind = kind;
  }

  public static JsonValue parse(String json, String file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(JsonLimits.constraints())
            .build();
    try (JsonParser parser = factory.createParser(json)) {
      if (parser.nextToken() == null) {
        throw new InputException(file + " is empty");
      }
      JsonValue root = read(parser, file, "the file");
      if (parser.nextToken() != null) {
        throw new InputException(
            file + ", line " + parser.currentLocation().getLineNr() + ": text follows the JSON");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause = e.getOriginalMessage().replaceFirst("(?s)( \\(|:|\n).*", "");
      throw new InputException(
          file
              + (at == null ? "" : ", line " + at.getLineNr())
              + ": "
              + JsonLimits.breach(e).orElse("not valid JSON (" + cause + ")"),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonValue read(JsonParser parser, String file, String key) throws IOException {
    JsonValue value =
        new JsonValue(file, key, parser.currentTokenLocation().getLineNr(), parser.currentToken());
    if (!value.kind.isStructStart()) {
      value.text = parser.getText();
      return value;
    }
    value.children = new ArrayList<>(2);
    while (!parser.nextValue().isStructEnd()) {
      value.children.add(
          read(parser, file, value.kind == JsonToken.START_OBJECT ? parser.currentName() : key));
    }
    return value;
  }

  /** Returns a member that must be there. */
  public JsonValue get(String name) {
    return find(name).orElseThrow(() -> error("lacks \"" + name + "\""));
  }

  /** Returns a member, unless it is missing or null. */
  public Optional<JsonValue> find(String name) {
    require(kind == JsonToken.START_OBJECT, "an object");
    Optional<JsonValue> member =
        children.stream()
            .filter(child -> child.key.equals(name) && child.kind != JsonToken.VALUE_NULL)
            .findFirst();
    member.ifPresent(found -> found.asked = true);
    return member;
  }

  /** Refuses a member, at any depth, that is not null and that no reader has asked for. */
  public void requireUnderstood() {
    for (JsonValue child : children) {
      if (kind == JsonToken.START_OBJECT && !child.asked && child.kind != JsonToken.VALUE_NULL) {
        throw error(
            child,
            "has \"%s\", which this Entrain does not understand there; remove it, or use the release that wrote it"
                .formatted(child.key));
      }
      child.requireUnderstood();
    }
  }

  public boolean isNull() {
    return kind == JsonToken.VALUE_NULL;
  }

  public boolean isList() {
    return kind == JsonToken.START_ARRAY;
  }

  /** Returns a Boolean, a Double or a String. */
  public Object scalar() {
    if (kind.isBoolean()) {
      return bool();
    }
    return kind.isNumeric() ? number() : text();
  }

  public OptionalDouble findNumber(String name) {
    return find(name).stream().mapToDouble(JsonValue::number).findFirst();
  }

  public OptionalInt findInteger(String name) {
    return find(name).stream().mapToInt(JsonValue::integer).findFirst();
  }

  public <T> List<T> list(Function<JsonValue, T> reader) {
    require(kind == JsonToken.START_ARRAY, "a list");
    return children.stream().map(reader).toList();
  }

  public <T> List<T> pair(Function<JsonValue, T> reader) {
    require(children.size() == 2, "made of pairs");
    return list(reader);
  }

  public <T> Map<String, T> map(Function<JsonValue, T> reader) {
    require(kind == JsonToken.START_OBJECT, "an object");
    Map<String, T> map = new LinkedHashMap<>();
    for (JsonValue child : children) {
      child.asked = true;
      map.put(child.key, reader.apply(child));
    }
    return map;
  }

  public String text() {
    require(kind == JsonToken.VALUE_STRING, "text in quotes");
    return text;
  }

  public double number() {
    require(kind.isNumeric() && Double.isFinite(Double.parseDouble(text)), "a finite number");
    return Double.parseDouble(text);
  }

  public int integer() {
    require(number() == (int) number(), "a whole number");
    return (int) number();
  }

  /** Returns a number, such as a seed, of which a double would lose digits. */
  public long wholeNumber() {
    require(
        kind == JsonToken.VALUE_NUMBER_INT && new BigInteger(text).bitLength() < Long.SIZE,
        "a whole number");
    return Long.parseLong(text);
  }

  public boolean bool() {
    require(kind.isBoolean(), "true or false");
    return kind == JsonToken.VALUE_TRUE;
  }

  public <E extends Enum<E>> E word(Class<E> type) {
    List<String> words = EnumSet.allOf(type).stream().map(Text::word).toList();
    require(words.contains(text()), "one of " + String.join(", ", words));
    return type.getEnumConstants()[words.indexOf(text)];
  }

  public InputException error(String fault) {
    return error(this, fault);
  }

  private InputException error(JsonValue at, String fault) {
    return new InputException(file + ", line " + at.line + ": " + key + " " + fault);
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      throw error("must be " + expected);
    }
  }
}
