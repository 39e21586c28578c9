package io.entrain.io.internal;

import static org.assertj.core.api.Assertions.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.internal.Messages;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in readings/, each a small file with what must come of it. */
class ReadingsTest {
  static Stream<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Read.resource("readings"))) {
      for (Path file : files.sorted().toList()) {
        for (String example : Files.readString(file).split("(?m)^== ", -1)) {
          if (example.contains("\n=> ")) {
            examples.add(Arguments.of(example.lines().findFirst().orElseThrow(), example));
          }
        }
      }
    }
    return examples.stream();
  }

  /**
   * An example is a title with any options, the file, and lines after "=>": the network, "notice"
   * and words of a notice, or "error" and words of the message. In the file ⇥ is a tab, and ∎ ends
   * it without a line end.
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void readsAsTheExampleSays(String title, String example) {
    String[] parts = example.substring(title.length() + 1).split("(?m)^=> ", -1);
    String text = parts[0].replace('⇥', '\t').replace("∎\n", "");
    ReadOptions options = options(title);
    for (String part : List.of(parts).subList(1, parts.length)) {
      String expected = part.strip();
      if (expected.startsWith("error ")) {
        assertThatThrownBy(() -> Read.text(text, options), "%s", title)
            .isInstanceOf(InputException.class)
            .extracting(Messages::of, as(STRING))
            .contains(expected.substring(6).split(" … ", -1));
      } else if (expected.startsWith("notice ")) {
        assertThat(Read.text(text, options).notices())
            .anyMatch(notice -> notice.contains(expected.substring(7)));
      } else if (expected.equals("no notice")) {
        assertThat(Read.text(text, options).notices()).isEmpty();
      } else {
        assertThat(Read.spell(Read.text(text, options))).isEqualTo(expected);
      }
    }
  }

  private static ReadOptions options(String title) {
    Map<String, BiFunction<ReadOptions, String, ReadOptions>> withers =
        Map.of(
            "format",
            ReadOptions::withFormat,
            "columns",
            ReadOptions::withColumns,
            "names",
            ReadOptions::withNames,
            "delimiter",
            ReadOptions::withDelimiter,
            "decimal",
            ReadOptions::withDecimal,
            "weighted",
            (options, value) -> options.withWeighted(true),
            "undirected",
            (options, value) -> options.withUndirected(true),
            "header",
            (options, value) -> options.withHeader(value.equals("yes")),
            "direction",
            (options, value) ->
                options.withDirection(Direction.valueOf(value.toUpperCase(Locale.ROOT))));
    ReadOptions options = Read.DEFAULTS;
    for (Matcher option = Pattern.compile("--(\\w+)(?: ([^\\s-]\\S*))?").matcher(title);
        option.find(); ) {
      options = withers.get(option.group(1)).apply(options, option.group(2));
    }
    return options;
  }
}
