package io.entrain.core.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Rule;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bounds against their formulas written out, and the allowance for rounding from both sides.
 */
class ReckoningTest {
  private static final int SIZE = 7;
  private static final List<List<String>> PAIR = List.of(List.of("a", "b"));

  private static DesignProblem randomProblem(Random random, List<List<String>> clusters) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    double[][][] prices = new double[2][SIZE][SIZE];
    List<Link> forbidden = new ArrayList<>();
    for (int node = 0; node < SIZE; node++) {
      builder.node("" + node);
      for (int other = 0; other < SIZE; other++) {
        prices[0][node][other] = random.nextInt(5);
        prices[1][node][other] = random.nextInt(5);
        if (node != other && random.nextInt(5) < 2) {
          builder.link("" + node, "" + other, 1 + random.nextInt(2));
        }
        if (random.nextInt(8) == 0) {
          forbidden.add(new Link("" + node, "" + other));
        }
      }
    }
    LinkCosts table =
        new LinkCosts() {
          @Override
          public double add(int source, int target) {
            return prices[0][source][target];
          }

          @Override
          public double remove(int source, int target) {
            return prices[1][source][target];
          }
        };
    DesignProblem problem =
        DesignProblem.of(builder.build(), clusters)
            .withCosts(random.nextBoolean() ? table : LinkCosts.constant(2, 3))
            .withRules(
                List.of(Rule.forbid(forbidden), Rule.of("existing-only", random.nextInt(4) == 0)));
    return random.nextBoolean() ? problem.withWeights(true).withMaxWeight(2) : problem;
  }

  private static double cost(DesignProblem problem, int node, int other, int after) {
    return after > problem.highest(node, other)
        ? Double.POSITIVE_INFINITY
        : problem.cost(node, other, after);
  }

  @Property(seed = "1", tries = 150)
  void theBoundAtAnyMultiplierIsTheSumOfEachNodesMinimum(@ForAll long seed) {
    Random random = new Random(seed);
    DesignProblem problem = randomProblem(random, List.of(List.of("0", "1"))).withMinTotal(2);
    double lambda = random.nextInt(20) / 2.0;
    double naive = cost(problem, 0, 1, 0) + cost(problem, 1, 0, 0) + lambda * 2;
    for (int node = 2; node < SIZE; node++) {
      int other = node;
      naive +=
          IntStream.rangeClosed(0, 2)
              .mapToDouble(
                  s -> cost(problem, 0, other, s) + cost(problem, 1, other, s) - lambda * s)
              .min()
              .orElseThrow();
    }
    assertThat(
            new Reckoning(new StatedProblem(problem), List.of(), List.of())
                .bound(0, OptionalDouble.of(lambda))
                .value())
        .isEqualTo(naive);
  }

  @Property(seed = "2", tries = 150)
  void theBlockBoundIsTheCheapestWayToEqualTotals(@ForAll long seed) {
    DesignProblem problem =
        randomProblem(
                new Random(seed), List.of(List.of("0", "1"), List.of("2", "3", "4", "5", "6")))
            .withBalance(0);
    double[] both = new double[11];
    for (int node = 0; node < 2; node++) {
      double[] least = new double[both.length];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int choice = 0; choice < 243; choice++) {
        int total = 0;
        double cost = 0;
        for (int other = 2, rest = choice; other < SIZE; other++, rest /= 3) {
          total += rest % 3;
          cost += cost(problem, node, other, rest % 3);
        }
        least[total] = Math.min(least[total], cost);
      }
      Arrays.setAll(both, total -> both[total] + least[total]);
    }
    assertThat(
            new BalanceBound(new Blocks(new StatedProblem(problem), List.of()), 0, false)
                .value(0, 0))
        .isEqualTo(Arrays.stream(both).min().orElseThrow());
  }

  @Test
  void theBlockToBlameIsOneWithoutACommonTotal() {
    Network network = Fixtures.network("a>p b>p a>q b");
    DesignProblem frozen =
        DesignProblem.of(network, PAIR)
            .withBalance(0)
            .withRules(List.of(Rule.addOnly(), Rule.removeOnly()));
    assertThat(new Blocks(new StatedProblem(frozen), List.of()).conflict(0))
        .hasValue(network.node("q"));
  }

  @Test
  void theMultiplierOfAStrangerIsItsPrice() {
    Network network = Fixtures.network("a b r s");
    DesignProblem problem =
        DesignProblem.of(network, PAIR).withMinTotal(1).withCosts(LinkCosts.constant(3, 1));
    Bound bound =
        new Reckoning(
                new StatedProblem(problem),
                problem.share(0, new int[] {network.node("r")}, new double[] {1}),
                List.of())
            .bound(0, OptionalDouble.empty());
    assertThat(bound.lambda()).isEqualTo(6);
    assertThat(bound.tight()).isTrue();
  }

  @Test
  void withWeightsANegativeMultiplierBoundsNothing() {
    DesignProblem problem = DesignProblem.of(Fixtures.network("a>p b>p"), PAIR).withWeights(true);
    Bound bound =
        new Reckoning(new StatedProblem(problem), List.of(), List.of())
            .bound(0, OptionalDouble.of(-1));
    assertThat(bound.tight()).isFalse();
    assertThat(bound.is(0)).isFalse();
  }

  @Test
  void aHugeMultiplierProvesNothingByItsOwnRounding() {
    // The only choice costs 1, and the bound at this λ is 1 give or take 1,000.
    Network network = Fixtures.network("a>p b");
    DesignProblem problem = DesignProblem.of(network, PAIR).withMinTotal(1);
    Reckoning reckoning =
        new Reckoning(
            new StatedProblem(problem),
            problem.share(0, new int[] {network.node("p")}, new double[] {1}),
            List.of());
    Bound huge = reckoning.bound(0, OptionalDouble.of(1e18));
    assertThat(huge.tight()).isFalse();
    assertThat(huge.is(huge.value() + 1.5 * huge.rounding())).isTrue();
    assertThat(huge.is(huge.value() + 3 * huge.rounding())).isFalse();
    assertThat(reckoning.bound(0, OptionalDouble.of(1)).tight()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"false, 1e-12", "true, 1e-14"})
  void anEditIsForgivenItsPriceTimesTheRoundingOfATotal(boolean balanced, double fraction) {
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 5)
            .link("b", "p", 3)
            .link("a", "q", 2)
            .link("a", "r", 1)
            .build();
    DesignProblem shared =
        DesignProblem.of(network, PAIR)
            .withWeights(true)
            .withMinTotal(5)
            .withCosts(LinkCosts.constant(7, 100));
    DesignProblem problem = balanced ? shared.withBalance(0) : shared;
    Cost cost =
        new Rewiring(
                new StatedProblem(problem),
                problem.share(0, new int[] {network.node("p")}, new double[] {5}))
            .cost(0);
    assertThat(cost.value()).isEqualTo(2 * 7 + 3 * 100);
    assertThat(cost.rounding()).isCloseTo((7 + 2 * 100) * 5 * fraction, within(fraction / 1000));
    assertThat(
            new Rewiring(
                    new StatedProblem(problem.withWeights(false)),
                    List.of(new Edit(new Link("a", "q"), 1, 0)))
                .cost(0)
                .rounding())
        .isZero();
  }

  @Test
  void costsAreComparedInProportionToTheirSize() {
    assertThat(Cost.same(1e9 + 1e-4, 1e9)).isTrue();
    assertThat(Cost.same(1.001e-9, 1e-9)).isFalse();
  }

  @Test
  void aTotalLeavesOutTheLinksInsideTheCluster() {
    assertThat(
            new Rewiring(
                    new StatedProblem(DesignProblem.of(Fixtures.network("a>b a>p b>p"), PAIR)),
                    List.of())
                .total(0))
        .isEqualTo(1);
  }
}
