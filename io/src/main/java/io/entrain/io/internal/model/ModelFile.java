package io.entrain.io.internal.model;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import io.entrain.core.CouplingTerms;
import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Definitions;
import io.entrain.core.internal.expression.ModelException;
import io.entrain.core.internal.message.Message;
import io.entrain.io.internal.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a node model from TOML. */
public final class ModelFile {
  private static final int FORMAT_VERSION = 3;
  private static final int MAX_BYTES = 1 << 20;

  /** A number in a range in a table. */
  private static final int DEEPEST = 3;

  /** A key, then arithmetic without quotes, then perhaps a comment. */
  private static final Pattern BARE_FORMULA =
      Pattern.compile(
          " *(\\w+) *= *(?=[^#]{0,80}?(?:[*/^(]|[\\w.] *[+-]))([\\w .()*/^+-]{1,80})(#.*)?");

  private static final List<String> KEYS =
      List.of(
          "name",
          "description",
          "coupling",
          "angles",
          "formatVersion",
          "parameters",
          "definitions",
          "equations",
          "interaction",
          "inputs",
          "bounds",
          "initial");

  private ModelFile() {}

  /**
   * Reads the file. A model without a name takes the file's.
   *
   * @throws InputException with the file and line, if it is not a valid model
   */
  public static NodeModel read(Path file) {
    if (file.toFile().length() > MAX_BYTES) {
      throw new InputException(file + ": a model file may have at most 1 MiB; is this a model?");
    }
    String text = TextFile.read(file);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return parse(text, file.toString(), stem);
  }

  static NodeModel parse(String text, String source, String defaultName) {
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    try (JsonParser parser = new TomlFactory().createParser(lines)) {
      parser.nextToken();
      return model(readTable(parser, 0), defaultName);
    } catch (ModelException e) {
      throw located(source, KeyLines.find(lines, e.table(), e.key()), Messages.quote(e), e);
    } catch (JsonProcessingException e) {
      // Text that is pasted from a paper or a page brings no-break spaces, which TOML refuses.
      String plain = lines.replaceAll("\\p{Zs}", " ").replace("\u200b", "");
      if (!plain.equals(lines)) {
        return parse(plain, source, defaultName);
      }
      JsonLocation location = e.getLocation();
      int line = location == null ? 0 : location.getLineNr();
      String cause = String.valueOf(e.getOriginalMessage()).toLowerCase(Locale.ROOT);
      if (cause.startsWith("duplicate key")) {
        throw located(
            source, KeyLines.lastEntryUpTo(lines, location), "this key is given twice", e);
      }
      if (cause.contains("exceeds the maximum allowed")) {
        throw located(
            source,
            0,
            cause.contains("nesting")
                ? "its brackets nest far deeper than a model's; is this a model?"
                : "it has a number or a name of over 1,000 characters; is this a model?",
            e);
      }
      Matcher bare =
          BARE_FORMULA.matcher(lines.lines().skip(Math.max(0, line - 1)).findFirst().orElse(""));
      if (bare.matches()) {
        throw located(
            source,
            line,
            "not valid TOML: an expression needs quotes; write %s = \"%s\""
                .formatted(bare.group(1), bare.group(2).strip()),
            e);
      }
      throw located(
          source,
          line,
          "not valid TOML ("
              + cause.lines().findFirst().orElse("")
              + "); write name = 2.5 for a number,"
              + " and put text, equations and names that are not ASCII in straight double quotes",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputException located(
      String source, int line, CharSequence message, Exception cause) {
    return new InputException(
        Message.of("%s%s: %s", source, line > 0 ? ", line " + line : "", message), cause);
  }

  private static NodeModel model(Map<String, Object> top, String defaultName) {
    checkVersion(top.getOrDefault("formatVersion", (double) FORMAT_VERSION));
    for (String key : top.keySet()) {
      if (!KEYS.contains(key)) {
        throw new ModelException(
            "", key, "unknown key '" + key + "'; a model has " + String.join(", ", KEYS));
      }
    }
    Map<String, String> equations = table(top, "equations", ModelFile::text);
    Map<String, Object> parameters = table(top, "parameters", (table, key, value) -> value);
    Map<String, String> parts = table(top, "definitions", ModelFile::formula);
    Map<String, String> interaction = table(top, "interaction", ModelFile::text);
    Map<String, String> inputs = table(top, "inputs", ModelFile::text);
    Map<String, Interval> bounds = table(top, "bounds", ModelFile::range);
    Map<String, Interval> initial = table(top, "initial", ModelFile::range);
    if (equations.isEmpty()) {
      throw new ModelException(
          "",
          "equations",
          "the model has no equations; add [equations] with lines such as x = \"y - x\"");
    }
    Definitions definitions = new Definitions(equations.keySet(), inputs.keySet());
    parameters.forEach((name, value) -> addParameter(definitions, name, value));
    boolean onLinks = !interaction.isEmpty() || !inputs.isEmpty();
    definitions.addAll(parts, onLinks);
    String first = equations.keySet().iterator().next();
    CouplingTerms coupling =
        new CouplingTerms(
            !onLinks || top.containsKey("coupling")
                ? variables(top, "coupling", "coupled variables", first)
                : List.of(),
            definitions.onLinks("interaction", interaction),
            definitions.onLinks("inputs", inputs),
            top.containsKey("angles") ? variables(top, "angles", "angles", first) : List.of());
    return new NodeModel(
        text("", "name", top.getOrDefault("name", defaultName)),
        text("", "description", top.getOrDefault("description", ""))
            .strip()
            .replaceAll("\\s+", " "),
        definitions.inEquations(equations),
        definitions.parameters(),
        coupling,
        bounds,
        initial);
  }

  private static void checkVersion(Object version) {
    double number = number("", "formatVersion", version);
    if (number < 1 || number > FORMAT_VERSION || number != Math.rint(number)) {
      throw new ModelException(
          "",
          "formatVersion",
          "the model has formatVersion "
              + Text.exact(number)
              + ", but this release reads 1 to "
              + FORMAT_VERSION
              + (number > FORMAT_VERSION ? "; use a newer Entrain" : ""));
    }
  }

  private static void addParameter(Definitions definitions, String name, Object value) {
    if (value instanceof Double number) {
      definitions.addParameter(name, number);
    } else if (value instanceof String text) {
      definitions.addParameter(name, text);
    } else {
      throw new ModelException(
          "parameters",
          name,
          "the value of "
              + name
              + " must be a number, such as 2.5, or a constant expression in quotes, such as \"8/3\"");
    }
  }

  private static List<String> variables(
      Map<String, Object> top, String key, String what, String example) {
    if (top.get(key) instanceof List<?> entries
        && entries.stream().allMatch(String.class::isInstance)) {
      return entries.stream().map(entry -> entry.toString().replace(" ", "")).toList();
    }
    throw new ModelException(
        "",
        key,
        "list the %s above the first table, as in %s = [\"%s\"]".formatted(what, key, example));
  }

  private interface Conversion<V> {
    V apply(String table, String key, Object value);
  }

  private static <V> Map<String, V> table(
      Map<String, Object> top, String name, Conversion<V> conversion) {
    if (!(top.getOrDefault(name, Map.of()) instanceof Map<?, ?> entries)) {
      throw new ModelException("", name, name + " must be a table, headed [" + name + "]");
    }
    Map<String, V> table = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      String key = entry.getKey().toString();
      if (List.of("coupling", "angles").contains(key)
          && !top.containsKey(key)
          && entry.getValue() instanceof List) {
        throw new ModelException(
            name, key, key + " belongs above the first table, not in [" + name + "]");
      }
      table.put(key, conversion.apply(name, key, entry.getValue()));
    }
    return table;
  }

  private static String text(String table, String key, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw new ModelException(table, key, "the value of " + key + " must be text in quotes");
  }

  private static String formula(String table, String key, Object value) {
    return value instanceof Double number ? Text.exact(number) : text(table, key, value);
  }

  private static Double number(String table, String key, Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw new ModelException(
        table, key, "the value of " + key + " must be a plain number, such as 2.5");
  }

  private static Interval range(String table, String key, Object value) {
    if (value instanceof List<?> ends
        && ends.size() == 2
        && ends.get(0) instanceof Double low
        && ends.get(1) instanceof Double high
        && low <= high) {
      return new Interval(low, high);
    }
    throw new ModelException(
        table,
        key,
        "the range of " + key + " must be two numbers from low to high, such as [-1, 1]");
  }

  // An ObjectMapper would do this in one line, but is slow to start.
  private static Map<String, Object> readTable(JsonParser parser, int depth) throws IOException {
    Map<String, Object> table = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      table.put(key, readValue(parser, depth + 1));
    }
    return table;
  }

  private static Object readValue(JsonParser parser, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (depth > DEEPEST) {
      parser.skipChildren();
      return token;
    }
    if (token == JsonToken.START_OBJECT) {
      return readTable(parser, depth);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(readValue(parser, depth + 1));
      }
      return items;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    return token == JsonToken.VALUE_STRING ? parser.getText() : token;
  }
}
