package io.entrain.solver.greedy;

import static io.entrain.solver.greedy.RandomBalances.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.EditCost;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verifier;
import io.entrain.core.internal.Solutions;
import io.entrain.solver.greedy.RandomBalances.Claimed;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cheapest balance under rules and curved costs, against closed forms and the verifier. */
class CheapestBalanceTest {
  private static final List<EditCost> SQUARED = List.of(EditCost.power(LinkCosts.unit(), 2));

  private static DesignSolution solve(DesignProblem problem) {
    return new GreedySolver().design(problem, Options.parse("greedy"));
  }

  /**
   * Returns the verified plan, whose lower bound comes from the potentials and not from a claim.
   */
  private static Design proved(DesignProblem problem, DesignSolution solution) {
    Design design =
        Verifier.certify(
            problem,
            Solutions.withPotentials(
                DesignSolution.feasible(solution.edits(), 0), Solutions.potentials(solution)));
    assertThat(Verifier.verify(problem.network(), design, problem.editCosts()).failures())
        .isEmpty();
    return design;
  }

  private static Design proved(DesignProblem problem) {
    Design design = proved(problem, solve(problem));
    assertThat(design.lowerBound()).isCloseTo(design.cost(), within(1e-9 * design.cost()));
    return design;
  }

  /** Returns two clusters that hear each other by these weights. The rows' nodes come first. */
  private static DesignProblem block(double[][] weights, Rule... rules) {
    int rows = weights.length;
    int size = rows + weights[0].length;
    NetworkBuilder builder = nodes(size);
    for (int i = 0; i < rows; i++) {
      for (int j = rows; j < size; j++) {
        if (weights[i][j - rows] > 0) {
          builder.link("" + i, "" + j, weights[i][j - rows]);
          builder.link("" + j, "" + i, weights[i][j - rows]);
        }
      }
    }
    Network network = builder.build();
    return DesignProblem.of(
            network, List.of(network.names().subList(0, rows), network.names().subList(rows, size)))
        .withWeights(true)
        .withBalanceAlone()
        .withRules(List.of(rules));
  }

  private static double[][] table(int rows, int columns, DoubleSupplier weight) {
    return IntStream.range(0, rows)
        .mapToObj(i -> DoubleStream.generate(weight).limit(columns).toArray())
        .toArray(double[][]::new);
  }

  @Property(seed = "1", tries = 300)
  void thePotentialsProveWhatIsCalledOptimal(@ForAll long seed) {
    DesignProblem problem = RandomBalances.of(seed, 10);
    DesignSolution solution = solve(problem);
    if (solution.status() == Status.INFEASIBLE) {
      assertThat(solution.reason())
          .containsPattern("with --.*(add|remove|protect|max|exist|forbid)");
      return;
    }
    Design design = proved(problem, solution);
    if (solution.status() == Status.OPTIMAL) {
      boolean claimed = problem.editCosts().get(0) instanceof Claimed;
      assertThat(design.lowerBound())
          .isCloseTo(design.cost(), within(claimed ? 1e-7 * design.cost() : 0));
    } else {
      assertThat(problem.symmetric() && problem.maxInflow().isPresent()).isTrue();
    }
  }

  // Prices of 0, and a power near 1, each with weights from 1e-6 to 1e7.
  @ParameterizedTest
  @ValueSource(longs = {7056, 7148})
  void aLevelLineDoesNotSinkTheBound(long seed) {
    DesignProblem problem = RandomBalances.of(seed, 70);
    Design design = proved(problem);
    assertThat(design.lowerBound()).isEqualTo(design.cost());
  }

  @Test
  void slopesThatCancelDoNotSendATotalToAndFro() {
    DesignProblem problem = RandomBalances.of(7334, 45);
    Design design = proved(problem, solve(problem));
    assertThat(design.lowerBound()).isCloseTo(design.cost(), within(1e-7 * design.cost()));
  }

  // The larger block is swept, and the smaller routed.
  @ParameterizedTest
  @CsvSource({"3, 5, true", "3, 5, false", "15, 20, true", "15, 20, false"})
  void theLeastSquaredChangeTakesAwayTheMeans(int rows, int columns, boolean symmetric) {
    Random random = new Random(rows);
    double[][] weights = table(rows, columns, () -> 5 + random.nextDouble());
    DesignProblem problem =
        (symmetric ? block(weights, Rule.symmetric()) : block(weights)).withCosts(SQUARED);
    Network after = proved(problem).apply(problem.network());
    double mean = Arrays.stream(weights).flatMapToDouble(Arrays::stream).average().orElseThrow();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int column = j;
        double ofRow = Arrays.stream(weights[i]).average().orElseThrow();
        double ofColumn = Arrays.stream(weights).mapToDouble(row -> row[column]).sum() / rows;
        assertThat(after.listeningWeight(i, rows + j))
            .isCloseTo(
                weights[i][j] - ofRow + mean - (symmetric ? ofColumn - mean : 0), within(1e-13));
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void wholeLinksCostWhatTheBestOfAllTablesDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 2 + random.nextInt(2);
    int columns = 2 + random.nextInt(3);
    DesignProblem problem =
        block(table(rows, columns, () -> random.nextInt(2)), Rule.symmetric())
            .withWeights(false)
            .withCosts(RandomBalances.varied(seed % 1000));
    double least = Double.POSITIVE_INFINITY;
    for (int bits = 0; bits < 1 << (rows * columns); bits++) {
      int[] sums = new int[rows + columns];
      double cost = 0;
      for (int k = 0; k < rows * columns; k++) {
        int i = k / columns;
        int j = rows + k % columns;
        int bit = (bits >> k) & 1;
        sums[i] += bit;
        sums[j] += bit;
        cost += problem.cost(i, j, bit) + problem.cost(j, i, bit);
      }
      if (IntStream.range(0, sums.length).allMatch(k -> sums[k] == sums[k < rows ? 0 : rows])) {
        least = Math.min(least, cost);
      }
    }
    assertThat(proved(problem).cost()).isCloseTo(least, within(1e-12));
  }

  @Test
  void aPlugInsCostGivesWhatThePowerDoes() {
    Random random = new Random(3);
    DesignProblem problem = block(table(4, 6, () -> random.nextInt(5)), Rule.symmetric());
    assertThat(proved(problem.withCosts(List.of(new Claimed(change -> change * change)))).cost())
        .isCloseTo(proved(problem.withCosts(SQUARED)).cost(), within(1e-10));
  }

  @Test
  void aCostThatIsFlatNearTheWeightsCanComeTo0() {
    DesignProblem problem =
        block(new double[][] {{0.54, 0}, {0, 0}}, Rule.symmetric())
            .withCosts(List.of(new Claimed(change -> Math.max(0, change - 0.5) * (1 + change))));
    assertThat(proved(problem).cost()).isZero();
  }

  @Test
  void decimalsThatAddUpAlikeGetNoEdit() {
    // In doubles 0.1 + 0.2 is not 0.3. Only the last weight is truly off.
    double[][] weights = {{0.1, 0.2, 0, 0}, {0.2, 0.1, 0, 0}, {0, 0, 0.3, 0}, {0, 0, 0, 0.7}};
    assertThat(proved(block(weights, Rule.symmetric())).edits())
        .extracting(edit -> edit.link().source())
        .containsExactlyInAnyOrder("3", "7");
  }

  @Test
  void aLinearCostEditsFewLinks() {
    Random random = new Random(4);
    double[][] weights = table(30, 40, () -> Math.exp(random.nextGaussian()));
    // A vertex has fewer than 70 links strictly between their stops, and few need be dropped.
    assertThat(proved(block(weights, Rule.symmetric())).edits().size() / 2).isLessThan(150);
  }

  @Test
  void aCeilingTakesTheCheapestPiecesAway() {
    NetworkBuilder builder = nodes(4);
    builder.link("0", "2", 3).link("1", "2", 3).link("0", "3", 1).link("1", "3", 5);
    DesignProblem problem =
        DesignProblem.of(builder.build(), List.of(List.of("0", "1")))
            .withWeights(true)
            .withBalanceAlone()
            .withRules(List.of(Rule.maxInflow(3)));
    // From 5 to 1 the second total costs 4 wherever it is, and below that each unit costs 2.
    assertThat(proved(problem).cost()).isEqualTo(6);
    // Both totals fall from their mean 3 to 1.5.
    assertThat(proved(problem.withCosts(SQUARED)).cost()).isCloseTo(8 + 4 * 2.25, within(1e-12));
  }

  @Test
  void aSymmetricCeilingIsSetByTheSmallerCluster() {
    DesignProblem problem = block(table(2, 4, () -> 1), Rule.symmetric(), Rule.maxInflow(3));
    // Each row falls from 4 to 3, or with whole links to 2, and the mirror images pay too.
    assertThat(proved(problem, solve(problem)).cost()).isCloseTo(4, within(1e-12));
    DesignProblem whole = problem.withWeights(false);
    assertThat(proved(whole, solve(whole)).cost()).isEqualTo(8);
  }

  @Test
  void aLargeBlockFallsEvenlyToItsCeiling() {
    DesignProblem problem =
        block(table(15, 20, () -> 1), Rule.symmetric(), Rule.maxInflow(15)).withCosts(SQUARED);
    assertThat(proved(problem, solve(problem)).edits())
        .hasSize(600)
        .allSatisfy(edit -> assertThat(edit.after()).isCloseTo(0.75, within(1e-13)));
  }

  @Test
  void anInfeasibleBlockIsNamedWithItsRules() {
    double[][] weights = {{4, 0}, {0, 1}};
    assertThat(solve(block(weights, Rule.symmetric(), Rule.maxChange(0.5))).reason())
        .contains("--symmetric", "--max-change", "{0, 1}", "{2, 3}", "at least 2", "at most 1.5");
    assertThat(solve(block(weights, Rule.addOnly(), Rule.maxInflow(3))).reason())
        .contains("--add-only", "at least 4", "--max-inflow allows 3");
    Rule forbidden = Rule.forbid(List.of(new Link("0", "3")));
    DesignProblem whole =
        block(new double[][] {{1, 0, 0}, {0, 0, 0}}, Rule.symmetric(), Rule.addOnly(), forbidden);
    assertThat(solve(whole.withWeights(false)).reason()).contains("a multiple of 3");
  }

  @Test
  void aRegularGraphIsLeftToOthers() {
    DesignProblem problem = block(table(2, 2, () -> 1), Rule.symmetric(), Rule.equitable());
    assertThatThrownBy(() -> solve(problem.withWeights(false)))
        .isInstanceOf(UnsupportedProblemException.class);
  }

  @Test
  void aBlockTooLargeIsRefusedWithItsLimit() {
    Network network = nodes(8000).link("0", "4000").link("4000", "0").build();
    List<String> names = network.names();
    DesignProblem problem =
        DesignProblem.of(network, List.of(names.subList(0, 4000), names.subList(4000, 8000)))
            .withWeights(true)
            .withBalanceAlone();
    assertThatThrownBy(() -> solve(problem.withRules(List.of(Rule.symmetric()))))
        .hasMessageContaining("10,000,000 pairs");
    assertThatThrownBy(() -> solve(problem.withCosts(SQUARED)))
        .hasMessageContaining("2,000,000 links");
  }
}
