package io.entrain.io.internal;

import static io.entrain.core.testing.Fixtures.weights;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  private static final String NETWORKX =
      """
      import sys, networkx
      graph = networkx.read_graphml(sys.argv[1])
      assert graph.is_directed() and graph.nodes["lone"] == {"x": 7.0, "y": 8.0}
      for source, target, weight in graph.edges(data="weight"):
          print(source.encode().hex(), target.encode().hex(), weight)
      """;

  @TempDir Path folder;

  @Test
  void csvFollowsTheFilesDirectionAndHasARowForALoneNode() throws IOException {
    Network network =
        Network.builder(Direction.DRIVES)
            .link("b", "=a", 2)
            .link("10", "b", 0.5)
            .link("9", "b", 1)
            .node("#c")
            .build();
    NetworkWriter.write(network, folder.resolve("new/folder/n.CSV"));
    assertThat(Files.readString(folder.resolve("new/folder/n.CSV")))
        .isEqualTo("source,target,weight\n\"#c\",,\n9,b,1\n10,b,0.5\nb,'=a,2\n");
  }

  @Test
  void networkxReadsTheGraphMlBack() throws Exception {
    String python =
        Stream.of("/usr/bin/python3", "python3")
            .filter(WritingTest::hasNetworkx)
            .findFirst()
            .orElse("");
    assumeTrue(!python.isEmpty(), "python3 with NetworkX is not installed");
    Network network =
        Network.builder(Direction.DRIVES)
            .link("007", "a <&> \"é\"", 1.5)
            .link("a\tb\nc", "007", -2.25)
            .node("lone")
            .build()
            .withPositions(
                new Positions(Positions.Geometry.PLANE, new double[] {1, 2, 3, 4, 5, 6, 7, 8}));
    Path file = folder.resolve("n.graphml");
    NetworkWriter.write(network, file);
    Process process =
        new ProcessBuilder(python, "-c", NETWORKX, file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyInAnyOrderElementsOf(
            weights(network).entrySet().stream()
                .map(
                    link ->
                        hex(link.getKey().source())
                            + " "
                            + hex(link.getKey().target())
                            + " "
                            + link.getValue())
                .toList());
  }

  @Test
  void refusesWhatWouldNotComeBackAndLeavesNothing() {
    assertThatThrownBy(() -> NetworkWriter.checkExtension(folder.resolve("n.xlsx")))
        .hasMessageContaining(".csv, .graphml or .dot");
    Map.of("n.dot", "ends in \\", "n.graphml", "a\1b", "n.csv", " padded")
        .forEach(
            (file, name) ->
                assertThatThrownBy(
                        () ->
                            NetworkWriter.write(
                                Network.builder(Direction.LISTENS).node(name).build(),
                                folder.resolve(file)))
                    .isInstanceOf(InputException.class));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailureLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("cannot write " + file + ": no space left on device");
    assertThat(folder.toFile().list()).containsExactly("f");
    assertThat(file).hasContent("old");
    assertThatThrownBy(() -> AtomicFile.open(file.resolve("below")))
        .hasMessageContaining("is not a folder");
    assertThatThrownBy(() -> AtomicFile.open(folder)).hasMessageContaining("it is a folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksAndKeepsPermissions() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    AtomicFile.write(link, out -> out.write("one"));
    assertThat(Files.getPosixFilePermissions(link))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("ordinary"))));
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(link, out -> out.write("two"));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("two");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStoppedProcessLeavesNothingAndStandardOutputIsWrittenDirectly() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Interrupted.class.getName(),
                folder.resolve("f").toString())
            .start();
    try {
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("writing");
      assertThat(folder).isNotEmptyDirectory();
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(folder).isEmptyDirectory();
  }

  /** Begins a file and waits to be stopped. */
  static final class Interrupted {
    public static void main(String[] args) throws InterruptedException {
      AtomicFile unfinished = AtomicFile.open(Path.of(args[0]));
      AtomicFile.write(Path.of("/dev/stdout"), out -> out.write("writing\n"));
      Thread.sleep(60_000);
      unfinished.commit();
    }
  }

  private static boolean hasNetworkx(String python) {
    try {
      return new ProcessBuilder(python, "-c", "import networkx").start().waitFor() == 0;
    } catch (IOException | InterruptedException absent) {
      return false;
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }
}
