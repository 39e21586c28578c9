package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.Imperfections;
import io.entrain.simulation.SimulationSettings;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void aRangeHoldsRoundDecimalsAndWithWeightsKMayBeFractional() {
    JsonNode sweep =
        Outcome.piped(
                "source,target,weight\na,p,2\nb,p,1\n",
                "sweep - --nodes a,b --weighted --sigma 0.1:3:30 --k 2:2.5:2 --time 1 --out %s --json",
                folder)
            .expect(0)
            .json();

    assertThat(sweep.get("sigma"))
        .extracting(JsonNode::asDouble)
        .hasSize(30)
        .contains(0.1, 0.3, 0.7, 2.9, 3.0);
    assertThat(sweep.get("k")).extracting(JsonNode::asDouble).containsExactly(2.0, 2.5);
  }

  @Test
  void theSummaryNamesTheClustersOfATable() throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"), "node,cluster\n1,left\n4,left\n5,right\n7,right\n");

    assertThat(
            Outcome.of(
                    "sweep %s --nodes-file %s --sigma 1 --k 1 --time 1 --out %s",
                    EXAMPLE, nodes, folder)
                .expect(0)
                .words())
        .contains("Clusters left, right");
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
    "--link-charge 2, link-charge",
    "--max-inflow 9, max-inflow",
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
        .contains("other inputs", named, "choose another --out");
    assertThat(folder.resolve("sweep.json")).hasContent(before);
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
  void theFacadeWritesTheSameSweepAndAReportCanFollow() {
    Entrain entrain = Entrain.create();
    entrain
        .sweeps()
        .sweep(
            entrain.read(Path.of(EXAMPLE)).network(),
            Request.of("1", "4", "16"),
            SweepGrid.of(List.of(0.1, 1.0, 2.0), List.of(1, 2, 3)),
            Imperfections.NONE,
            SimulationSettings.defaults().withRuns(2).withTime(30),
            folder);

    assertThat(
            Outcome.of(SMALL + " --report %s", EXAMPLE, folder, folder.resolve("map.html"))
                .expect(0)
                .err())
        .contains("nothing is simulated");
    assertThat(folder.resolve("map-synchronized.svg")).isNotEmptyFile();
  }
}
