package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdCommandTest {
  private static final Path MODELS = Fixtures.projectFile("app/src/test/resources/models");

  @TempDir Path folder;

  private static Object model(String name) {
    return name.endsWith(".toml") ? MODELS.resolve(name) : name;
  }

  // The least values are closed forms, or come from Jacobians sampled by another program.
  @ParameterizedTest
  @CsvSource({
    "stuart-landau,               ,             1,      true",
    "hindmarsh-rose,              ,             3,      true",
    "hindmarsh-rose,              --coupling x, 3,      true",
    "fitzhugh-nagumo,             ,             1,      true",
    "van-der-pol,                 ,             2.383,  false",
    "wilson-cowan-e.toml,         ,             3.62,   true",
    "wilson-cowan-unbounded.toml, ,             1.79,   true",
    "morris-lecar.toml,           ,             0.547,  false",
    "morris-lecar,                ,             0.547,  false",
    "jansen-rit.toml,             ,             67.2,   true",
    "hh.toml,                     ,             2550.3, false"
  })
  void findsTheLeastThreshold(String name, @Nullable String options, double least, boolean global) {
    JsonNode json =
        Outcome.of("threshold --json --model %s " + Objects.toString(options, ""), model(name))
            .expect(0)
            .json();

    assertThat(json.get("qBar").asDouble()).isCloseTo(least, withinPercentage(0.4));
    assertThat(json.get("lowerBound").asDouble())
        .isCloseTo(least, withinPercentage(0.4))
        .isLessThan(json.get("qBar").asDouble());
    assertThat(json.get("tight").asBoolean()).isTrue();
    assertThat(json.get("box").isEmpty()).isEqualTo(global);
  }

  @Test
  void aMuchNarrowerBoxIsWorthMoreThanAllStates() {
    // The slope 1 - v² is at most 0.75 there.
    assertThat(Outcome.of("threshold --model fitzhugh-nagumo --bounds v=0.5:2").expect(0).words())
        .contains("q̄ = 0.75001, proved in the box v in 0.5:2", "no P below 0.7499");
  }

  @Test
  void aTightThresholdSavesEditsAndItsPlanVerifiesUntilItIsLowered() throws IOException {
    Path plan = folder.resolve("plan.json");
    JsonNode json =
        Outcome.of(
                "design %s --nodes 1,4,16 --sigma 0.5 --model stuart-landau --json --plan %s",
                Outcome.EXAMPLE, plan)
            .expect(0)
            .json();

    assertThat(json.get("cost").asInt()).isEqualTo(7);
    assertThat(json.get("formatVersion").asInt()).isEqualTo(2);
    assertThat(Outcome.of("verify %s %s", Outcome.EXAMPLE, plan).expect(0).words())
        .contains("from any start");
    Files.writeString(
        plan, Files.readString(plan).replace(json.at("/certificate/qBar").asText(), "0.97"));
    assertThat(Outcome.of("verify %s %s", Outcome.EXAMPLE, plan).expect(1).words())
        .contains("inequality fails at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sign.toml       | 1 | gets no certificate: the equation of z has a jump
          relay-abs.toml  | 1 | gets no certificate: the equation of y has a jump
          kuramoto        | 1 | gets no certificate: the proof needs links that add H(x_j - x_i)
          param-frac.toml | 2 | line 4: not valid TOML: an expression needs quotes; write b = "8/3"
          delay.toml      | 2 | own past cannot be used in its equations; to delay what it hears over its links, use --delay
          nbsp.toml       | 0 | q̄ = 1.4996
          """)
  void explains(String name, int status, String message) {
    Outcome outcome = Outcome.of("threshold --model %s", model(name)).expect(status);

    assertThat(outcome.words() + outcome.err()).contains(message);
  }

  @Test
  void aQuotedFractionIsAParameter() throws IOException {
    String text = Files.readString(MODELS.resolve("param-frac.toml")).replace("8/3", "\"8/3\"");
    Path file = Files.writeString(folder.resolve("quoted.toml"), text);

    assertThat(
            Outcome.of("threshold --json --model %s", file)
                .expect(0)
                .json()
                .at("/model/parameters/b")
                .asDouble())
        .isEqualTo(8.0 / 3);
  }

  @Test
  void aModelWithAnInteractionGetsItsPlanFromK() {
    Path plan = folder.resolve("plan.json");
    String design = "design %s --nodes 1,4,16 --sigma 1 --model kuramoto";
    Outcome.of(design, Outcome.EXAMPLE).expect(1);
    Outcome given = Outcome.of(design + " --k 1 --json --plan %s", Outcome.EXAMPLE, plan).expect(0);

    assertThat(given.err()).contains("gets no certificate");
    assertThat(given.json().get("formatVersion").asInt()).isEqualTo(2);
    assertThat(given.json().at("/model/interaction/theta").asText())
        .isEqualTo("sin(theta_j - theta)");
    Entrain entrain = Entrain.create();
    assertThat(entrain.readPlan(plan).dynamics().orElseThrow().model())
        .isEqualTo(entrain.model("kuramoto"));
  }

  @Test
  void aModelWithAJumpIsSimulated() {
    JsonNode json =
        Outcome.of(
                "simulate %s --sigma 1 --time 10 --json --model %s",
                MODELS.resolve("fan.csv"), model("sign.toml"))
            .expect(0)
            .json();

    assertThat(json.get("time").asDouble()).isEqualTo(10);
    assertThat(json.get("divergence").isNull()).isTrue();
  }

  @Test
  void aNeuronThatStartsOnItsRemovableZeroIsSimulated() throws IOException {
    Path states = folder.resolve("states.csv");
    Outcome.of(
        "simulate %s --nodes a,b --sigma 2 --time 50 --model %s --initial %s --trajectory %s",
        MODELS.resolve("fan.csv"), model("hh.toml"), MODELS.resolve("hh-start.csv"), states);

    List<String> rows = Files.readAllLines(states);
    int v = List.of(rows.get(0).split(",", -1)).indexOf("v");
    assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[v]))
        .isCloseTo(-73.1, within(0.2));
  }
}
