package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static io.entrain.testing.Outcome.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.entrain.core.Imperfections;
import io.entrain.core.testing.Fixtures;
import io.entrain.report.Reports;
import io.entrain.simulation.SimulationSettings;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void withUnequalNodesTheErrorGrowsWithTheirSpreadAndThePlanStillPays() {
    JsonNode run =
        Outcome.of(
                "run %s --nodes 1,4,16 --sigma 2 --spread alpha=1% --no-trajectory --out %s --json",
                EXAMPLE, folder)
            .expect(0)
            .json();
    double error = run.at("/controlled/clusters/0/relativeError").asDouble();
    assertThat(error).isBetween(1e-4, 1e-2);
    assertThat(run.at("/uncontrolled/clusters/0/relativeError").asDouble()).isGreaterThan(0.1);
    // To first order, the error is in proportion to the mismatch.
    assertThat(run.get("errorCurve"))
        .hasSizeGreaterThan(2)
        .allSatisfy(
            point ->
                assertThat(point.get("controlled").asDouble() / point.get("scale").asDouble())
                    .isBetween(error / 3, 3 * error));
    assertThat(folder.toFile().list())
        .contains("report.html")
        .noneMatch(name -> name.startsWith("trajectory"));
  }

  @Test
  void saysWhenTheClusterWasNearlySynchronizedAnyway() throws IOException {
    Path links = Files.writeString(folder.resolve("links.csv"), "source,target\na,b\nb,a\na,p\n");
    assertThat(
            Outcome.of(
                    "run %s --nodes a,b --sigma 5 --spread alpha=0.1% --time 50 --out %s",
                    links, folder)
                .expect(0)
                .words())
        .contains("nearly synchronized anyway");
    assertThat(Outcome.of("run %s --nodes 1,4,16 --sigma 2 --out %s", EXAMPLE, folder).words())
        .doesNotContain("anyway");
  }

  @Test
  void thePlanIsSavedThoughTheSimulationIsRefused() {
    Outcome.of("run %s --nodes 1,4,16 --sigma 2 --dt 1e-12 --time 100 --out %s", EXAMPLE, folder)
        .expect(2);
    Outcome.of("verify %s %s", EXAMPLE, folder.resolve("plan.json")).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--spread alfa=1|alfa",
        "--spread alpha=-1|--spread of alpha",
        "--noise 0,1|two sizes",
        "--noise w=1|'w'",
        "--delay -1|--delay",
        "--delay 1 --speed 2|not both",
        "--speed 2|length",
        "--lengths x.csv|needs --speed"
      })
  void aBadImperfectionIsNamed(String options, String named) {
    assertThat(
            Outcome.of("run %s --nodes 1,4,16 --sigma 2 --out %s " + options, EXAMPLE, folder)
                .expect(2)
                .err())
        .contains(named);
  }

  @Test
  void aProgramWritesTheSameFiguresAsTheCommand() {
    Entrain entrain = Entrain.create();
    RunResult run =
        entrain
            .runs()
            .run(
                entrain.read(Path.of(EXAMPLE)).network(),
                Request.of("1", "4", "16").withSigma(2),
                Imperfections.NONE,
                SimulationSettings.defaults());
    Path out = folder.resolve("command");
    Outcome.of("run %s --nodes 1,4,16 --sigma 2 --out %s", EXAMPLE, out).expect(0);
    Reports.madeBy("").run(run, EXAMPLE, folder);
    assertThat(Reports.runFiles(out))
        .filteredOn(file -> Files.exists(file) && file.toString().endsWith(".svg"))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            figure ->
                assertThat(folder.resolve(figure.getFileName())).hasSameBinaryContentAs(figure));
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
