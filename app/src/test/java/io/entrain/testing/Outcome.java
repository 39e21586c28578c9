package io.entrain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.cli.Cli;
import io.entrain.internal.cli.frame.Console;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  public static final String EXAMPLE =
      Fixtures.projectFile("examples/paper20/links.csv").toString();
  public static final String POSITIONS =
      Fixtures.projectFile("examples/paper20/positions.csv").toString();

  /** Drops the forecast of a long run, which depends on how busy the machine is. */
  public Outcome {
    err = err.replaceAll("(?m)^note: the simulation is expected to take .*\\R", "");
  }

  /** Runs a command in this JVM. Each %s in the template is one argument's worth of text. */
  public static Outcome of(String template, Object... values) {
    return piped("", template, values);
  }

  public static Outcome piped(String input, String template, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    String[] arguments =
        Stream.of(template.split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.contains("%s") ? word.replace("%s", next.next().toString()) : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false),
            arguments);
    return new Outcome(status, out.toString(), err.toString());
  }

  public static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(
        item -> texts.add(item.isArray() ? String.join(">", texts(item)) : item.textValue()));
    return texts;
  }

  public Outcome expect(int expected) {
    assertThat(status).as("exit status; it printed:%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not one JSON object: " + out, e);
    }
  }

  /** Returns standard output with its wrapping and alignment undone. */
  public String words() {
    return out.replaceAll("\\s+", " ");
  }
}
