package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Constraints;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.JavaTerms;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.cli.Cli;
import io.entrain.io.ReadOptions;
import io.entrain.simulation.SimulationSettings;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A message speaks the language of whoever gets it. */
class JavaTermsTest {
  private final Entrain entrain = Entrain.create();
  private final Network network = entrain.read(Path.of(Outcome.EXAMPLE)).network();

  @Test
  void anErrorNamesMethodsInJavaAndOptionsInTheCommand() {
    assertThatThrownBy(() -> entrain.design(network, Request.of("1", "4")))
        .hasMessageContaining("Request.withSigma(S)")
        .hasMessageNotContaining("--");
    assertThat(Outcome.of("design %s --nodes 1,4", Outcome.EXAMPLE).expect(2).err())
        .contains("--sigma S")
        .doesNotContain("withSigma");
  }

  @Test
  void aPlaceholderBecomesTheArgument() {
    assertThat(JavaTerms.of("as --bounds x=LOW:HIGH"))
        .isEqualTo("as NodeModel.withBounds(x=LOW:HIGH)");
    assertThat(JavaTerms.of("give --columns S,T,W or --internal keep, not --unknown"))
        .isEqualTo(
            "give ReadOptions.withColumns(S,T,W) or Request.withInternal(keep), not --unknown");
  }

  @Test
  void soDoesANotice() {
    List<String> notices = new ArrayList<>();
    entrain
        .withListener(
            new Listener() {
              @Override
              public void notice(String message) {
                notices.add(message);
              }
            })
        .design(
            network,
            Request.of("1", "4")
                .withSigma(1)
                .withMinSuccessors(1)
                .withModel(entrain.model("chua").withParameter("gamma", 0)));
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("NodeModel.withCoupling")
        .doesNotContain("--");
    assertThat(
            Outcome.of("design %s --nodes 1,4 --sigma 1 --k 1 --param gamma=0", Outcome.EXAMPLE)
                .err())
        .contains("--coupling");
  }

  @Test
  void everyOptionThatTheLibraryMentionsHasAJavaName() throws IOException {
    Set<String> options =
        Cli.parser().getSubcommands().values().stream()
            .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
            .collect(Collectors.toSet());
    Set<String> mentioned = new TreeSet<>();
    for (String module :
        List.of(
            "core",
            "costs",
            "solver-greedy",
            "solver-milp",
            "solver-brute-force",
            "lmi",
            "simulation",
            "io",
            "engine")) {
      try (Stream<Path> files = Files.walk(Fixtures.projectFile(module + "/src/main/java"))) {
        // A saved random problem holds the command that repeats it.
        for (Path file :
            files
                .filter(path -> Files.isRegularFile(path) && !path.getParent().endsWith("compare"))
                .toList()) {
          Pattern.compile("--[a-z]+(-[a-z]+)*")
              .matcher(Files.readString(file))
              .results()
              .map(MatchResult::group)
              .filter(options::contains)
              .forEach(mentioned::add);
        }
      }
    }
    assertThat(mentioned)
        .contains("--sigma")
        .filteredOn(option -> JavaTerms.of(option).equals(option))
        .isEmpty();
  }

  @Test
  void everyJavaNameIsAPublicMethod() {
    Map<String, Class<?>> types =
        Stream.of(
                Entrain.class,
                RandomProblems.class,
                Request.class,
                ReadOptions.class,
                SimulationSettings.class,
                Constraints.class,
                NodeModel.class,
                Imperfections.class,
                Network.class)
            .collect(Collectors.toMap(Class::getSimpleName, type -> type));
    assertThat(JavaTerms.BY_OPTION.values().stream().filter(name -> name.contains(".")))
        .isNotEmpty()
        .allSatisfy(
            name -> {
              String[] parts = name.split("\\.", -1);
              assertThat(types.get(parts[0])).hasPublicMethods(parts[1]);
            });
  }
}
