package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.compare.RandomProblem;
import io.entrain.io.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final List<String> ALL = List.of("brute-force", "greedy", "milp", "paper");

  @Test
  void theExactSolversAgreeOnRandomProblems(@TempDir Path folder) {
    RandomComparison result = ENTRAIN.comparisons().random(RandomProblems.of(500).withSeed(3), ALL);
    List<SolverTally> tallies = result.tallies();

    assertThat(result.agree()).isTrue();
    assertThat(tallies).extracting(SolverTally::solver).isEqualTo(ALL);
    assertThat(tallies)
        .extracting(tally -> tally.beaten() > 0)
        .containsExactly(false, false, false, true);
    assertThat(tallies.get(2).count(Status.INFEASIBLE))
        .isBetween(50, 250)
        .isEqualTo(tallies.get(0).count(Status.INFEASIBLE));
    assertThat(result.saveDisputed(folder)).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"true, false, 50", "false, true, 20", "true, true, 10"})
  void theyAgreeWithWeightsAndBalanceToo(boolean weighted, boolean balanced, int count) {
    RandomComparison result =
        ENTRAIN
            .comparisons()
            .random(RandomProblems.of(count).withWeights(weighted).withBalance(balanced), ALL);

    assertThat(result.agree()).isTrue();
    assertThat(result.tallies().get(2).count(Status.OPTIMAL)).isGreaterThan(count / 2);
    assertThat(result.tallies().get(2).beaten()).isZero();
    assertThat(result.tallies().get(3).declined()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({"false, false, 60", "true, false, 30", "false, true, 20", "true, true, 20"})
  void theyAgreeUnderEveryRuleAndCost(boolean weighted, boolean balanced, int count) {
    RandomProblems problems =
        RandomProblems.of(count).withWeights(weighted).withBalance(balanced).withVariety(true);
    List<String> solvers = balanced ? ALL.subList(0, 2) : ALL;

    assertThat(ENTRAIN.comparisons().random(problems, solvers).agree()).isTrue();
  }

  /**
   * A weight of 7 million must fall below 1, and beside that cost a charge of 3 is near rounding.
   */
  @Test
  void aFailedTryWithChargesIsNoEmptyPlan() {
    RandomProblems problems = RandomProblems.of(1).withSeed(8).withWeights(true).withVariety(true);
    RandomProblem problem =
        Stream.generate(problems.source()::next).skip(318).findFirst().orElseThrow();

    SolverComparison result =
        ENTRAIN.comparisons().compareCold(problem.network(), problem.request(), List.of("greedy"));

    assertThat(result.bestCost().orElseThrow()).isCloseTo(1.18270857883e10, within(10.0));
  }

  @Test
  void everyRuleAndCostIsDrawn() {
    Set<String> drawn = new TreeSet<>();
    for (boolean beyondPaper : List.of(false, true)) {
      RandomProblems problems = RandomProblems.of(1).withVariety(true);
      Stream.generate(problems.withWeights(beyondPaper).withBalance(beyondPaper).source()::next)
          .limit(200)
          .forEach(
              problem -> {
                problem.rules().forEach(rule -> drawn.add(rule.name()));
                drawn.addAll(problem.surcharges().options().keySet());
              });
    }

    assertThat(drawn)
        .containsAll(ENTRAIN.solvers().get("milp").supportedRules())
        .contains("cost-power", "link-charge", "node-charge");
  }

  @Test
  void whatIsImposedHoldsForEveryProblem() {
    RandomProblems problems =
        RandomProblems.of(20)
            .withWeights(true)
            .withVariety(true)
            .withRules(List.of(Rule.symmetric(), Rule.range(2)))
            .withCosts(2, 0, 0.5);

    assertThat(problems)
        .hasToString(
            "20 drawn from seed 1, weighted, range 2, symmetric, cost-power 2, node-charge 0.5");
    assertThat(ENTRAIN.comparisons().random(problems, List.of("greedy")).comparisons())
        .map(comparison -> comparison.answers().get(0).design().orElseThrow())
        .allSatisfy(
            design -> {
              assertThat(design.rules()).contains(Rule.symmetric(), Rule.range(2));
              assertThat(design.origin().options())
                  .containsEntry("cost-power", "2")
                  .containsEntry("node-charge", "0.5");
            });
  }

  @Test
  void aSeedKeepsItsProblems() {
    RandomComparison result =
        ENTRAIN
            .comparisons()
            .random(RandomProblems.of(300).withSeed(3), List.of("greedy", "paper"));
    SolverTally paper = result.tallies().get(1);

    assertThat(result.agree()).isTrue();
    assertThat(Stream.of(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE).map(paper::count))
        .containsExactly(153, 6, 13);
    assertThat(paper.declined()).isEqualTo(128);
  }

  /** a listens to p with 4 and b with 1; both listen to q with 2; and a total of 4 is asked for. */
  @ParameterizedTest
  @CsvSource({
    "unit, 3",
    "'constant:add=2,remove=0.5', 3",
    "weight:add=5, 13",
    "weight:add=0.5, 1.5"
  })
  void costsArePricesPerUnitOfWeight(String cost, double expected) {
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 4)
            .link("b", "p", 1)
            .link("a", "q", 2)
            .link("b", "q", 2)
            .build();
    Request request = Request.of("a", "b").withWeights(true).withMinTotal(4).withCost(cost);

    SolverComparison result = ENTRAIN.comparisons().compare(network, request, ALL);

    assertThat(result.agree()).isTrue();
    assertThat(result.answers().subList(0, 3))
        .extracting(answer -> answer.cost().orElseThrow())
        .containsOnly(expected);
    assertThat(result.answers().get(3).note()).containsIgnoringCase("weight");
  }

  @Test
  void thePapersAlgorithmIsBeatenOnTheFlightNetwork() {
    Network network =
        ENTRAIN.readPositions(
            Fixtures.publicData("networks/coords/airports.csv"),
            ENTRAIN.read(Fixtures.publicData("networks/flights-airport.csv")).network(),
            ReadOptions.defaults());
    Request request = Request.of("ABE", "AVP", "ELM").withMinSuccessors(10).withCost("distance");

    SolverComparison result = ENTRAIN.comparisons().compare(network, request, ALL);

    assertThat(result.agree()).isTrue();
    assertThat(result.answers())
        .extracting(answer -> answer.design().map(Design::status).orElse(null))
        .containsExactly(null, Status.OPTIMAL, Status.OPTIMAL, Status.FEASIBLE);
    assertThat(result.gap(result.answers().get(3)).orElseThrow()).isGreaterThan(0.1);
  }

  @Test
  void aBadCountIsRefusedInEachReadersWords() {
    assertThatThrownBy(() -> RandomProblems.of(0))
        .hasMessageStartingWith("the number of problems must be from 1")
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.commandLineMessage()).startsWith("--random must"));
  }
}
