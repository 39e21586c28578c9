package io.entrain;

import static io.entrain.testing.StoredJson.assertHolds;
import static io.entrain.testing.StoredJson.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 1 must open, whole, in every release. Never edit them. */
class FormatOneTest {
  private static final Path FILES = Fixtures.projectFile("app/src/test/resources/format-1");

  private final Entrain entrain = Entrain.create();
  @TempDir Path folder;

  @Test
  void theModelOpens() {
    NodeModel model = entrain.model(FILES.resolve("model.toml").toString());

    assertThat(model.variables()).containsExactly("w", "u", "z");
    assertThat(model.parameters()).isEqualTo(Map.of("omega", 1.5, "gain", 0.25));
    assertThat(model.coupling()).containsExactly("u", "w", "z");
    assertThat(model.bounds()).isEqualTo(Map.of("u", new Interval(-2, 2)));
    assertThat(model.initial()).isEqualTo(Map.of("u", new Interval(-1, 0.75)));
    assertThat(entrain.readPlan(FILES.resolve("plan.json")).dynamics().orElseThrow().model())
        .isEqualTo(model);
  }

  @ParameterizedTest
  @CsvSource({"links.csv, plan.json", "paper20.csv, box-plan.json", "paper20.csv, kept-plan.json"})
  void aPlanPassesEveryCheck(String network, String plan) {
    JsonNode checks =
        Outcome.of("verify %s %s --json", FILES.resolve(network), FILES.resolve(plan))
            .expect(0)
            .json()
            .get("checks");

    assertThat(checks.findValuesAsText("outcome")).hasSize(6).containsOnly("passed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "box-plan.json", "kept-plan.json"})
  void aPlanLosesNothing(String name) throws IOException {
    Path copy = folder.resolve(name);
    entrain.write(entrain.readPlan(FILES.resolve(name)), copy);
    assertHolds(tree(copy), tree(FILES.resolve(name)), Set.of());
  }

  @Test
  void aFinishedSweepStaysAsItIsThoughItsThresholdHasTightened() throws IOException {
    assertThat(sweepAgain("finished-sweep", "").expect(0).err()).contains("nothing is simulated");
    for (String name : List.of("sweep.json", "sweep.csv")) {
      assertThat(folder.resolve(name))
          .hasSameBinaryContentAs(FILES.resolve("finished-sweep").resolve(name));
    }
  }

  @Test
  void aHalfFinishedSweepIsFinishedWithTheCellsThatItHad() throws IOException {
    assertThat(sweepAgain("half-sweep", "").expect(0).err())
        .contains("3 of 6 cells", "begun by Entrain 1.0.0");
    Sweep resumed = entrain.readSweep(folder.resolve("sweep.json"));
    Sweep whole = entrain.readSweep(FILES.resolve("finished-sweep/sweep.json"));
    for (int cell = 0; cell < 3; cell++) {
      assertThat(resumed.cells().get(cell).transverseExponent())
          .isEqualTo(whole.cells().get(cell).transverseExponent());
    }
    assertThat(resumed.cells())
        .hasSize(6)
        .allMatch(
            cell ->
                cell.isSynchronized()
                    && cell.certified()
                        == cell.sigma() * cell.outcomes().get(0).successors()
                            > resumed.qBar().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2, seed",
    "--q-bar 1, threshold",
    "--weighted, weights",
    "--noise 0.1, imperfections"
  })
  void aHalfFinishedSweepStillRefusesOtherInputs(String change, String named) throws IOException {
    assertThat(sweepAgain("half-sweep", change).expect(2).err()).contains("other inputs", named);
  }

  @Test
  void theSweepOpens() {
    Sweep sweep = entrain.readSweep(FILES.resolve("sweep.json"));

    assertThat(sweep.grid()).isEqualTo(new Sweep.Grid(List.of(0.05, 1.0), List.of(1, 5)));
    assertThat(sweep.cell(0, 0).fractionSynchronized()).hasValue(0.5);
    assertThat(sweep.cell(1, 0).timeToSynchronize()).hasValue(7.353);
    assertThat(sweep.cell(1, 1).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void theSweepIsRecognizedByItsCommandAndLosesNothing() throws IOException {
    Files.copy(FILES.resolve("sweep.json"), folder.resolve("sweep.json"));

    Outcome again =
        Outcome.of(
                "sweep %s --model %s --protect %s --forbid %s --out %s --json --direction drives"
                    + " --nodes a,b,c --nodes x,y --internal keep --cost weight:add=1.25"
                    + " --max-successors 4 --sigma 0.05,1 --k 1,5 --runs 2 --seed 3",
                FILES.resolve("links.csv"),
                FILES.resolve("model.toml"),
                FILES.resolve("protect.csv"),
                FILES.resolve("forbid.csv"),
                folder)
            .expect(0);

    assertThat(again.err()).contains("nothing is simulated");
    assertHolds(
        again.json(),
        tree(FILES.resolve("sweep.json")),
        Set.of("formatVersion", "version", "inputs"));
  }

  @Test
  void filesOfALaterVersionAskForANewerEntrain() throws IOException {
    Path model = later("model.toml");
    Path plan = later("plan.json");
    Path sweep = later("sweep.json");

    assertThatThrownBy(() -> entrain.model(model.toString()))
        .hasMessageContaining("use a newer Entrain");
    assertThatThrownBy(() -> entrain.readPlan(plan)).hasMessageContaining("use a newer Entrain");
    assertThatThrownBy(() -> entrain.readSweep(sweep)).hasMessageContaining("use a newer Entrain");
  }

  @Test
  void aSweepWhoseSolverNowBreaksTiesOtherwiseIsKnownByItsCosts() throws IOException {
    String sweep =
        "sweep %s --nodes 1,4,16 --sigma 1 --k 1:6 --time 2 --solver milp --out %s --cost %s";
    copy("tied-sweep");
    assertThat(
            Outcome.of(sweep, FILES.resolve("paper20.csv"), folder, "constant:add=2")
                .expect(2)
                .err())
        .contains("other plans");
    assertThat(Outcome.of(sweep, FILES.resolve("paper20.csv"), folder, "constant").expect(0).err())
        .contains("nothing is simulated");
    // As it was before its first cell was saved.
    Files.delete(folder.resolve("sweep.csv"));
    Files.writeString(
        folder.resolve("sweep.json"),
        Files.readString(folder.resolve("sweep.json"))
            .replaceFirst("(?s)\"cells\".*", "\"cells\": []}"));
    assertThat(Outcome.of(sweep, FILES.resolve("paper20.csv"), folder, "constant").expect(0).err())
        .contains("computed anew");
    assertThat(entrain.readSweep(folder.resolve("sweep.json")).cells()).hasSize(6);
  }

  private void copy(String stored) throws IOException {
    try (Stream<Path> files = Files.list(FILES.resolve(stored))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private Outcome sweepAgain(String stored, String more) throws IOException {
    copy(stored);
    return Outcome.of(
        "sweep %s --nodes 1,4,16 --model stuart-landau --sigma 0.1,0.5,2 --k 1,3 --runs 2 --time 400 --dt 0.002 --out %s "
            + more,
        FILES.resolve("paper20.csv"),
        folder);
  }

  private Path later(String name) throws IOException {
    String text = Files.readString(FILES.resolve(name));
    return Files.writeString(
        folder.resolve(name), text.replaceFirst("(formatVersion\\W+)1", "$1999"));
  }
}
