package io.entrain.solver.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Direction;
import io.entrain.core.EditCost;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verifier;
import io.entrain.core.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms for problems that are too large, or too curved, for exhaustive search. */
class MilpCostsTest {
  private static final EditCost UNIT = EditCost.linear(LinkCosts.unit());
  private static final DesignProblem PAIR =
      DesignProblem.of(Fixtures.network("a>p b q"), List.of(List.of("a", "b"))).withWeights(true);

  /** A plug-in's cost of the size of a change. */
  private record OfChange(DoubleUnaryOperator ofSize, boolean convex) implements EditCost {
    @Override
    public double price(int source, int target, double before, double after) {
      return ofSize.applyAsDouble(Math.abs(after - before));
    }

    @Override
    public String kind() {
      return "home-made";
    }
  }

  @Property(seed = "31", tries = 5)
  void theLeastSquaredChangeTakesAwayTheMeansOfRowsAndColumns(@ForAll long seed) {
    Random random = new Random(seed);
    DesignProblem problem = twoClusters(3, 4, () -> 10 + random.nextDouble());
    int[] rows = problem.cluster(0);
    int[] columns = problem.cluster(1);
    double mean = mean(problem, rows, columns);
    double least = 0;
    for (int row : rows) {
      for (int column : columns) {
        double change =
            2 * mean
                - mean(problem, new int[] {row}, columns)
                - mean(problem, rows, new int[] {column});
        least += 2 * change * change;
      }
    }
    assertThat(optimum(problem.withCosts(List.of(EditCost.power(LinkCosts.unit(), 2)))).cost())
        .isCloseTo(least, withinPercentage(1e-7));
  }

  @Property(seed = "32", tries = 40)
  void rowsAndColumnsBalanceAtAnyScaleWithoutEditsOfNoSize(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = {0.1, 0.2, 0.3, 0.7, 1e-6, 3e-6, 1e7, 1e7 + 1};
    DesignProblem problem = twoClusters(3, 5, () -> weights[random.nextInt(weights.length)]);
    DesignSolution found = solve(problem);
    verified(problem, found);
    assertThat(found.edits()).allMatch(edit -> Math.abs(edit.change()) > 1e-12);
  }

  @Test
  void totalsThatDifferOnlyByRoundingNeedNoEdit() {
    double[] weights = {0.1, 0.2, 0.3, 0.3, 0.15, 0.15, 0.2, 0.25, 0.15};
    PrimitiveIterator.OfDouble next = Arrays.stream(weights).iterator();
    assertThat(solve(twoClusters(3, 3, next::nextDouble)).edits()).isEmpty();
  }

  @Test
  void findsAKinkOfWhichItIsNotTold() {
    // A change of 0.7 is free. Then one more unit costs 1 at p, where a has a link, and 2 at q.
    EditCost kinked = new OfChange(size -> Math.max(0, size - 0.7), true);
    assertThat(optimum(PAIR.withMinTotal(2).withCosts(List.of(kinked))).cost())
        .isCloseTo(0.6, within(1e-9));
  }

  @Test
  void followsACostThatFallsUpToTheCeiling() {
    Network network = Network.builder(Direction.LISTENS).link("a", "p", 100).node("b").build();
    DesignProblem problem =
        DesignProblem.of(network, List.of(List.of("a", "b")))
            .withWeights(true)
            .withMaxWeight(20)
            .withCosts(List.of(EditCost.power(LinkCosts.unit(), 2)));
    assertThat(optimum(problem).cost()).isEqualTo(80 * 80 + 20 * 20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void declinesACostThatIsNotConvexWhateverItSays(boolean claim) {
    for (DoubleUnaryOperator price : List.<DoubleUnaryOperator>of(Math::sqrt, size -> 1 + size)) {
      for (DesignProblem problem : List.of(PAIR.withMinTotal(2), PAIR.withBalanceAlone())) {
        assertThatThrownBy(() -> solve(problem.withCosts(List.of(new OfChange(price, claim)))))
            .isInstanceOf(UnsupportedProblemException.class)
            .hasMessageContaining("home-made");
      }
    }
  }

  @Test
  void paysWholeChargesAmongManyEqualChoices() {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, 60).forEach(i -> builder.node("n" + i));
    DesignProblem problem =
        DesignProblem.of(builder.build(), List.of(List.of("n0", "n1")))
            .withWeights(true)
            .withMaxWeight(1)
            .withMinTotal(10.5)
            .withCosts(List.of(UNIT, EditCost.linkCharge(3)));
    assertThat(optimum(problem).cost()).isEqualTo(2 * (10.5 + 11 * 3));
  }

  /**
   * A path closes into a ring. An odd path cannot become a matching, however dear a new link is.
   */
  @ParameterizedTest
  @CsvSource({"15, 1, 2", "15, 100, 28", "16, 100, 14"})
  void makesAPathRegular(int size, double add, double least) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(1, size)
        .forEach(i -> builder.link("n" + i, "n" + (i - 1)).link("n" + (i - 1), "n" + i));
    DesignProblem problem =
        DesignProblem.of(builder.build(), List.of(names("n", size)))
            .withBalanceAlone()
            .withRules(List.of(Rule.symmetric(), Rule.equitable()))
            .withCosts(LinkCosts.constant(add, 1));
    assertThat(optimum(problem).cost()).isEqualTo(least);
  }

  private static DesignProblem twoClusters(int rows, int columns, DoubleSupplier weights) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (String row : names("r", rows)) {
      for (String column : names("c", columns)) {
        double weight = weights.getAsDouble();
        builder.link(row, column, weight).link(column, row, weight);
      }
    }
    return DesignProblem.of(builder.build(), List.of(names("r", rows), names("c", columns)))
        .withWeights(true)
        .withBalanceAlone()
        .withRules(List.of(Rule.symmetric()));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private static double mean(DesignProblem problem, int[] rows, int[] columns) {
    return Arrays.stream(rows)
            .mapToDouble(
                row ->
                    Arrays.stream(columns).mapToDouble(column -> problem.weight(row, column)).sum())
            .sum()
        / (rows.length * columns.length);
  }

  private static DesignSolution solve(DesignProblem problem) {
    return new MilpSolver().design(problem, Options.parse("milp"));
  }

  private static Design optimum(DesignProblem problem) {
    DesignSolution found = solve(problem);
    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    return verified(problem, found);
  }

  private static Design verified(DesignProblem problem, DesignSolution found) {
    Design design = Verifier.certify(problem, found);
    assertThat(Verifier.verify(problem.network(), design, problem.editCosts()).failures())
        .isEmpty();
    return design;
  }
}
