package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.Feature;
import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.testing.Fixtures;
import io.entrain.solver.greedy.GreedySolver;
import io.entrain.testing.Outcome;
import io.entrain.testing.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  /** A plug-in solver that calls any feasible choice optimal. */
  public static final class Hasty extends AbstractModule implements Solver {
    @Override
    protected void configure() {
      MapBinder.newMapBinder(binder(), String.class, Solver.class)
          .addBinding("hasty")
          .toInstance(this);
    }

    @Override
    public String description() {
      return "ignores the costs";
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Set<Feature> features() {
      return new GreedySolver().features();
    }

    @Override
    public Solution solve(Problem problem, Options options) {
      return new GreedySolver().solve(problem.withCosts(LinkCosts.unit()));
    }
  }

  @Test
  void theExactSolversAgreeOnRandomProblems() {
    JsonNode result =
        Outcome.of("compare --random 500 --seed 3 --out %s --json", folder).expect(0).json();
    assertThat(result.get("solvers").findValuesAsText("solver"))
        .containsExactly("brute-force", "greedy", "milp", "paper");
    assertThat(result.get("solvers").findValues("beaten").stream().map(count -> count.asInt() > 0))
        .containsExactly(false, false, false, true);
    assertThat(result.at("/solvers/2/infeasible").asInt())
        .isBetween(50, 250)
        .isEqualTo(result.at("/solvers/0/infeasible").asInt());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDisagreementIsSavedAsFilesThatReproduceIt() throws IOException {
    Path plugin = Plugins.jar(folder.resolve("hasty.jar"), Hasty.class.getName(), Map.of());
    JsonNode result =
        Outcome.of("compare --random 40 --plugin %s --out %s --json", plugin, folder)
            .expect(1)
            .json();
    assertThat(result.get("saved").size()).isGreaterThan(5);
    for (String saved : Outcome.texts(result.get("saved"))) {
      String command =
          Files.readString(Path.of(saved, "command.txt")).strip().substring("entrain ".length());
      List<Object> files = new ArrayList<>();
      String template =
          Pattern.compile("\\w+\\.(csv|graphml)")
              .matcher(command)
              .replaceAll(file -> files.add(Path.of(saved, file.group())) ? "%s" : "");
      Outcome without = Outcome.of(template + " --json", files.toArray());
      files.add(plugin);
      assertThat(without.json().get("agree").asBoolean()).isTrue();
      assertThat(Outcome.of(template + " --plugin %s", files.toArray()).expect(1).out())
          .contains("DISAGREE");
    }
  }

  @Test
  void designRefusesToPassOnAWrongPlan() throws IOException {
    Path plugin = Plugins.jar(folder.resolve("hasty.jar"), Hasty.class.getName(), Map.of());
    Outcome outcome =
        Outcome.of(
            "design %s --nodes 1,4,16 --k 1 --cost constant:remove=9 --solver hasty --plugin %s",
            EXAMPLE, plugin);
    assertThat(outcome.expect(1).words()).contains("hasty gave a wrong plan");
  }

  @Test
  void printsCsv() {
    assertThat(
            Outcome.of("compare %s --nodes 1,4,16 --k 3 --solver greedy,paper --csv", EXAMPLE)
                .expect(0)
                .out())
        .matches(
            "solver,status,cost,gap,seconds,note\ngreedy,optimal,7(.0)?,0(.0)?,.*\npaper,optimal,7.*\n");
  }

  @Test
  void thePapersAlgorithmIsBeatenOnTheFlightNetwork() {
    JsonNode result =
        Outcome.of(
                "compare %s --positions %s --cost distance --nodes ABE,AVP,ELM --k 10 --json",
                Fixtures.publicData("networks/flights-airport.csv"),
                Fixtures.publicData("networks/coords/airports.csv"))
            .expect(0)
            .json();
    assertThat(result.get("solvers").findValuesAsText("status"))
        .containsExactly("declined", "optimal", "optimal", "feasible");
    assertThat(result.at("/solvers/3/gap").asDouble()).isGreaterThan(0.1);
  }
}
