package io.entrain;

import static io.entrain.testing.Shell.THIS_JDK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import io.entrain.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jar, the launcher and the archive, each in a process of its own. */
class PackagingIT {
  private static final String JAVA = "\"$JAVA_HOME/bin/java\" ";
  // This class is loaded only when lanes do the sums.
  private static final String LANES = "kernel.LaneSums";
  private static final String PROBLEM = " links.csv --nodes 1,4,16 --sigma 2";

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Files.copy(Path.of(Outcome.EXAMPLE), folder.resolve("links.csv"));
  }

  @ParameterizedTest
  @MethodSource("io.entrain.testing.Shell#jdks")
  void theJarRunsAloneWithoutAWarning(Path jdk) {
    Outcome run =
        Shell.run(
                folder,
                jdk,
                JAVA
                    + "-Duser.language=tr -Duser.country=TR -jar \"$JAR\" run --solver milp"
                    + PROBLEM)
            .expect(0);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("Network").contains("q̄ = 4.5137");
    assertThat(folder.resolve("entrain-out/report.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @MethodSource("io.entrain.testing.Shell#jdks")
  void theLauncherPassesInputAndNamesThrough(Path jdk) throws IOException {
    Files.createSymbolicLink(folder.resolve("linked"), Fixtures.projectFile("entrain"));
    Outcome design =
        Shell.run(
                folder,
                jdk,
                "printf 'from,to\\né,x y\\n*,x y\\n' | ./linked design - --nodes 'é,*' --k 1 --json")
            .expect(0);
    assertThat(design.err()).isEmpty();
    assertThat(Outcome.texts(design.json().at("/clusters/0/nodes"))).containsExactly("*", "é");
  }

  @ParameterizedTest
  @MethodSource("io.entrain.testing.Shell#jdks")
  void aLongEnsembleGivesTheSameWithAndWithoutVectorLanes(Path jdk) throws IOException {
    Files.write(
        folder.resolve("dense.txt"),
        IntStream.range(0, 10_000).mapToObj(i -> "n" + i / 100 + " m" + i % 100).toList());
    String ensemble =
        " simulate dense.txt --nodes n0,n1 --whole-network --sigma 0.05 --runs 4 --time 260 --dt"
            + " 0.01 --json";

    // Only the manifest grants the Vector API, and it counts only with -jar.
    Outcome lanes =
        Shell.run(
                folder,
                jdk,
                JAVA + "-Xlog:class+load:file=lanes.log -jar \"$JAR\"" + ensemble + " --threads 1")
            .expect(0);
    Outcome plain =
        Shell.run(
                folder,
                jdk,
                JAVA
                    + "-Xlog:class+load:file=plain.log -cp \"$JAR\" io.entrain.Main"
                    + ensemble
                    + " --threads 1")
            .expect(0);

    assertThat(lanes.err() + plain.err()).isEmpty();
    assertThat(lanes.out()).isEqualTo(plain.out());
    assertThat(folder.resolve("plain.log")).content().doesNotContain(LANES);
    Path processor = Path.of("/proc/cpuinfo");
    assumeTrue(
        Files.exists(processor) && Files.readString(processor).contains(" avx2 "),
        "lanes need 256-bit vectors");
    assertThat(folder.resolve("lanes.log")).content().contains(LANES);
  }

  @Test
  void theLauncherRebuildsAJarWhoseBuildWasCutShort() throws IOException {
    Files.copy(Fixtures.projectFile("entrain"), folder.resolve("entrain"));
    Files.writeString(
        Files.createDirectories(folder.resolve("app/target")).resolve("entrain.jar"), "PK");
    Files.writeString(folder.resolve("mvn"), "#!/bin/sh\necho Maven was called; exit 1\n");

    Outcome outcome =
        Shell.run(folder, THIS_JDK, "chmod +x mvn && PATH=$PWD:$PATH sh entrain --version")
            .expect(70);

    assertThat(outcome.err()).contains("Maven was called", "the build failed");
  }

  @Test
  void withoutItsNativeLibraryMilpSaysWhyAndTheRestWorks() {
    String command = JAVA + "-Djava.io.tmpdir=links.csv -jar \"$JAR\" ";
    Outcome milp =
        Shell.run(folder, THIS_JDK, command + "design --solver milp" + PROBLEM).expect(2);
    assertThat(milp.err())
        .contains("native library did not load", "java.io.tmpdir")
        .doesNotContain("\tat ");
    Outcome compare = Shell.run(folder, THIS_JDK, command + "compare --json" + PROBLEM).expect(0);
    assertThat(compare.json().get("solvers").findValuesAsText("status"))
        .containsExactly("optimal", "optimal", "declined", "optimal");
  }

  @Test
  void runningOutOfHeapSaysHowToRaiseIt() throws IOException {
    Files.write(
        folder.resolve("large.txt"),
        IntStream.range(0, 1_500_000).mapToObj(i -> "a" + i + " b" + i).toList());
    Outcome outcome =
        Shell.run(folder, THIS_JDK, JAVA + "-Xmx32m -jar \"$JAR\" info large.txt").expect(2);
    assertThat(outcome.err()).contains("-Xmx").hasLineCount(1);
  }

  @Test
  void theExamplePluginLoadsByOptionAndByClassPathAndChangesThePlan() {
    String sources = "'" + Fixtures.projectFile("examples/plugin/src/main") + "'";
    Shell.run(
            folder,
            THIS_JDK,
            "\"$JAVA_HOME/bin/javac\" -encoding UTF-8 -cp \"$JAR\" -d classes %s/java/org/example/hops/*.java && \"$JAVA_HOME/bin/jar\" cf hops.jar -C classes . -C %s/resources ."
                .formatted(sources, sources))
        .expect(0);
    String design = " design links.csv --nodes 1,3,19 --sigma 2 --cost hops --json";
    Outcome byOption =
        Shell.run(folder, THIS_JDK, JAVA + "-jar \"$JAR\"" + design + " --plugin hops.jar")
            .expect(0);
    Outcome byClassPath =
        Shell.run(folder, THIS_JDK, JAVA + "-cp \"$JAR:hops.jar\" io.entrain.Main" + design)
            .expect(0);
    assertThat(byOption.out()).isEqualTo(byClassPath.out());
    assertThat(Outcome.texts(byOption.json().at("/clusters/0/successors")))
        .as("unit costs give 2, 4, 10")
        .containsExactly("4", "6", "10");
    assertThat(Shell.run(folder, THIS_JDK, JAVA + "-jar \"$JAR\" list --plugin hops.jar").out())
        .contains("hops", "unreachable=");
  }

  @Test
  void theArchiveUnpacksToAWorkingCommand() throws IOException {
    String name = "entrain-" + System.getProperty("entrain.version");
    Path archive = Shell.JAR.resolveSibling(name + ".zip");
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(name + "/bin/entrain.cmd", name + "/LICENSE", name + "/docs/method.md");
    }
    Path place = Files.createDirectory(folder.resolve("with space"));
    Outcome version =
        Shell.run(
                place,
                THIS_JDK,
                "\"$JAVA_HOME/bin/jar\" xf '"
                    + archive
                    + "' && sh "
                    + name
                    + "/bin/entrain --version")
            .expect(0);
    assertThat(version.out().strip()).isEqualTo(name.replaceFirst("-", " "));
    assertThat(place.resolve(name + "/README.md"))
        .content(UTF_8)
        .contains("bin/entrain run examples/", "q̄")
        .doesNotContain("./entrain", "builds itself");
    assertThat(place.resolve(name + "/share/entrain-completion.bash"))
        .content(UTF_8)
        .contains("--max-edits-per-node");
    assertThat(place.resolve(name + "/THIRD-PARTY.txt"))
        .content(UTF_8)
        .contains("ortools", "ojalgo", "picocli");
  }
}
