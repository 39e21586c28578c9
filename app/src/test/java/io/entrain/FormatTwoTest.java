package io.entrain;

import static io.entrain.testing.StoredJson.assertHolds;
import static io.entrain.testing.StoredJson.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.NodeModel;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of format version 2 must open, whole, in every release. Never edit them. */
class FormatTwoTest {
  private static final Path FILES = Fixtures.projectFile("app/src/test/resources/format-2");

  private final Entrain entrain = Entrain.create();

  @TempDir Path folder;

  @Test
  void theModelOpens() {
    NodeModel model = entrain.model(FILES.resolve("model.toml").toString());
    assertThat(model.variables()).containsExactly("theta", "r");
    assertThat(model.parameters()).isEqualTo(Map.of("omega", 2 * Math.PI / 5, "gain", 0.25));
    assertThat(model.angles()).containsExactly("theta");
    assertThat(model.interaction()).containsOnlyKeys("theta");
    assertThat(
            entrain
                .plans()
                .read(FILES.resolve("interaction-plan.json"))
                .dynamics()
                .orElseThrow()
                .model())
        .isEqualTo(model);
  }

  @ParameterizedTest
  @CsvSource({
    "weighted-plan.json, 6",
    "balanced-plan.json, 6",
    "raised-plan.json, 5",
    "squares-plan.json, 6",
    "pieces-plan.json, 6",
    "interaction-plan.json, 5"
  })
  void aPlanVerifiesAndLosesNothing(String name, int proved) throws IOException {
    JsonNode checks =
        Outcome.of("verify %s %s --json", FILES.resolve("links.csv"), FILES.resolve(name))
            .expect(0)
            .json();
    assertThat(checks.findValuesAsText("outcome"))
        .filteredOn("passed"::equals)
        .hasSizeGreaterThanOrEqualTo(proved);
    Path copy = folder.resolve(name);
    entrain.plans().write(entrain.plans().read(FILES.resolve(name)), copy);
    assertThat(tree(FILES.resolve(name)).get("formatVersion").asInt()).isEqualTo(2);
    assertHolds(tree(copy), tree(FILES.resolve(name)), Set.of());
  }

  @Test
  void theSweepIsRecognizedByItsCommandAndLosesNothing() throws IOException {
    for (String name : List.of("sweep.json", "sweep.csv")) {
      Files.copy(FILES.resolve(name), folder.resolve(name));
    }
    Outcome again =
        Outcome.of(
                "sweep %s --nodes-file %s --weighted --balanced --sigma 2,4 --time 20 --spread alpha=1% --noise 0.001 --delay 0.05 --out %s --json",
                FILES.resolve("links.csv"), FILES.resolve("clusters.csv"), folder)
            .expect(0);
    assertThat(again.err()).contains("nothing is simulated");
    assertHolds(
        again.json(),
        tree(FILES.resolve("sweep.json")),
        Set.of("formatVersion", "version", "inputs"));
    SweepResult sweep = entrain.sweeps().read(FILES.resolve("sweep.json"));
    assertThat(sweep.imperfections()).hasSize(3);
    assertThat(sweep.cell(0, 0).cost()).hasValue(8.25);
  }

  @Test
  void theFirstReleasesTypesRefuseWhatTheyCannotHold() {
    assertThatThrownBy(() -> entrain.readPlan(FILES.resolve("weighted-plan.json")))
        .hasMessageContaining("plans()");
    assertThatThrownBy(() -> entrain.readSweep(FILES.resolve("sweep.json")))
        .hasMessageContaining("sweeps()");
  }
}
