package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Feature;
import io.entrain.core.JointSolver;
import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.compare.ProblemFolder;
import io.entrain.internal.compare.ProblemSource;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  @TempDir Path folder;

  /** A plug-in solver that calls any feasible choice optimal. */
  public static final class Hasty extends AbstractModule implements JointSolver {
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
    public boolean supportsWeights() {
      return true;
    }

    @Override
    public boolean supportsBalance() {
      return true;
    }

    @Override
    public DesignSolution design(DesignProblem problem, Options options) {
      DesignSolution found =
          new GreedySolver().design(problem.withCosts(LinkCosts.unit()), options);
      return problem.balanced() && found.status() == Status.FEASIBLE
          ? DesignSolution.optimal(found.edits())
          : found;
    }
  }

  @Test
  void everySolverGetsTheRandomProblemsAndNothingIsSavedIfTheyAgree() {
    JsonNode result =
        Outcome.of("compare --random 3 --seed 3 --weighted --out %s --json", folder)
            .expect(0)
            .json();
    assertThat(result.get("solvers").findValuesAsText("solver"))
        .containsExactly("brute-force", "greedy", "milp", "paper");
    assertThat(result.get("seed").asInt()).isEqualTo(3);
    assertThat(result.at("/solvers/3/declined").asInt()).isEqualTo(3);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theSummaryNamesTheClustersAndWhatASolverLacks() throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"), "node,cluster\n1,left\n4,left\n5,right\n7,right\n");
    assertThat(
            Outcome.of(
                    "compare %s --nodes-file %s --k 1 --weighted --solver greedy,paper",
                    EXAMPLE, nodes)
                .expect(0)
                .words())
        .contains("Clusters left, right", "--weighted");
  }

  @Test
  void thePapersAlgorithmIsBeatenOnTheExample() {
    JsonNode result =
        Outcome.of(
                "compare %s --positions %s --cost distance --nodes 2,9,14 --k 2 --json",
                EXAMPLE, Fixtures.projectFile("examples/paper20/positions.csv"))
            .expect(0)
            .json();
    assertThat(result.at("/solvers/3/gap").asDouble()).isBetween(0.70, 0.71);
  }

  @ParameterizedTest
  @CsvSource({"15", "6 --weighted --balanced"})
  void aDisagreementIsSavedAsFilesThatReproduceIt(String problems) throws IOException {
    Path plugin = Plugins.jar(folder.resolve("hasty.jar"), Hasty.class.getName(), Map.of());
    JsonNode result =
        Outcome.of("compare --random " + problems + " --plugin %s --out %s --json", plugin, folder)
            .expect(1)
            .json();
    assertThat(result.get("saved")).isNotEmpty();
    for (String saved : Outcome.texts(result.get("saved")).stream().limit(2).toList()) {
      assertThat(repeat(Path.of(saved), "--json").json().get("agree").asBoolean()).isTrue();
      assertThat(repeat(Path.of(saved), "--plugin %s", plugin).expect(1).out())
          .contains("DISAGREE");
    }
  }

  @Test
  void aSavedProblemKeepsEveryRuleAndCost() throws IOException {
    RandomProblems problems =
        RandomProblems.of(12)
            .withWeights(true)
            .withBalance(true)
            .withVariety(true)
            .withRules(List.of(Rule.range(1.5)));
    List<SolverComparison> drawn =
        Entrain.create().comparisons().random(problems, List.of("greedy")).comparisons();
    ProblemSource source = problems.source();
    for (SolverComparison comparison : drawn) {
      ProblemFolder.write(source.next(), folder);
      JsonNode cost = repeat(folder, "--solver greedy --json").json().at("/solvers/0/cost");
      assertThat(cost.asDouble(-1)).isEqualTo(comparison.bestCost().orElse(-1));
    }
  }

  @Test
  void anOptionIsImposedOnEveryRandomProblemOrRefused() {
    JsonNode result =
        Outcome.of("compare --random 3 --equitable --link-charge 2 --solver paper --json").json();
    assertThat(result.get("balanced").asBoolean()).isTrue();
    assertThat(Outcome.texts(result.get("imposed"))).containsExactly("equitable", "link-charge 2");
    assertThat(Outcome.of("compare --random 3 --max-change 0.5").expect(2).err())
        .contains("needs --weighted");
    assertThat(Outcome.of("compare --random 3 --cost distance").expect(2).err())
        .contains("--cost does not apply");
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

  private static Outcome repeat(Path saved, String more, Object... values) throws IOException {
    String command =
        Files.readString(saved.resolve("command.txt")).strip().substring("entrain ".length());
    List<Object> files = new ArrayList<>();
    String template =
        Pattern.compile("\\w+\\.(csv|graphml)")
            .matcher(command)
            .replaceAll(file -> files.add(saved.resolve(file.group())) ? "%s" : "");
    files.addAll(List.of(values));
    return Outcome.of(template + " " + more, files.toArray());
  }
}
