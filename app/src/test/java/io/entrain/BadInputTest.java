package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.internal.cli.Cli;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "design %s --nodes 1,4,166 --k 1 | no node '166'; nearest names: 16",
        "design %s --nodes 1 --k 1 | at least two nodes",
        "design %s --nodes 1,4,1 --k 1 | '1' is named twice",
        "design %s --nodes 1,4 --nodes 4,5 --k 1 | node '4' is in clusters 1 and 2",
        "design %s --k 1 | --nodes",
        "design %s --nodes 1,4 | --sigma",
        "design %s --nodes 1,4 --sigma 0 | --sigma must be",
        "design %s --nodes 1,4 --sigma -2 | --sigma must be",
        "design %s --nodes 1,4 --sigma NaN | 'NaN' is not a number",
        "design %s --nodes 1,4 --sigma 2,5 | '2,5' is not a number",
        "design %s --nodes 1,4 --k -1 | --k must be",
        "design %s --nodes 1,4 --k 1 --q-bar 2 | --q-bar needs --sigma",
        "design %s.missing --nodes 1,4 --k 1 | links.csv.missing",
        "design %s --nodes 1, 4 --k 1 | unexpected argument '4'",
        "design %s --node 1,4 | the nearest is --nodes",
        "desing %s | the nearest is design",
        "design %s --nodes 1,4 --k 1 --direction up | not listens or drives",
        "design %s --nodes 1,4 --k 1 --solver fast | no solver 'fast'",
        "design %s --nodes 1,4 --k 1 --cost constant:ad=2 | no option 'ad'; it takes add, remove",
        "design %s --nodes 1,4 --k 1 --cost distance | --positions",
        "design %s --nodes 1,4 --k 1 --cost weight | needs weights",
        "design %s --nodes 1,4 --k 1 --cost table | table:file=",
        "design %s --nodes 1,4 --k 1 --max-edits-per-node 3 | does not support --max-edits-per-node; choose a --solver that takes this: brute-force, milp",
        "design %s --nodes 1,4 --k 1 --solver paper --add-only | brute-force, greedy, milp",
        "design %s --nodes 1,4 --k 1 --time-limit 0 | --time-limit",
        "design %s --nodes 1,4 --k 1 --rewired out.xyz | out.xyz",
        "design %s --nodes 1,4 --sigma 2 --model chau | no model or file 'chau'",
        "design %s --nodes 1,4 --sigma 2 --param alfa=9 | alfa",
        "design %s --nodes 1,4 --sigma 2 --bounds x=3 | LOW:HIGH",
        "design %s --nodes 1,4 --sigma 2 --q-bar 3 --coupling y:x --internal keep | PH",
        "run %s --nodes 1,4 --k 1 | --sigma",
        "simulate %s --sigma 0 | --sigma",
        "simulate %s --sigma 2 --time -1 | --time",
        "sweep %s --nodes 1,4 --sigma 1:2 --k 1 | FROM:TO:COUNT",
        "sweep %s --nodes 1,4 --sigma 0.1:3:0.1 --k 1 | COUNT a whole number",
        "sweep %s --nodes 1,4 --sigma 0:3:4 --k 1 | above 0",
        "sweep %s --nodes 1,4 --sigma 1 --k 3:1 | rising",
        "sweep %s --nodes 1,4 --sigma 1 --k 0:2000000000 | at most 100,000 cells",
        "sweep %s --nodes 1,4 --sigma 1 | --k",
        "list --plugin %s | as a jar",
        "compare --random 5 --nodes 1,4 | --nodes does not apply",
        "compare %s --random 5 | either"
      })
  void getsOneLineThatNamesTheCause(String command, String cause) {
    Outcome outcome = Outcome.of(command, EXAMPLE).expect(2);
    assertThat(outcome.err()).startsWith("error: ").contains(cause).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void withJsonTheErrorIsAnObjectToo() {
    assertThat(
            Outcome.of("design %s --nodes 1 --k 1 --json", EXAMPLE)
                .expect(2)
                .json()
                .get("error")
                .asText())
        .contains("two nodes");
  }

  @Test
  void noInputIsEverOverwritten() throws IOException {
    Path network = Files.copy(Path.of(EXAMPLE), folder.resolve("rewired.csv"));
    Path costs =
        Files.writeString(folder.resolve("costs.csv"), "source,target,add,remove\n1,2,3,4\n");
    Path alias = Files.createSymbolicLink(folder.resolve("alias.csv"), network);
    List<Outcome> attempts =
        List.of(
            Outcome.of("design %s --nodes 1,4 --k 1 --rewired %s", network, alias),
            Outcome.of(
                "design %s --nodes 1,4 --k 1 --cost table:file=%s --plan %s",
                network, costs, costs),
            Outcome.of(
                "simulate %s --sigma 2 --initial %s --final-state %s", network, costs, costs),
            Outcome.of("run %s --nodes 1,4 --sigma 2 --out %s", network, folder));
    assertThat(attempts)
        .allSatisfy(
            attempt -> assertThat(attempt.expect(2).err()).contains("would replace an input"));
    assertThat(network).hasSameBinaryContentAs(Path.of(EXAMPLE));
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(Cli.parser().getSubcommands().keySet())
        .contains(
            "run",
            "design",
            "verify",
            "compare",
            "threshold",
            "simulate",
            "msf",
            "sweep",
            "info",
            "list")
        .allSatisfy(
            name ->
                assertThat(Outcome.of(name + " --help").expect(0).out())
                    .contains("--json", "Example:", "entrain " + name + " "));
  }
}
