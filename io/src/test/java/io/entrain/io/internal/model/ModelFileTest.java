package io.entrain.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.VectorField;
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
          a = 2        | a = "8 * x"            | line 4: parameter a, character 5
          a = 2        | a = "1/0"              | line 4: the parameter a must be a finite number
          a = 2        | a = 8/3 # third        | line 4: not valid TOML: an expression needs quotes; write a = "8/3"
          a = 2        | a = 2,5                | line 4: not valid TOML
          a = 2        | a = nan                | line 4: the parameter a must be a finite number
          a = 2        | a = true               | line 4: the value of a must be a number
          a = 2        | a.b.c.d = 2            | line 4: the value of a must be a number
          x = "-β * y" | y = "1"                | line 9: this key is given twice
          [bounds]     | [bound]                | line 11: unknown key 'bound'
          [-1, 2.5]    | [3, 2.5]               | line 12: the range of x must be two numbers
          [-1, 2.5]    | [1, 2, 3]              | line 12: the range of x must be two numbers
          y = [20, 30] | z = [20, 30]           | line 15: initial: the model has no variable 'z'
          "y:x"        | "z"                    | line 1: coupling: the model has no variable 'z'
          ["y", "y:x"] | "y"                    | line 1: list the coupled variables
          coupling =   | formatVersion = 4 #    | line 1: the model has formatVersion 4, but this release reads 1 to 3; use a newer
          """)
  void givesTheLineOfAFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(right, wrong), UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("my.model.toml, " + message);
  }

  private static NodeModel defining(String definitions) {
    return ModelFile.parse(
        "coupling = ['x']\n[parameters]\na = '8/4'\nb = '3 * a'\n[definitions]\n"
            + definitions.replace("; ", "\n")
            + "\n[equations]\nx = '2e1 * e1^2'",
        "m.toml",
        "m");
  }

  @Test
  void definitionsAndComputedParametersFollowAChangedParameter() {
    NodeModel model = defining("exp = 'x + b'; e1 = 'exp - exp(0)'");
    assertThat(model.parameters()).isEqualTo(Map.of("a", 2.0));
    assertThat(
            VectorField.of(model.withParameter("a", 5))
                .components()
                .get(0)
                .evaluate(new double[] {2}, 0))
        .isEqualTo(20 * 16 * 16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          e1 = 'u'; u = 'w'; w = 'e1' | line 6: the definitions e1, u, w refer to each other in a circle
          e1 = 'e1 + 1'               | line 6: the definition of e1 refers to itself
          e1 = 'u'; u = 'x'           | line 6: the definition of e1 uses u, which stands below it
          u = 'x'; e1 = 'u + q'       | line 7: definition of e1, character 5
          a = 'x'                     | line 6: 'a' is already a parameter
          """)
  void givesTheLineOfAFaultyDefinition(String definitions, String message) {
    assertThatThrownBy(() -> defining(definitions)).hasMessageContaining(message);
  }

  @Test
  void refusesDefinitionsThatDoubleAgainAndAgain() {
    StringBuilder doubling = new StringBuilder("d0 = 'x'");
    for (int k = 1; k < 60; k++) {
      doubling.append("; d%d = 'd%d * d%d'".formatted(k, k - 1, k - 1));
    }
    assertThatThrownBy(() -> defining(doubling + "; e1 = 'd59'"))
        .hasMessageContaining(
            "definition of d8: with its definitions written out it is past the limits");
  }

  @Test
  void readsAnInteractionThatUsesADefinitionAtTheSuccessor() {
    String text =
        "formatVersion\u00a0= 2\nangles = ['x']\n[definitions]\ns = 'sin(x)'\n[equations]\nx = 's'\n[interaction]\nx = 's_j - s'";
    NodeModel model = ModelFile.parse(text, "m.toml", "m");
    assertThat(model.interaction()).isEqualTo(Map.of("x", "(sin(x_j)) - (sin(x))"));
    assertThat(model.angles()).containsExactly("x");
    assertThatThrownBy(() -> ModelFile.parse("coupling = ['x']\n" + text, "m.toml", "m"))
        .hasMessageContaining("line 1: a model has either a coupling or an [interaction]");
    assertThatThrownBy(() -> ModelFile.parse(text.replace("sin(x)", "sin(x_j)"), "m.toml", "m"))
        .hasMessageContaining("only [interaction] may use");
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
        .hasMessageContaining("nest far deeper");
    assertThatThrownBy(() -> read("a = 0." + "1".repeat(2000), UTF_8))
        .hasMessageContaining("over 1,000 characters");
    assertThatThrownBy(() -> read("#".repeat(2 << 20), UTF_8))
        .hasMessageContaining("at most 1 MiB");
    assertThatThrownBy(() -> ModelFile.read(folder.resolve("absent")))
        .isInstanceOf(InputException.class);
  }
}
