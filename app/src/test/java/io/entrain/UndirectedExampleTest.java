package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndirectedExampleTest {
  private static final Path LINKS = Fixtures.projectFile("examples/undirected/links.csv");
  private static final String TRIO =
      "run %s --undirected --symmetric --nodes o1,o2,o5 --sigma 2 --time 5 --out %s ";

  @TempDir Path folder;

  @Test
  void fiveLinesSynchronizeBothClusters() {
    JsonNode run =
        Outcome.of(
                "run %s --undirected --nodes-file %s --positions %s --sigma 4 --balanced --range 3 --symmetric --out %s --json",
                LINKS,
                LINKS.resolveSibling("clusters.csv"),
                LINKS.resolveSibling("positions.csv"),
                folder)
            .expect(0)
            .json();

    assertThat(run.at("/plan/cost").asDouble()).isEqualTo(10);
    assertThat(run.at("/controlled/clusters").findValuesAsText("synchronized"))
        .containsExactly("true", "true");
    assertThat(run.at("/uncontrolled/clusters").findValues("relativeError"))
        .hasSize(2)
        .allMatch(error -> error.asDouble() > 0.1);
  }

  @Test
  void structureAloneAsksForNoMu() {
    assertThat(
            Outcome.of("design %s --undirected --nodes i1,i2,i3 --equitable --k 0", LINKS)
                .expect(0)
                .words())
        .contains("balance alone")
        .doesNotContain("μ must");
  }

  @Test
  void aCeilingsPriceIsNotCalledAReward() throws IOException {
    Outcome.of(TRIO + "--weighted --max-inflow 2.5", LINKS, folder);

    assertThat(page()).contains("Drop the limits on the").doesNotContain("reward of λ");
  }

  @Test
  void thePageListsTheEditsOfOutsideListenersAndNamesTheCharges() throws IOException {
    Outcome.of(TRIO + "--link-charge 1 --node-charge 2 --solver brute-force", LINKS, folder);

    assertThat(page())
        .contains(
            "plus 1 for each link edited, plus 2 for each node edited",
            "<td>o6</td>",
            "wherever the solver found it for certain")
        .doesNotContain("The table shows the first");
  }

  /** The three hear 2 from each other, and 5 from outside nodes, which hear the same from them. */
  @Test
  void aSymmetricChangeIsAShareOfBothDirections() throws IOException {
    Outcome.of(TRIO + "--weighted --cost-power 2", LINKS, folder);

    assertThat(page())
        .contains("of the 12 that the cluster received or sent", "on the change to the power 2");
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }
}
