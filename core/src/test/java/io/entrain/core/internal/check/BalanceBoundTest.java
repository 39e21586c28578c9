package io.entrain.core.internal.check;

import static io.entrain.core.Verification.Outcome.PASSED;
import static io.entrain.core.Verification.Outcome.UNPROVED;
import static io.entrain.core.Verification.Subject.OPTIMALITY;
import static io.entrain.core.Verification.Subject.STRUCTURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.EditCost;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.Verifier;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.core.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds of balanced plans against closed forms, and against plans that are known to exist. */
class BalanceBoundTest {
  private static final List<List<String>> TWO =
      List.of(List.of("0", "1"), List.of("2", "3", "4", "5"));
  private static final int SIZE = 7;
  private static final double[][] BLOCK = {{5, 6, 7, 6}, {7, 7, 9, 5}};

  private static Network network(double[][] weights) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (int i = 0; i < weights.length; i++) {
      builder.node("" + i);
      for (int j = 0; j < weights.length; j++) {
        if (weights[i][j] > 0) {
          builder.link("" + i, "" + j, weights[i][j]);
        }
      }
    }
    return builder.build();
  }

  private static List<Edit> edits(DesignProblem problem, double[][] after) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < after.length; i++) {
      for (int j = 0; j < after.length; j++) {
        if (after[i][j] != problem.weight(i, j)) {
          edits.add(problem.edit(i, j, after[i][j]));
        }
      }
    }
    return edits;
  }

  private static double[][] undirected(double[][] block) {
    double[][] weights = new double[6][6];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 4; j++) {
        weights[i][2 + j] = block[i][j];
        weights[2 + j][i] = block[i][j];
      }
    }
    return weights;
  }

  private static DesignProblem squared(EditCost cost) {
    return DesignProblem.of(network(undirected(BLOCK)), TWO)
        .withWeights(true)
        .withBalanceAlone()
        .withRules(List.of(Rule.symmetric()))
        .withCosts(List.of(cost));
  }

  /** The block less its row and column means, plus twice its mean, with the cost's slopes. */
  private static DesignSolution leastSquares(DesignProblem problem, double gauge) {
    double[] rows = {0.5, -0.5};
    double[] columns = {0.5, 0, -1.5, 1};
    double[][] after = new double[2][4];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 4; j++) {
        after[i][j] = BLOCK[i][j] + rows[i] + columns[j];
      }
    }
    Potentials.Line line =
        Potentials.Line.of(
            Arrays.stream(rows).map(change -> 4 * change + gauge).toArray(),
            Arrays.stream(columns).map(change -> 4 * change - gauge).toArray());
    return Solutions.withPotentials(
        DesignSolution.feasible(edits(problem, undirected(after)), 0),
        List.of(new Potentials(0, 1, List.of(line))));
  }

  private static EditCost plugIn(DoubleUnaryOperator ofChange) {
    return new EditCost() {
      @Override
      public double price(int source, int target, double before, double after) {
        return ofChange.applyAsDouble(Math.abs(after - before));
      }

      @Override
      public boolean convex() {
        return true;
      }

      @Override
      public String kind() {
        return "own";
      }
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e15})
  void theSlopesOfLeastSquaresProveItHoweverTheyAreShifted(double gauge) {
    DesignProblem problem = squared(EditCost.power(LinkCosts.unit(), 2));
    Forgery plan = new Forgery(problem, leastSquares(problem, gauge), List.of());
    assertThat(plan.cost).isEqualTo(2 * (4 * 0.5 + 2 * 3.5));
    assertThat(plan.status).isEqualTo(Status.OPTIMAL);
    plan.assertValid(OPTIMALITY, PASSED, "the block bound equals the cost");
  }

  @Test
  void otherPotentialsDoNotProveIt() {
    DesignProblem problem = squared(EditCost.power(LinkCosts.unit(), 2));
    Function<Potentials, Forgery> with =
        block ->
            new Forgery(problem, leastSquares(problem, 0), List.of())
                .with(
                    forged ->
                        forged.evidence =
                            List.of(
                                new Evidence.BalancedMu(0),
                                new Evidence.BlockPotentials(List.of(block))));
    List<Potentials.Line> weak = List.of(Potentials.Line.of(new double[] {2, -2}, new double[4]));
    assertThat(with.apply(new Potentials(0, 1, weak)).verify().failures())
        .anyMatch(check -> check.detail().matches(".* is (2|1.9999.*), not 9"));
    assertThat(with.apply(new Potentials(1, 0, weak)).verify().failures())
        .anyMatch(check -> check.detail().contains("not one for each node"));
    assertThat(with.apply(new Potentials(0, 2, weak)).verify().failures())
        .anyMatch(check -> check.detail().contains("does not have"));
  }

  @Test
  void aPlugInsConvexityIsNeverTakenAsProved() {
    DesignProblem honest = squared(plugIn(change -> change * change));
    new Forgery(honest, leastSquares(honest, 0), List.of())
        .assertValid(OPTIMALITY, UNPROVED, "if the cost 'own' is convex");
    for (DoubleUnaryOperator dented :
        List.<DoubleUnaryOperator>of(Math::sqrt, change -> 1 + change * change)) {
      DesignProblem problem = squared(plugIn(dented));
      assertThatThrownBy(() -> Verifier.certify(problem, leastSquares(problem, 0)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'own' says that it is convex");
    }
  }

  @Test
  void eachNewRuleIsChecked() {
    DesignProblem pair =
        DesignProblem.of(Fixtures.network("a>p p>a a>b b>a b"), List.of(List.of("a", "b")))
            .withBalanceAlone();
    DesignSolution oneWay = DesignSolution.feasible(List.of(new Edit(new Link("b", "p"), 0, 1)), 0);
    new Forgery(pair.withRules(List.of(Rule.symmetric())), oneWay, List.of())
        .assertRejected(STRUCTURE, "not alike in the other direction");
    new Forgery(pair.withRules(List.of(Rule.maxInflow(0.5))), oneWay, List.of())
        .assertRejected(STRUCTURE, "may receive at most 0.5");
    new Forgery(pair.withWeights(true).withRules(List.of(Rule.maxChange(9))), oneWay, List.of())
        .assertRejected(STRUCTURE, "rule out");
    new Forgery(pair.withRules(List.of(Rule.equitable())), oneWay, List.of())
        .withEdit("a", "b", 1, 0)
        .assertRejected(STRUCTURE, "from their own cluster");
  }

  @Test
  void aPairPaysForItsMeanEigenvalue() {
    // μ = t + w₁₂ + w₂₁, so a unit of it costs 1 inside and 2 outside.
    DesignProblem problem =
        DesignProblem.of(Fixtures.network("a>p b>p"), List.of(List.of("a", "b")))
            .withWeights(true)
            .withBalance(3.5);
    Forgery plan =
        new Forgery(
            problem,
            DesignSolution.feasible(List.of(new Edit(new Link("a", "b"), 0, 3)), 0),
            List.of());
    assertThat(plan.lowerBound).isCloseTo(2.5, within(1e-12));
    plan.assertValid(OPTIMALITY, UNPROVED, "the certificate's bound is 2.5");
    plan.with(forged -> forged.clusterEvidence = List.of(new Evidence.TotalPrices(0.5, 0)))
        .assertRejected(OPTIMALITY, "not 2.");
    plan.with(forged -> forged.clusterEvidence = List.of(new Evidence.TotalPrices(1, 1)))
        .assertRejected(OPTIMALITY, "not asked of it");
  }

  @Test
  void aLinkThatMayFallOnlyInPartOffersOnlyThatPart() {
    // Node 0 must give up 4 of its 10: 2 at the price 1, and 2 at the price 3. Node 1 adds 2.
    double[][] before = {{0, 0, 4, 6}, {0, 0, 2, 2}, {0, 0, 0, 0}, {0, 0, 0, 0}};
    double[][] dearer = {{0, 0, 3, 3}, {0, 0, 3, 3}, {0, 0, 0, 0}, {0, 0, 0, 0}};
    LinkCosts prices =
        new LinkCosts() {
          @Override
          public double add(int source, int target) {
            return 1;
          }

          @Override
          public double remove(int source, int target) {
            return target == 3 ? 3 : 1;
          }
        };
    DesignProblem problem =
        DesignProblem.of(network(before), List.of(List.of("0", "1"), List.of("2", "3")))
            .withWeights(true)
            .withBalanceAlone()
            .withRules(List.of(Rule.maxChange(0.5)))
            .withCosts(List.of(EditCost.linear(prices)));
    Forgery plan =
        new Forgery(problem, DesignSolution.feasible(edits(problem, dearer), 0), List.of());
    assertThat(plan.cost).isEqualTo(12);
    assertThat(plan.lowerBound).isCloseTo(10, within(1e-12));
    assertThat(plan.status).isEqualTo(Status.FEASIBLE);
  }

  /** Returns an equitable and symmetric table, whose weights are whole. */
  private static double[][] balanced(Random random, int heaviest) {
    int[] kinds = random.ints(7, 0, heaviest + 1).toArray();
    double[][] weights = new double[SIZE][SIZE];
    for (int i = 0; i < 6; i++) {
      for (int j = i + 1; j < SIZE; j++) {
        int kind = j == 6 ? (i < 2 ? 0 : 1) : j == 1 ? 2 : (i < 2 ? 3 : 5) + (i + j) % 2;
        weights[i][j] = kinds[kind];
        weights[j][i] = kinds[kind];
      }
    }
    return weights;
  }

  @Property(seed = "25", tries = 250)
  void noPricesAndNoPotentialsBoundAboveAPlanThatExists(@ForAll long seed) {
    Random random = new Random(seed);
    boolean weighted = random.nextBoolean();
    boolean symmetric = random.nextBoolean();
    double[][] after = balanced(random, weighted ? 3 : 1);
    double[][] before = Arrays.stream(after).map(double[]::clone).toArray(double[][]::new);
    for (int change = random.nextInt(8); change >= 0; change--) {
      int i = random.nextInt(6);
      int j = (i + 1 + random.nextInt(SIZE - 1)) % SIZE;
      before[i][j] = random.nextInt(weighted ? 3 : 2);
      before[j][i] = symmetric ? before[i][j] : before[j][i];
    }
    double[] outside = {
      after[0][6] + 2 * (after[0][2] + after[0][3]), after[2][6] + after[2][0] + after[2][1]
    };
    double[] inside = {2 * after[0][1], (after[2][3] + after[2][4] + after[2][5]) * 4 / 3};
    List<EditCost> costs =
        new ArrayList<>(
            List.of(EditCost.power(LinkCosts.constant(1, 2), 1 + random.nextInt(3) / 2.0)));
    costs.add(EditCost.linkCharge(random.nextInt(2)));
    DesignProblem problem =
        DesignProblem.of(network(before), TWO)
            .withWeights(weighted)
            .withBalance(Math.min(outside[0] + inside[0], outside[1] + inside[1]) * (1 - 1e-15))
            .withRules(
                List.of(
                    Rule.of("symmetric", symmetric),
                    Rule.of("equitable", random.nextBoolean()),
                    Rule.maxInflow(Math.max(outside[0], outside[1]))))
            .withCosts(costs);
    List<Potentials.Line> lines =
        Stream.generate(
                () ->
                    Potentials.Line.of(
                        random.doubles(2, -4, 4).toArray(),
                        random.doubles(symmetric ? 4 : 0, -4, 4).toArray()))
            .limit(12)
            .toList();
    Reckoning reckoning =
        new Reckoning(
            new StatedProblem(problem),
            edits(problem, after),
            List.of(new Potentials(0, 1, lines)));
    for (int cluster = 0; cluster < 2; cluster++) {
      BalanceBound bound = reckoning.balanceBound(cluster);
      for (double ofMean : new double[] {0, 0.5, 1, 2, 3, 6}) {
        for (double ofInflow : new double[] {0, 1, 4}) {
          assertThat(bound.value(ofMean, ofInflow))
              .isLessThanOrEqualTo(reckoning.cost(cluster).value() + 1e-12);
        }
      }
    }
  }
}
