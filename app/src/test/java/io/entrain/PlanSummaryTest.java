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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code design} says beside the edits. */
class PlanSummaryTest {
  // Three nodes that all listen to each other have μ = 3; d only follows them.
  private static final String TRIANGLE = "a b\na c\nb a\nb c\nc a\nc b\nd a\n";
  // Each node of one pair listens to its own node of the other, which is balanced as it stands.
  private static final String CROSSED =
      "a c\nb d\nc a\nd b\na b\nb a\nc d\nd c\na p\nb p\nc q\nd q\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"''", "--internal keep", "--weighted", "--balanced"})
  void everyModeSaysWhenNoEditIsNeeded(String mode) {
    String design = "design - --nodes a,b " + mode;
    assertThat(Outcome.piped(TRIANGLE, design + " --sigma 1.51").out().replaceAll("\\s+", " "))
        .containsSubsequence("no edit is needed", "1 other node would join", "Cluster");
    assertThat(
            Outcome.piped(TRIANGLE, design + " --sigma 1.5 --json")
                .json()
                .get("alreadyProved")
                .toString())
        .isEqualTo("false");
  }

  @Test
  void aPlainPlanStaysInFormatOneAndWithoutSigmaNothingIsExamined() {
    JsonNode proved =
        Outcome.piped(TRIANGLE, "design - --nodes a,b --sigma 3 --json").expect(0).json();
    assertThat(proved.get("alreadyProved").asBoolean()).isTrue();
    assertThat(proved.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(
            Outcome.piped(TRIANGLE, "design - --nodes a,b --k 1 --json")
                .json()
                .get("alreadyProved")
                .isNull())
        .isTrue();
  }

  @Test
  void theTipSaysWhatBalanceWouldSave() {
    String design = "design - --nodes a,b --nodes c,d --sigma 2 --internal keep";
    assertThat(Outcome.piped(CROSSED, design).expect(0).words())
        .contains("--balanced would cost 0, saving 4");
    assertThat(Outcome.piped(CROSSED, design + " --balanced").expect(0).words())
        .contains("0 for 0 edits; optimal")
        .doesNotContain("Tip");
  }

  @Test
  void aPlanAboveItsBoundShowsTheGap() {
    assertThat(
            Outcome.of(
                    "design %s --undirected --nodes o1,o2,o3,o4,o5,o6 --sigma 4 --balanced",
                    Fixtures.projectFile("examples/undirected/links.csv"))
                .expect(0)
                .words())
        .containsPattern("feasible, and no plan costs less than \\d+, a gap of \\d+%");
  }

  @Test
  void manyClustersAreSummedUp() throws IOException {
    StringBuilder links = new StringBuilder();
    StringBuilder pairs = new StringBuilder("node,cluster\n");
    for (int node = 0; node < 400; node++) {
      links.append(node).append(' ').append((node + 7) % 400).append('\n');
      pairs.append(node).append(',').append(node / 2).append('\n');
    }
    Path file = Files.writeString(folder.resolve("pairs.csv"), pairs);
    Outcome outcome =
        Outcome.piped(links.toString(), "design - --nodes-file %s --k 2", file).expect(0);
    assertThat(outcome.words()).contains("200 clusters of 2 nodes; k̄ = 2", "400 for 400 edits");
    assertThat(outcome.out().lines()).hasSizeLessThan(15);
    // Each pair hears two other pairs, by one link each; balancing a block takes one edit.
    assertThat(Outcome.piped(links.toString(), "design - --nodes-file %s --sigma 1", file).words())
        .contains(
            "1600 for 1,600 edits", "--balanced would cost at least 400, saving at most 1200");
  }

  @Test
  void anInteractionThatDoesNotVanishNeedsBalancedInternalLinks() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("synapse.toml"),
            """
            name = "synapse"
            [equations]
            x = "-x"
            [interaction]
            x = "tanh(x_j)"
            """);
    String design = "design - --model %s --k 1 --internal keep --nodes ";
    Outcome.piped(TRIANGLE, design + "a,b", model).expect(0);
    assertThat(Outcome.piped(TRIANGLE, design + "a,d", model).expect(2).err())
        .contains("does not vanish between equal states", "d receives 1 and a receives 0");
    Outcome.piped(TRIANGLE, design + "a,d", "kuramoto").expect(0);
  }
}
