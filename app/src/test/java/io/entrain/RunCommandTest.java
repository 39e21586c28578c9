package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static io.entrain.testing.Outcome.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void theExampleSynchronizesOnlyWithControl() throws IOException {
    JsonNode run =
        Outcome.of("run %s --nodes 1,4,16 --sigma 2 --out %s --json", EXAMPLE, folder)
            .expect(0)
            .json();
    // (q - 2.7)(q + 1) = 10
    double exact = (1.7 + Math.sqrt(1.7 * 1.7 + 4 * 12.7)) / 2;
    assertThat(run.at("/threshold/qBar").asDouble()).isBetween(exact, exact * (1 + 1e-4));
    assertThat(run.at("/plan/cost").asDouble()).isEqualTo(7);
    assertThat(run.at("/plan/clusters/0/minSuccessors").asInt()).isEqualTo(3);
    assertThat(texts(run.at("/plan/clusters/0/successors"))).containsExactly("3", "6", "8");
    assertThat(run.at("/controlled/clusters/0/finalError").asDouble(1)).isLessThan(1e-8);
    assertThat(run.at("/controlled/clusters/0/transverseExponent").asDouble()).isNegative();
    assertThat(run.at("/uncontrolled/clusters/0/finalError").asDouble()).isGreaterThan(0.1);
    assertThat(run.at("/uncontrolled/clusters/0/synchronized").asBoolean(true)).isFalse();

    assertThat(new ObjectMapper().readTree(folder.resolve("plan.json").toFile()))
        .isEqualTo(run.get("plan"));
    assertThat(Files.readAllLines(folder.resolve("trajectory-controlled.csv")).get(0))
        .isEqualTo("time,node,x,y,z");
    Outcome.of("verify %s %s", EXAMPLE, folder.resolve("plan.json")).expect(0);
    JsonNode again =
        Outcome.of("design %s --nodes 1,4,16 --k 3 --json", folder.resolve("rewired.csv"))
            .expect(0)
            .json();
    assertThat(again.get("cost").asDouble(1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chen",
        "chua",
        "fitzhugh-nagumo",
        "hindmarsh-rose",
        "lorenz",
        "rossler",
        "stuart-landau",
        "van-der-pol"
      })
  void everyBuiltInModelSynchronizes(String model) {
    assertSynchronizes(model);
  }

  @Test
  void everyExampleModelSynchronizes() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.projectFile("examples/models"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".toml")))
          .isNotEmpty()
          .allSatisfy(file -> assertSynchronizes(file.toString()));
    }
  }

  @Test
  void saysWhenTheClusterLeavesTheBox() {
    Outcome run =
        Outcome.of(
            "run %s --nodes 1,4,16 --sigma 8 --model lorenz --bounds z=0:20 --time 5 --out %s",
            EXAMPLE, folder);
    assertThat(run.words()).contains("left the certificate's box");
  }

  @Test
  void aClusterThatDoesNotSynchronizeIsANegativeAnswer() {
    JsonNode run =
        Outcome.of(
                "run %s --nodes 1,4,16 --sigma 0.02 --k 1 --time 100 --out %s --json",
                EXAMPLE, folder)
            .expect(1)
            .json();
    assertThat(run.at("/plan/clusters/0/guarantee").asText()).isEqualTo("none");
    assertThat(run.at("/controlled/clusters/0/synchronized").asBoolean(true)).isFalse();
  }

  @Test
  void anInfeasibleRunWritesNothing() {
    JsonNode run =
        Outcome.of("run %s --nodes 1,4,16 --sigma 0.1 --out %s --json", EXAMPLE, folder)
            .expect(1)
            .json();
    assertThat(run.at("/plan/status").asText()).isEqualTo("infeasible");
    assertThat(run.get("controlled").isNull()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theWormSynchronizesUntuned() {
    Path worm = Fixtures.publicData("networks/herm_full_edgelist.csv");
    JsonNode run =
        Outcome.of(
                "run %s --direction drives --nodes AVAL,AVAR,PVCL --sigma 2 --out %s --json",
                worm, folder)
            .expect(0)
            .json();
    assertThat(run.at("/plan/added").size() + run.at("/plan/removed").size()).isEqualTo(114);
    assertThat(run.at("/plan/clusters/0/successors")).hasSize(67);
  }

  @Test
  void twoCorticalSystemsSynchronizeInOnePlanThatKeepsTheirLinks() {
    Path cat = Fixtures.publicData("networks/Cat53_cortex.txt");
    String problem =
        " %s --direction drives --sigma 2 --nodes 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16 --nodes 17,18,19,20,21,22,23";
    JsonNode removing = Outcome.of("design" + problem + " --json", cat).expect(0).json();
    JsonNode keeping =
        Outcome.of("run" + problem + " --internal keep --out %s --json", cat, folder)
            .expect(0)
            .json()
            .get("plan");
    assertThat(removing.get("clusters").findValuesAsText("cost")).containsExactly("243", "68");
    assertThat(keeping.get("clusters").findValuesAsText("cost")).containsExactly("103", "33");
    assertThat(keeping.at("/clusters/0/mu").asDouble()).isCloseTo(3.850, within(1e-3));
    assertThat(keeping.at("/clusters/1/mu").asDouble()).isCloseTo(2.697, within(1e-3));
    assertThat(Outcome.of("design" + problem, cat).out())
        .contains("--internal keep would cost 136, saving 175");
  }

  private void assertSynchronizes(String model) {
    double qBar =
        Outcome.of("threshold --model %s --json", model).expect(0).json().get("qBar").asDouble();
    JsonNode run =
        Outcome.of(
                "run %s --nodes 1,4,16 --model %s --sigma %s --out %s --json",
                EXAMPLE, model, qBar / 2.5, folder)
            .expect(0)
            .json();
    assertThat(run.at("/plan/clusters/0/minSuccessors").asInt()).isEqualTo(3);
    assertThat(run.at("/controlled/clusters/0/transverseExponent").asDouble()).isNegative();
  }
}
