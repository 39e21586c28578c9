package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Constraints;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Rule;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Restrictions;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.cli.Cli;
import io.entrain.io.ReadOptions;
import io.entrain.simulation.SimulationSettings;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.lang.reflect.Field;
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
class MessagesTest {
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
  void aUsersOwnTextIsNeverRewritten() {
    assertThatThrownBy(() -> entrain.read(Path.of("x --sigma 2 100%s.csv")))
        .hasMessageContaining("x --sigma 2 100%s.csv");
    assertThatThrownBy(
            () -> entrain.plans().design(network, Request.of("1", "--k 3").withMinSuccessors(1)))
        .hasMessageContaining("'--k 3'");
  }

  @Test
  void aComplaintAboutAValueBlamesNoMethodThatWasNotCalled() {
    assertThatThrownBy(() -> CoupledSystem.of(network, entrain.model("chua"), -1))
        .hasMessage("σ must be a finite number above 0, not -1");
    assertThat(Outcome.of("design %s --nodes 1,4 --sigma -1", Outcome.EXAMPLE).expect(2).err())
        .contains("--sigma must be");
  }

  @Test
  void aQuotedErrorKeepsBothWordings() {
    assertThatThrownBy(
            () ->
                entrain
                    .plans()
                    .design(
                        network,
                        Request.of("1", "4").withSigma(1).withSolver("paper").withWeights(true)))
        .isInstanceOfSatisfying(
            InputException.class,
            error -> {
              assertThat(error.getMessage()).contains("withWeights(true)").doesNotContain("--");
              assertThat(error.commandLineMessage()).contains("--weighted", "--solver");
            });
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
  void theLibraryMentionsAnOptionOnlyAsASetting() throws IOException {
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
            "tuning",
            "io",
            "engine")) {
      try (Stream<Path> files = Files.walk(Fixtures.projectFile(module + "/src/main/java"))) {
        // A saved random problem holds the command that repeats it, and a Feature gives its flag.
        for (Path file :
            files
                .filter(
                    path ->
                        Files.isRegularFile(path)
                            && !path.getParent().endsWith("compare")
                            && !path.endsWith("Feature.java"))
                .toList()) {
          Pattern.compile("--[a-z]+(-[a-z]+)*")
              .matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""))
              .results()
              .map(MatchResult::group)
              .filter(options::contains)
              .forEach(mentioned::add);
        }
      }
    }
    assertThat(mentioned).isEmpty();
    assertThat(settings()).map(Setting::toString).isSubsetOf(options);
  }

  @Test
  void everyJavaNameIsAPublicMethod() {
    Map<String, Class<?>> types =
        Stream.of(
                Entrain.class,
                Plans.class,
                Networks.class,
                Rule.class,
                RandomProblems.class,
                Request.class,
                TuneGoal.class,
                ReadOptions.class,
                SimulationSettings.class,
                Constraints.class,
                NodeModel.class,
                Imperfections.class,
                Network.class)
            .collect(Collectors.toMap(Class::getSimpleName, type -> type));
    assertThat(settings().stream().map(Setting::java).filter(name -> name.contains(".")))
        .isNotEmpty()
        .allSatisfy(
            name -> {
              String[] parts = name.split("\\.", -1);
              assertThat(types.get(parts[0])).hasPublicMethods(parts[1]);
            });
  }

  private static List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (Field field : Setting.class.getFields()) {
      try {
        settings.add((Setting) field.get(null));
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    settings.add(Restrictions.of("existing-only", true).setting());
    return settings;
  }
}
