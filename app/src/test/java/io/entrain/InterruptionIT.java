package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.testing.Outcome;
import io.entrain.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is left when a process is stopped in the middle of its work. */
class InterruptionIT {
  private static final String ENTRAIN = "\"$JAVA_HOME/bin/java\" -jar \"$JAR\" ";

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Files.copy(Path.of(Outcome.EXAMPLE), folder.resolve("links.csv"));
  }

  @Test
  void aSweepKilledWithSigkillResumesToTheSameFiles() throws IOException {
    String sweep = "sweep %s --nodes 1,4,16 --sigma 0.1:3:30 --k 2:5 --runs 2 --time 100 --out %s";
    Path killed = folder.resolve("killed");
    stop(
            sweep.formatted("links.csv", "killed --threads 1"),
            "grep -q sigma killed/sweep.journal",
            "KILL")
        .expect(137);
    assertThat(killed.resolve("sweep.csv")).doesNotExist();
    // As if the kill had come in the middle of a line.
    Files.writeString(
        killed.resolve("sweep.journal"),
        "{\"sigma\":3,\"k\":",
        java.nio.file.StandardOpenOption.APPEND);

    Outcome resumed =
        Shell.run(folder, Shell.THIS_JDK, ENTRAIN + sweep.formatted("links.csv", "killed"));
    Shell.run(folder, Shell.THIS_JDK, ENTRAIN + sweep.formatted("links.csv", "whole")).expect(0);

    assertThat(resumed.expect(0).err()).containsPattern("resuming with [1-9]\\d* of 120 cells");
    assertThat(killed.toFile().list()).containsExactlyInAnyOrder("sweep.csv", "sweep.json");
    for (String name : List.of("sweep.csv", "sweep.json")) {
      assertThat(killed.resolve(name))
          .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
    }
  }

  // A shell's background job ignores SIGINT, and the JVM ends in the same way on SIGTERM.
  @Test
  void anInterruptedSimulationLeavesNoFile() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));

    stop(
            "simulate links.csv --sigma 2 --time 1e6 --trajectory out/t.csv",
            "test -n \"$(ls -A out)\"",
            "TERM")
        .expect(143);

    assertThat(out).isEmptyDirectory();
  }

  private Outcome stop(String command, String begun, String signal) {
    return Shell.run(
        folder,
        Shell.THIS_JDK,
        "%s & until %s || ! kill -0 $!; do sleep 0.02; done; kill -%s $!; wait $!"
            .formatted(ENTRAIN + command, begun, signal));
  }
}
