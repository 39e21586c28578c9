package io.entrain;

import static io.entrain.testing.Shell.THIS_JDK;
import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import io.entrain.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's commands print what it shows, bar what … leaves out, and its Java examples run. */
class ReadmeIT {
  @TempDir Path folder;

  @BeforeEach
  void standInForTheProjectFolder() throws IOException {
    for (String name : List.of("entrain", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Fixtures.projectFile(name));
    }
  }

  @Test
  void everyCommandSucceedsAndTheFirstOnesPrintWhatIsShown() throws IOException {
    assertPrintsWhatIsShown("README.md");
  }

  @Test
  void soDoesTheWalkThrough() throws IOException {
    Files.copy(
        Fixtures.publicData("binary/tvboptim_dk_average.npz"), folder.resolve("dk_average.npz"));
    assertPrintsWhatIsShown("docs/walkthrough.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "README.md|[1 -> 6, 1 -> 8, 16 -> 3, 16 -> 6] true true",
        "docs/extending.md|8.25 true"
      })
  void theJavaExampleRuns(String page, String printed) throws IOException {
    Files.writeString(folder.resolve("Example.java"), blocks(page, "java").get(0));
    Outcome outcome =
        Shell.run(folder, THIS_JDK, "\"$JAVA_HOME/bin/java\" -cp \"$JAR\" Example.java").expect(0);
    assertThat(outcome.words().strip()).isEqualTo(printed);
  }

  private void assertPrintsWhatIsShown(String page) throws IOException {
    List<String> shown = blocks(page, "text");
    List<String> printed =
        commands(page).stream()
            .map(command -> Shell.run(folder, THIS_JDK, command).expect(0).out())
            .toList();
    assertThat(shown).hasSizeGreaterThan(1);
    for (int i = 0; i < shown.size(); i++) {
      assertThat(withoutChaoticFigures(printed.get(i)))
          .contains(withoutChaoticFigures(shown.get(i)).split("…", -1));
    }
  }

  private static List<String> commands(String page) throws IOException {
    return blocks(page, "sh").stream()
        .flatMap(block -> block.replace("\\\n", "").lines())
        .filter(line -> line.startsWith("./entrain "))
        .toList();
  }

  private static List<String> blocks(String page, String language) throws IOException {
    String readme = Files.readString(Fixtures.projectFile(page));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(readme)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  // A chaotic trajectory, or a search by simulation, depends on the last bit of every operation,
  // and so on the processor.
  private static String withoutChaoticFigures(String summary) {
    String[] halves =
        summary.replaceAll("\\s+", " ").strip().split("(?=Search |Controlled |Effect )", 2);
    return halves[0]
        + (halves.length > 1 ? halves[1].replaceAll("\\d+(\\.\\d+)?(e-?\\d+)?", "#") : "");
  }
}
