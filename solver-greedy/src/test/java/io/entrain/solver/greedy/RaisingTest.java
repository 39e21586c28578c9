package io.entrain.solver.greedy;

import static io.entrain.solver.greedy.BalanceTest.verified;
import static io.entrain.solver.greedy.RandomBalances.nodes;
import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.EditCost;
import io.entrain.core.InternalLinks;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Rule;
import io.entrain.core.testing.Fixtures;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The search for μ under rules and curved costs, and in groups too large to factor. */
class RaisingTest {
  @Property(seed = "1", tries = 40)
  void everyMoveKeepsEveryRule(@ForAll long seed) {
    DesignProblem problem =
        RandomBalances.of(seed, 7).withBalance(1 + Math.floorMod(seed, 5) / 2.0);
    try {
      verified(problem);
    } catch (NoAnswerException e) {
      assertThat(problem.rules().stream().map(Rule::name))
          .as("a reason to give up")
          .anyMatch(name -> !List.of("symmetric", "equitable").contains(name));
    }
  }

  private static DesignProblem oneEmptyCluster(int size, Rule... rules) {
    Network network = nodes(size).build();
    return DesignProblem.of(network, List.of(network.names()))
        .withWeights(true)
        .withBalance(2)
        .withRules(List.of(rules));
  }

  // The eigenvalues add up to the total weight, and the complete network makes all n − 1 equal.
  @Test
  void symmetricLinksComeCloseToTheCompleteNetwork() {
    assertThat(verified(oneEmptyCluster(6, Rule.symmetric())).cost()).isBetween(10.0, 10.5);
    assertThat(verified(oneEmptyCluster(6, Rule.symmetric(), Rule.equitable())).cost())
        .isBetween(10.0, 10.5);
  }

  // At best each of the 30 links weighs 1/3.
  @Test
  void aSquaredCostSpreadsTheWeight() {
    DesignProblem problem =
        oneEmptyCluster(6, Rule.symmetric())
            .withCosts(List.of(EditCost.power(LinkCosts.unit(), 2)));
    assertThat(verified(problem).cost()).isBetween(30 / 9.0, 1.05 * 30 / 9);
  }

  // Equal sums in a block of 2 × 3 need all six links, both ways.
  @Test
  void twoClustersThatMayOnlyHearEachOtherRiseTogether() {
    DesignProblem problem =
        DesignProblem.of(nodes(5).build(), List.of(List.of("0", "1"), List.of("2", "3", "4")))
            .withBalance(1.5)
            .withInternal(InternalLinks.KEEP)
            .withRules(List.of(Rule.symmetric()));
    assertThat(verified(problem).cost()).isEqualTo(12);
  }

  // The pairs hear only each other, so μ = 0, and they may hear no more.
  @Test
  void aFullInflowIsTurnedElsewhere() {
    Network network = Fixtures.network("a>c b>d c>a d>b p>a");
    DesignProblem problem =
        DesignProblem.of(network, List.of(List.of("a", "b"), List.of("c", "d")))
            .withBalance(0.9)
            .withInternal(InternalLinks.KEEP)
            .withRules(List.of(Rule.maxInflow(1)));
    // Each pair must come to share a successor, for which one of its nodes turns.
    assertThat(verified(problem).cost()).isEqualTo(4);
  }

  private static DesignProblem fourClustersInHalfOf(int size, double mu) {
    Random random = new Random(1);
    NetworkBuilder builder = nodes(size);
    for (int i = 0; i < size; i++) {
      for (int step : random.ints(1, size).distinct().limit(10).toArray()) {
        builder.link("" + i, "" + (i + step) % size);
      }
    }
    List<List<String>> clusters =
        IntStream.range(0, 4)
            .mapToObj(c -> IntStream.range(0, size / 8).mapToObj(k -> "" + (4 * k + c)).toList())
            .toList();
    return DesignProblem.of(builder.build(), clusters).withBalance(mu);
  }

  @Test
  void aGroupTooLargeToFactorFollowsLeadersAtLittleCost() {
    Design design = verified(fourClustersInHalfOf(6400, 0.9));
    assertThat(design.cost()).isLessThan(1.02 * design.lowerBound());
  }

  // With equal weights a chain's μ is negative. Only the pair needs an edit.
  @Test
  void aLargeGroupThatFollowsAlreadyIsLeftAlone() {
    NetworkBuilder builder = nodes(702);
    IntStream.range(1, 700).forEach(i -> builder.link("" + i, "" + (i - 1)));
    Network network = builder.build();
    List<List<String>> clusters = List.of(network.names().subList(0, 700), List.of("700", "701"));
    assertThat(verified(DesignProblem.of(network, clusters).withBalance(0.9)).cost()).isEqualTo(1);
  }

  // Every node but one needs a successor.
  @Test
  void aHugeClusterWithNothingOutsideGetsOneLeader() {
    Network network = nodes(3001).link("0", "1").build();
    DesignProblem problem = DesignProblem.of(network, List.of(network.names())).withBalance(0.9);
    assertThat(verified(problem).cost()).isEqualTo(2999);
  }
}
