package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.entrain.testing.Outcome;
import io.entrain.testing.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command, its page, and what the other commands make of a measured plan. */
class TuneCommandTest {
  private static final String NOISY = " --model stuart-landau --noise 0.02 --time 30";
  private static final String TUNE =
      "tune %s --nodes 1,4,16 --sigma 0.3 --runs 3 --no-trajectory --out %s" + NOISY;

  @TempDir static Path folder;
  private static JsonNode tuned;

  @BeforeAll
  static void tune() {
    tuned =
        Outcome.of(TUNE + " --tolerance 0.1 --max-inflow 2 --json", EXAMPLE, folder)
            .expect(0)
            .json();
  }

  @Test
  void simulateRepeatsTheWorstFreshRun() {
    assertThat(tuned.get("met").asBoolean()).isTrue();
    assertThat(tuned.get("errors")).hasSize(3).contains(tuned.get("error"));
    assertThat(tuned.at("/uncontrolled/clusters/0/relativeError").asDouble()).isGreaterThan(0.1);
    JsonNode again =
        Outcome.of(
                "simulate %s --plan %s --seed %s --tolerance 0.1 --whole-network --json" + NOISY,
                EXAMPLE,
                plan(),
                tuned.at("/controlled/seed"))
            .expect(0)
            .json();
    assertThat((Object) again.at("/clusters/0/relativeError")).isEqualTo(tuned.get("error"));
    assertThat(Outcome.of("simulate %s --plan %s --time 5", EXAMPLE, plan()).err())
        .contains("the plan was tuned with noise 0.02");
  }

  @Test
  void thePageLeadsWithTheCurveAndClaimsNoProof() throws IOException {
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page)
        .containsSubsequence(
            "This is measured, not proved.", "The error against the cost", "Network")
        .doesNotContain("Certificates", "asked for)", "receive the same");
    assertThat(Files.readString(folder.resolve("tuning.svg"))).contains("This plan", "Tolerance");
  }

  @Test
  void verifyChecksTheRulesAndTheCostAndProvesNothing() throws IOException {
    assertThat(StoredJson.tree(plan()).get("formatVersion").asInt()).isEqualTo(3);
    assertThat(Outcome.of("verify %s %s", EXAMPLE, plan()).expect(0).words())
        .contains("passed structure", "passed cost", "unproved optimality")
        .contains("unproved stability: it was measured, not proved");
  }

  @Test
  void verifyRejectsEveryFalseClaim() throws IOException {
    Map<String, Consumer<ObjectNode>> forgeries =
        Map.of(
            "but its edits cost", plan -> plan.put("cost", 0.5),
            "may receive at most 0",
                plan -> ((ObjectNode) plan.get("constraints")).put("maxInflow", 0),
            "can claim no structure", plan -> plan.put("status", "optimal"),
            "bound or threshold", plan -> plan.put("assumedQBar", 0),
            "claims the guarantee 'global'",
                plan -> ((ObjectNode) plan.at("/clusters/0")).put("guarantee", "global"),
            "was changed after", plan -> ((ArrayNode) plan.at("/measurement/errors")).set(0, 1e-9));
    for (Map.Entry<String, Consumer<ObjectNode>> forgery : forgeries.entrySet()) {
      ObjectNode plan = (ObjectNode) StoredJson.tree(plan());
      forgery.getValue().accept(plan);
      Path forged = Files.writeString(folder.resolve("forged.json"), plan.toString());
      assertThat(Outcome.of("verify %s %s", EXAMPLE, forged).expect(1).words())
          .contains(forgery.getKey());
    }
  }

  @Test
  void aGoalThatIsNotMetIsANegativeAnswerWithItsPlan(@TempDir Path out) {
    assertThat(Outcome.of(TUNE + " --tolerance 0.001 --budget 2", EXAMPLE, out).expect(1).words())
        .contains("within a budget of 2", "the goal is not met: the error was above the tolerance")
        .contains("a plan with a guarantee costs");
    assertThat(out.resolve("plan.json")).exists();
  }

  @Test
  void aProvedPlanThatPassesOnlyItsFirstRunDoesNotEndTheSearch(@TempDir Path out) {
    String tune =
        "tune %s --nodes 1,4,16 --nodes 8,9 --sigma 2 --tolerance 0.05 --apart --runs 2 --time 50 --out %s";
    assertThat(Outcome.of(tune, EXAMPLE, out).expect(0).words())
        .contains("but let clusters merge", "the goal is met");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--seed 1|say what to aim at",
        "--budget -1|--budget must be a finite number, 0 or more",
        "--budget much|--budget",
        "--budget 3 --k 2|leave out --k",
        "--budget 3 --internal remove|leave out --internal remove",
        "--budget 3 --solver none|there is no solver"
      })
  void badInputNamesItsOption(String options, String message, @TempDir Path out) {
    assertThat(Outcome.of(TUNE + " " + options, EXAMPLE, out).expect(2).err()).contains(message);
  }

  private static Path plan() {
    return folder.resolve("plan.json");
  }
}
