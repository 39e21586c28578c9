package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.internal.cli.Completion;
import io.entrain.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types into interactive shells on a terminal, presses Tab, and sees what command comes of it. */
class CompletionTest {
  private static final Map<String, String> COMPLETED =
      new TreeMap<>(
          Map.of(
              "desi\t", "design",
              "design netw\t", "design network one.csv",
              "verify a.csv --positions pla\t", "verify a.csv --positions places.csv",
              "design a.csv --model lor\t--model duf\t",
                  "design a.csv --model lorenz --model duffing.toml",
              "design a.csv --rewired pla\t--weigh\t",
                  "design a.csv --rewired places.csv --weighted",
              "design a.csv --internal k\t--direction d\t",
                  "design a.csv --internal keep --direction drives",
              "info --direction=l\t--undirected netw\t",
                  "info --direction=listens --undirected network one.csv",
              "design a.csv --sigma pla\t", "design a.csv --sigma pla"));

  // Zsh's zpty gives either shell a terminal. It reads up to the last command's mark.
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty shell "$1"
      zpty -w shell 'source ./completion.bash; entrain() { echo "$*" >>typed; }; echo "set"up'
      zpty -r shell seen '*setup*'
      while IFS= read -r keys; do
        zpty -w shell "entrain $keys; echo fini'shed'"
        zpty -r shell seen '*finished*'
      done <keys
      zpty -d shell
      """;

  @ParameterizedTest
  @ValueSource(strings = {"bash --norc -i", "zsh -f -i"})
  void tabCompletesCommandsOptionsWordsAndFiles(String shell, @TempDir Path folder)
      throws IOException {
    assumeTrue(
        Shell.run(folder, Shell.THIS_JDK, "command -v zsh && command -v bash").status() == 0,
        "there is no zsh or no bash");
    Completion.main(new String[] {folder.resolve("completion.bash").toString()});
    for (String file : List.of("network one.csv", "places.csv", "duffing.toml")) {
      Files.createFile(folder.resolve(file));
    }
    Files.write(folder.resolve("keys"), COMPLETED.keySet());
    Files.writeString(folder.resolve("typist.zsh"), TYPIST);
    Shell.run(folder, Shell.THIS_JDK, "HOME=$PWD TERM=xterm zsh -f typist.zsh '" + shell + "'")
        .expect(0);
    assertThat(Files.readAllLines(folder.resolve("typed")))
        .containsExactlyElementsOf(COMPLETED.values());
  }
}
