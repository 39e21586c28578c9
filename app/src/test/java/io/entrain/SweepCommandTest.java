package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.simulation.SimulationSettings;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String SMALL =
      "sweep %s --nodes 1,4,16 --sigma 0.1,1,2 --k 1:3 --runs 2 --time 30 --out %s";

  @TempDir Path folder;

  @Test
  void noCertifiedCellOfTheExampleHasAPositiveExponent() {
    Outcome.of("sweep %s --nodes 1,4,16 --sigma 0.1:3:30 --k 1:8 --out %s", EXAMPLE, folder)
        .expect(0);
    Sweep sweep = Entrain.create().readSweep(folder.resolve("sweep.json"));

    assertThat(sweep.grid().sigmas()).hasSize(30).contains(0.1, 0.3, 0.7, 2.9, 3.0);
    // The root of (q - 2.7)(q + 1) = 10.
    double qBar = 0.85 + Math.sqrt(0.85 * 0.85 + 12.7);
    assertThat(sweep.cells())
        .hasSize(240)
        .allMatch(
            cell -> cell.certified() == cell.sigma() * cell.outcomes().get(0).successors() > qBar)
        .anyMatch(cell -> cell.transverseExponent().orElse(0) > 0)
        .anyMatch(cell -> !cell.certified() && cell.isSynchronized())
        .filteredOn(Sweep.Cell::certified)
        .isNotEmpty()
        .allMatch(cell -> cell.transverseExponent().orElseThrow() < 0 && cell.isSynchronized());
  }

  @Test
  void aCellIsWhatDesignAndSimulateGive() {
    Path plan = folder.resolve("plan.json");
    JsonNode cell = Outcome.of(SMALL + " --json", EXAMPLE, folder).expect(0).json().at("/cells/8");
    JsonNode design =
        Outcome.of("design %s --nodes 1,4,16 --sigma 2 --k 3 --plan %s --json", EXAMPLE, plan)
            .json();
    JsonNode alone =
        Outcome.of("simulate %s --plan %s --runs 2 --time 30 --json", EXAMPLE, plan).json();

    assertThat(cell.get("cost")).isEqualTo(design.get("cost"));
    for (String key : List.of("transverseExponent", "timeToSynchronize", "fractionSynchronized")) {
      assertThat(cell.at("/clusters/0").get(key))
          .isNotNull()
          .isEqualTo(alone.at("/clusters/0").get(key));
    }
  }

  @Test
  void aCellDependsNeitherOnTheThreadsNorOnTheOtherCells() throws IOException {
    Outcome.of(SMALL + " --threads 3", EXAMPLE, folder.resolve("all")).expect(0);
    Outcome.of(
            SMALL.replace("0.1,1,2", "1").replace("1:3", "3") + " --threads 1",
            EXAMPLE,
            folder.resolve("one"))
        .expect(0);

    assertThat(Files.readAllLines(folder.resolve("all/sweep.csv")))
        .hasSize(10)
        .containsAll(Files.readAllLines(folder.resolve("one/sweep.csv")));
  }

  @Test
  void divergingAndInfeasibleCellsAreRecorded() throws IOException {
    Outcome outcome =
        Outcome.of(
                "sweep %s --nodes 1,4,16 --sigma 1,500 --k 3,18 --dt 0.01 --time 20 --out %s",
                EXAMPLE, folder)
            .expect(0);

    assertThat(outcome.err()).contains("k = 18 has no plan");
    List<String> rows = Files.readAllLines(folder.resolve("sweep.csv"));
    assertThat(rows.get(2)).isEqualTo("1,18,1,infeasible,false,none,,,,,,,,,,");
    assertThat(rows.get(3)).startsWith("500,3,1,optimal,true,").contains(",diverged,true,");
  }

  @Test
  void aSweepWithoutAnyPlanIsANegativeAnswer() {
    assertThat(
            Outcome.of(
                    "sweep %s --nodes 1,4,16 --sigma 1 --k 18 --out %s --report %s",
                    EXAMPLE, folder, folder.resolve("r.html"))
                .expect(1)
                .err())
        .contains("has no plan");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2, seed",
    "--param alpha=9, model",
    "--cost constant:add=2, cost",
    "--direction drives, network",
    "--internal keep, internal",
    "--weighted, weights",
    "--balanced, balanced",
    "--spread alpha=1%, imperfections"
  })
  void resumingWithOtherInputsIsRefused(String change, String named) throws IOException {
    Outcome.of(SMALL, EXAMPLE, folder).expect(0);
    String before = Files.readString(folder.resolve("sweep.json"));

    assertThat(Outcome.of(SMALL + " " + change, EXAMPLE, folder).expect(2).err())
        .contains("other inputs", named);
    assertThat(folder.resolve("sweep.json")).hasContent(before);
  }

  @Test
  void aWeightedSweepTakesFractionalTotalsAndKnowsItsWeights() throws IOException {
    Path links =
        Files.writeString(folder.resolve("links.csv"), "source,target,weight\na,p,2\nb,p,1\n");
    String sweep =
        "sweep %s --nodes a,b --weighted --sigma 1,2 --k 2:2.5:2 --time 5 --out %s --json";
    JsonNode cells = Outcome.of(sweep, links, folder).expect(0).json().get("cells");
    // Both links are raised to k, and only 2 × 2.5 exceeds q̄.
    assertThat(cells.findValuesAsText("total")).containsExactly("2", "2.5", "2", "2.5");
    assertThat(cells.findValuesAsText("certified"))
        .containsExactly("false", "false", "false", "true");
    assertThat(cells.at("/1/cost").asDouble()).isEqualTo(2);
    assertThat(folder.resolve("sweep.json")).content().contains("\"formatVersion\": 2");
    assertThatThrownBy(() -> Entrain.create().readSweep(folder.resolve("sweep.json")))
        .hasMessageContaining("Entrain.sweeps()");
    // No plan touches this link, but the simulation feels it.
    Files.writeString(links, "p,a,3\n", StandardOpenOption.APPEND);
    Outcome.of(sweep, links, folder.resolve("other")).expect(0);
    Files.writeString(links, Files.readString(links).replace("p,a,3", "p,a,4"));
    assertThat(Outcome.of(sweep, links, folder.resolve("other")).expect(2).err())
        .contains("other inputs (weights)");
  }

  @Test
  void aBalancedImperfectCellIsWhatDesignAndSimulateGive() {
    String problem = " %s --nodes 1,4 --nodes 3,19 --balanced ";
    String flaws = " --time 10 --spread alpha=1% --noise 0.001 --delay 0.02 --json";
    JsonNode sweep =
        Outcome.of("sweep" + problem + "--sigma 2,5 --out %s" + flaws, EXAMPLE, folder)
            .expect(0)
            .json();
    Path plan = folder.resolve("plan.json");
    JsonNode design =
        Outcome.of("design" + problem + "--sigma 5 --plan %s --json", EXAMPLE, plan).json();
    JsonNode alone = Outcome.of("simulate %s --plan %s" + flaws, EXAMPLE, plan).json();
    assertThat(sweep.get("cells"))
        .hasSize(2)
        .allMatch(cell -> cell.get("k").isNull() && cell.get("certified").asBoolean());
    assertThat(sweep.at("/cells/1/cost")).isEqualTo(design.get("cost"));
    assertThat(sweep.at("/cells/1/clusters").findValues("relativeError"))
        .hasSize(2)
        .isEqualTo(alone.findValues("relativeError"));
  }

  @Test
  void aFileThatIsNotOursIsLeftAlone() throws IOException {
    Path table = Files.writeString(folder.resolve("sweep.csv"), "mine");

    assertThat(Outcome.of(SMALL, EXAMPLE, folder).expect(2).err())
        .contains("not part of this sweep");
    assertThat(table).hasContent("mine");
  }

  @Test
  void theFacadeWritesTheSameSweepAndAReportCanFollow() {
    Entrain entrain = Entrain.create();
    Sweep sweep =
        entrain.sweep(
            entrain.read(Path.of(EXAMPLE)).network(),
            Request.of("1", "4", "16"),
            new Sweep.Grid(List.of(0.1, 1.0, 2.0), List.of(1, 2, 3)),
            SimulationSettings.defaults().withRuns(2).withTime(30),
            folder);

    assertThat(entrain.readSweep(folder.resolve("sweep.json"))).isEqualTo(sweep);
    assertThat(
            Outcome.of(SMALL + " --report %s", EXAMPLE, folder, folder.resolve("map.html"))
                .expect(0)
                .err())
        .contains("nothing is simulated");
    assertThat(folder.resolve("map-synchronized.svg")).isNotEmptyFile();
  }
}
