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

/** The README's commands run and print what it shows, and its Java example compiles and runs. */
class ReadmeIT {
  @TempDir Path folder;

  @BeforeEach
  void standInForTheProjectFolder() throws IOException {
    for (String name : List.of("entrain", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Fixtures.projectFile(name));
    }
  }

  @Test
  void theFirstCommandPrintsWhatIsShown() throws IOException {
    String printed = Shell.run(folder, THIS_JDK, commands().get(0)).expect(0).out();
    assertThat(withoutChaoticFigures(printed))
        .isEqualTo(withoutChaoticFigures(blocks("text").get(0)));
  }

  @Test
  void everyCommandSucceeds() throws IOException {
    assertThat(commands())
        .hasSizeGreaterThan(3)
        .allSatisfy(command -> Shell.run(folder, THIS_JDK, command).expect(0));
  }

  @Test
  void theJavaExampleRuns() throws IOException {
    Files.writeString(folder.resolve("Example.java"), blocks("java").get(0));
    Outcome outcome =
        Shell.run(folder, THIS_JDK, "\"$JAVA_HOME/bin/java\" -cp \"$JAR\" Example.java").expect(0);
    assertThat(outcome.out().lines())
        .containsExactly("[1 -> 6, 1 -> 8, 16 -> 3, 16 -> 6]", "true", "true");
  }

  private static List<String> commands() throws IOException {
    return blocks("sh").stream()
        .flatMap(block -> block.replace("\\\n", "").lines())
        .filter(line -> line.startsWith("./entrain "))
        .toList();
  }

  private static List<String> blocks(String language) throws IOException {
    String readme = Files.readString(Fixtures.projectFile("README.md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(readme)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  // A chaotic trajectory depends on the last bit of every operation, and so on the processor.
  private static List<String> withoutChaoticFigures(String summary) {
    return summary
        .lines()
        .map(
            line ->
                line.matches("(Unc|C)ontrolled.*") ? line.replaceAll("\\d[\\d.e-]*", "#") : line)
        .toList();
  }
}
