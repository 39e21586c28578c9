package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static io.entrain.testing.Outcome.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/added/0/1 | \"7\" | structure",
        "/removed/0/1 | \"3\" | structure",
        "/added/0/0 | \"nobody\" | structure",
        "/clusters/0/successors/0 | \"2\" | structure",
        "/clusters/0/minSuccessors | 4 | structure",
        "/clusters/0/minSuccessors | 2 | optimality",
        "/cost | 6 | cost",
        "/clusters/0/cost | 8 | cost",
        "/clusters/0/lambda | 0.5 | optimality",
        "/clusters/0/lambda | 1e300 | optimality",
        "/clusters/0/lowerBound | 6 | optimality",
        "/sigma | 1.5 | stability",
        "/certificate/qBar | 4.5 | stability",
        "/certificate/tau | 1 | stability",
        "/certificate/lyapunov/0/0 | 0.2 | stability",
        "/certificate/vertices/0/0/0 | 0 | stability",
        "/model/parameters/alpha | 12 | stability",
        "/certificate/qBar | 5 | integrity",
        "/network/fingerprint | \"00\" | network"
      })
  void aChangedPlanIsRejectedAndTheCheckIsNamed(String place, String value, String subject)
      throws IOException {
    assertThat(failures(edited("--nodes 1,4,16 --sigma 2", place, value))).startsWith(subject);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/clusters/0/mu | 2.5",
        "/clusters/0/symmetricMu | 2.5",
        "/clusters/0/guarantee | \"local\""
      })
  void anOverstatedSpectrumOrAWrongGuaranteeIsRejected(String place, String value)
      throws IOException {
    assertThat(failures(edited("--nodes 3,4 --sigma 2 --internal keep", place, value)))
        .startsWith("stability");
  }

  @Test
  void aPlanForAnotherNetworkOrDirectionIsRejected() {
    Path plan = design("--nodes 1,4,16 --k 3");
    assertThat(Outcome.piped("a b\n1 4\n4 16\n", "verify - %s", plan).expect(1).words())
        .contains("made for another network");
    assertThat(Outcome.of("verify %s %s --direction drives", EXAMPLE, plan).expect(1).words())
        .contains("made with --direction listens");
  }

  @Test
  void thePlanRemembersHowItsNetworkWasReadAndPriced() {
    Path plan = folder.resolve("plan.json");
    Outcome.of(
            "design %s --direction drives --columns 2,1 --nodes 1,4,16 --k 3 --cost distance:scale=2 --positions %s --plan %s",
            EXAMPLE, POSITIONS, plan)
        .expect(0);
    Outcome.of("verify %s %s", EXAMPLE, plan).expect(0);
    Outcome.of("verify %s %s --cost unit", EXAMPLE, plan).expect(1);
  }

  @Test
  void aNewerOrBrokenFileGetsOneClearLine() throws IOException {
    assertThat(
            Outcome.of("verify %s %s", EXAMPLE, edited("--nodes 1,4 --k 1", "/formatVersion", "3"))
                .expect(2)
                .err())
        .contains("use a newer Entrain");
    assertThat(
            Outcome.of("verify %s %s", EXAMPLE, edited("--nodes 1,4 --k 1", "/cost", "\"low\""))
                .expect(2)
                .err())
        .contains("line 1: cost must be a finite number");
    Path plan = design("--nodes 1,4 --k 1");
    Files.writeString(plan, Files.readString(plan).substring(0, 200));
    assertThat(Outcome.of("verify %s %s", EXAMPLE, plan).expect(2).err())
        .contains("not valid JSON")
        .hasLineCount(1);
  }

  private Path design(String problem) {
    Path plan = folder.resolve("plan.json");
    Outcome.of("design %s " + problem + " --plan %s", EXAMPLE, plan).expect(0);
    return plan;
  }

  private Path edited(String problem, String place, String value) throws IOException {
    Path file = design(problem);
    JsonNode plan = JSON.readTree(file.toFile());
    JSON.writeValue(file.toFile(), plan);
    assertThat(failures(file)).as("before the edit").isEmpty();
    JsonPointer pointer = JsonPointer.compile(place);
    if (plan.at(pointer.head()) instanceof ArrayNode array) {
      array.set(pointer.last().getMatchingIndex(), JSON.readTree(value));
    } else {
      ((ObjectNode) plan.at(pointer.head()))
          .set(pointer.last().getMatchingProperty(), JSON.readTree(value));
    }
    JSON.writeValue(file.toFile(), plan);
    return file;
  }

  private static List<String> failures(Path plan) {
    Outcome outcome = Outcome.of("verify %s %s --json", EXAMPLE, plan);
    List<String> failed =
        outcome.json().findParents("outcome").stream()
            .filter(check -> check.get("outcome").asText().equals("failed"))
            .map(check -> check.get("subject").asText())
            .toList();
    outcome.expect(failed.isEmpty() ? 0 : 1);
    return failed;
  }
}
