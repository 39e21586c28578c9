package io.entrain.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program or script written against any release keeps working. Never edit a release's folder. */
class ReleasedProgramsTest {
  private static final Path RESOURCES = Fixtures.projectFile("app/src/test/resources");
  private static final Path FIRST = RESOURCES.resolve("releases/1.0.0");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RESOURCES.resolve("releases"))) {
      return folders.sorted().toList();
    }
  }

  static List<Arguments> scripts() throws IOException {
    List<Arguments> scripts = new ArrayList<>();
    for (Path release : releases()) {
      Surface.scripts(release.resolve("scripts.txt"))
          .forEach((script, answer) -> scripts.add(Arguments.of(script, answer)));
    }
    return scripts;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyPublicClassAndMethodStays(Path release) throws IOException {
    assertThat(breaks(release, currentClasses())).isEmpty();
  }

  @Test
  void theGuardFailsOnARemovedMethodAGrownRecordAndAMissingClass() throws Exception {
    Map<String, byte[]> classes = currentClasses();
    ClassPool pool = new ClassPool(true);
    CtClass network = pool.get("io.entrain.core.Network");
    network.removeMethod(network.getDeclaredMethod("linkCount"));
    classes.put("io/entrain/core/Network.class", network.toBytecode());
    CtClass link = pool.get("io.entrain.core.Link");
    link.addField(CtField.make("private final double weight;", link));
    classes.put("io/entrain/core/Link.class", link.toBytecode());
    classes.remove("io/entrain/Main.class");
    assertThat(breaks(FIRST, classes))
        .contains(
            "io.entrain.core.Network.linkCount: METHOD_REMOVED",
            "io.entrain.core.Link: other constants or components",
            "io.entrain.Main: CLASS_REMOVED");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyCommandAndOptionStays(Path release) throws IOException {
    List<String> released = Files.readAllLines(release.resolve("options.txt"));
    assertThat(Surface.options()).containsAll(released);
    Set<String> options = Surface.options();
    // No released program calls a new command, which may therefore require its arguments.
    List<String> commands = released.stream().map(line -> line.split(" ", 2)[0]).toList();
    assertThat(options)
        .as("an option that is required, yet was not")
        .noneMatch(
            line ->
                line.contains(" takes ")
                    && commands.contains(line.split(" ", 2)[0])
                    && !released.contains(line)
                    && !options.contains(line.replaceFirst("takes .*", "is optional")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void everyExitStatusAndJsonKeyStays(String script, List<String> answer) {
    List<String> arguments = Surface.arguments(script, RESOURCES, folder);
    Outcome outcome = Outcome.of("%s ".repeat(arguments.size()), arguments.toArray());
    assertThat(Surface.answer(outcome.status(), outcome.json())).containsAll(answer).isNotEmpty();
  }

  @Test
  void aPluginCompiledAgainstTheFirstReleaseWorks() {
    JsonNode plan =
        Outcome.of(
                "design %s --nodes 1,3,19 --sigma 0.2 --plugin %s --cost hops --solver boastful --model leak --json",
                Outcome.EXAMPLE, FIRST.resolve("plugin.jar"))
            .expect(0)
            .json();
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(Outcome.texts(plan.at("/clusters/0/successors")))
        .as("unit costs give 2, 4, 10")
        .containsExactly("4", "6", "10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--weighted", "--balanced"})
  void itsSolverIsRefusedByNameWhatItCannotKnow(String option) {
    assertThat(
            Outcome.of(
                    "design %s --nodes 1,3,19 --sigma 2 --plugin %s --solver boastful %s",
                    Outcome.EXAMPLE, FIRST.resolve("plugin.jar"), option)
                .expect(2)
                .err())
        .contains("the solver boastful declines", option);
  }

  private List<String> breaks(Path release, Map<String, byte[]> classes) throws IOException {
    return ApiComparison.breaks(
        release.resolve("api.jar"), PublicClasses.pack(classes, folder.resolve("current.jar")));
  }

  private static Map<String, byte[]> currentClasses() throws IOException {
    return PublicClasses.in(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList());
  }
}
