package io.entrain.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final String TEXT =
      """
      coupling = ["y", "y:x"]

      [parameters]
      a = 2
      "β" = 1.5e-3  # damping

      [equations]
      y = "a * x"
      x = "-β * y"

      [bounds]
      x = [-1, 2.5]

      [initial]
      y = [20, 30]
      """;
  private static final NodeModel MODEL =
      new NodeModel(
          "my.model",
          "",
          new TreeMap<>(Map.of("y", "a * x", "x", "-β * y")).descendingMap(),
          Map.of("a", 2.0, "β", 0.0015),
          List.of("y", "y:x"),
          Map.of("x", new Interval(-1, 2.5)),
          Map.of("y", new Interval(20, 30)));

  @TempDir Path folder;

  private NodeModel read(String text, Charset charset) throws IOException {
    return ModelFile.read(Files.writeString(folder.resolve("my.model.toml"), text, charset));
  }

  @Test
  void readsAModelHoweverItWasSaved() throws IOException {
    assertThat(read(TEXT, UTF_8)).isEqualTo(MODEL);
    assertThat(read("\uFEFFformatVersion = 1\r\n" + TEXT.replace("\n", "\r\n"), UTF_8))
        .isEqualTo(MODEL);
    assertThat(read(TEXT.strip(), StandardCharsets.UTF_16)).isEqualTo(MODEL);
    assertThatThrownBy(() -> read(TEXT.replace("\"β\"", "β"), UTF_8))
        .hasMessageContaining("line 5")
        .hasMessageContaining("names that are not ASCII");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3000000000",
        "1234567890123456789",
        "-1234567890123456789",
        "123456789012345678901234",
        "1e-320"
      })
  void readsLongNumbers(String number) throws IOException {
    assertThat(read(TEXT.replace("a = 2", "a = " + number), UTF_8).parameters())
        .containsEntry("a", Double.valueOf(number));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a * x        | a * w                  | line 8: equation of y, character 5
          "a * x"      | a * x                  | line 8: not valid TOML
          "a * x"      | 3                      | line 8: the value of y must be text in quotes
          a = 2        | a = "8/3"              | line 4: the value of a must be a plain number
          a = 2        | a = 8/3                | line 4: not valid TOML
          a = 2        | a = 2,5                | line 4: not valid TOML
          a = 2        | a = nan                | line 4: the parameter a must be a finite number
          a = 2        | a = 1979-05-27         | line 4: the value of a must be a plain number
          a = 2        | a.b.c.d = 2            | line 4: the value of a must be a plain number
          x = "-β * y" | y = "1"                | line 9: this key is given twice
          [bounds]     | [bound]                | line 11: unknown key 'bound'
          [-1, 2.5]    | [3, 2.5]               | line 12: the range of x must be two numbers
          [-1, 2.5]    | [1, 2, 3]              | line 12: the range of x must be two numbers
          y = [20, 30] | z = [20, 30]           | line 15: initial: the model has no variable 'z'
          "y:x"        | "z"                    | line 1: coupling: the model has no variable 'z'
          ["y", "y:x"] | "y"                    | line 1: list the coupled variables
          coupling =   | formatVersion = 2 #    | line 1: the model has formatVersion 2, but this release reads 1; use a newer
          """)
  void givesTheLineOfAFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(right, wrong), UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("my.model.toml, " + message);
  }

  @Test
  void explainsACouplingThatSlippedIntoATable() {
    String moved = TEXT.substring(TEXT.indexOf('\n') + 1) + "coupling = [\"x\"]\n";
    assertThatThrownBy(() -> read(moved, UTF_8))
        .hasMessageContaining("line 15: coupling belongs above");
  }

  @Test
  void refusesWhatIsNoModel() {
    assertThatThrownBy(() -> read("# nothing", UTF_8)).hasMessageContaining("no equations");
    assertThatThrownBy(() -> read("a = " + "[".repeat(100_000), UTF_8))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> read("#".repeat(2 << 20), UTF_8))
        .hasMessageContaining("at most 1 MiB");
    assertThatThrownBy(() -> ModelFile.read(folder.resolve("absent")))
        .isInstanceOf(InputException.class);
  }
}
