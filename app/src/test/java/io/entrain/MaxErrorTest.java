package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaxErrorTest {
  private static final String LANDAU = "--nodes 1,4,16 --model stuart-landau --sigma 2 ";

  @TempDir Path folder;

  // The squared bound is (2/3)·0.05²/(2k − 1.0001): 0.01826 at k = 3, 0.01543 at 4, 0.01361 at 5.
  @ParameterizedTest
  @CsvSource({"0.0183, 3", "0.0182, 4", "0.015, 5", "10, 1"})
  void asksForTheLeastNumberOfSuccessors(double most, int least) {
    JsonNode plan =
        Outcome.of("design %s " + LANDAU + "--noise 0.05 --max-error %s --json", EXAMPLE, most)
            .expect(0)
            .json();

    assertThat(plan.at("/clusters/0/minSuccessors").asInt()).isEqualTo(least);
    assertThat(plan.get("maxError").asDouble()).isEqualTo(most);
    assertThat(plan.get("formatVersion").asInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --nodes 1,4,16 --model stuart-landau --weighted                | --noise 0.05       | 0.01 | 0.00999
      --nodes 1,4,16 --model stuart-landau --weighted --internal keep | --noise x=0.05    | 0.01 | 0.00999
      --nodes 1,4,16 --nodes 3,6 --model stuart-landau --balanced    | --spread omega=1%  | 0.03 | 0
      --nodes 1,4,16 --weighted                                      | --spread beta=0.1% | 0.03 | 0
      """)
  void aSimulationFindsTheBoundThatVerifyProved(
      String problem, String flaws, double most, double least) {
    Path plan = design(problem + " --sigma 2 " + flaws + " --max-error " + most);

    assertThat(Outcome.of("verify %s %s", EXAMPLE, plan).expect(0).words())
        .contains("the error in x, y is at most " + most + " in the long run");
    JsonNode result =
        Outcome.of("simulate %s --plan %s --time 60 --json " + flaws, EXAMPLE, plan).json();
    assertThat(result.findValues("errorBound"))
        .isNotEmpty()
        .allSatisfy(bound -> assertThat(bound.asDouble(-1)).isBetween(least, most));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "maxError": 0.3  | "maxError": 0.1    | has only the bound
      "noise": 0.001   | "noise": 1         | has only the bound
      "tau": 0.00      | "tau": 0.50        | a margin for the bound on the error is wrong
      "beta": 0.01     | "bet": 0.01        | has no parameter
      "maxError": 0.3  | "maxError": 0.4    | a certificate was changed
      """)
  void aChangedClaimIsRejected(String right, String wrong, String reason) throws IOException {
    Path plan = design("--nodes 1,4,16 --sigma 2 --noise 0.001 --spread beta=1% --max-error 0.3");
    Files.writeString(plan, Files.readString(plan).replace(right, wrong));

    assertThat(Outcome.of("verify %s %s", EXAMPLE, plan).expect(1).words()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      design --sigma 2 --max-error 0.1                             | 2 | give --noise, --spread or --node-params
      design --sigma 2 --noise 0.1                                 | 2 | only with --max-error
      design --sigma 2 --noise 0.1 --max-error 0                   | 2 | above 0
      design --sigma 2 --k 3 --noise 0.1 --max-error 0.1           | 2 | leave out --k
      design --noise 0.1 --max-error 0.1                           | 2 | give --sigma
      design --sigma 2 --noise q=0.1 --max-error 0.1               | 2 | --noise names
      design --sigma 2 --noise 0.1 --max-error 0.1 --model lorenz  | 1 | noise leaves every box
      design --sigma 2 --noise 0.1 --max-error 1e-200              | 1 | no weights would be enough
      design --sigma 2 --noise 0.1 --max-error 0.001               | 1 | Infeasible
      """)
  void whatCannotBeProvedIsRefused(String command, int status, String reason) {
    Outcome outcome = Outcome.of(command + " --nodes 1,4,16 %s", EXAMPLE).expect(status);

    assertThat(outcome.words() + outcome.err()).contains(reason).doesNotContain("any σ above");
  }

  private Path design(String problem) {
    Path plan = folder.resolve("plan.json");
    Outcome.of("design %s " + problem + " --plan %s", EXAMPLE, plan).expect(0);
    return plan;
  }
}
