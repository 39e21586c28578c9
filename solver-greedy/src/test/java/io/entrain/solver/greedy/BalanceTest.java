package io.entrain.solver.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Constraints;
import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Direction;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.Verifier;
import io.entrain.core.testing.Fixtures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Balanced problems that are too large for the contract's exhaustive search. */
class BalanceTest {
  private static DesignSolution solve(DesignProblem problem) {
    return new GreedySolver().design(problem, Options.parse("greedy"));
  }

  static Design verified(DesignProblem problem) {
    Design design = Verifier.certify(problem, solve(problem));
    if (design.status() != Status.INFEASIBLE) {
      assertThat(Verifier.verify(problem.network(), design, problem.editCosts()).failures())
          .isEmpty();
    }
    return design;
  }

  private static NetworkBuilder nodes(int size) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, size).forEach(i -> builder.node("" + i));
    return builder;
  }

  private static List<List<String>> pairs(int count) {
    return IntStream.range(0, count).mapToObj(c -> List.of("" + 2 * c, "" + (2 * c + 1))).toList();
  }

  static DesignProblem random(long seed, int largest) {
    Random random = new Random(seed);
    int size = 4 + random.nextInt(largest - 3);
    int kind = random.nextInt(4);
    double density = Math.min(1, (1 + 5 * random.nextDouble()) / size);
    NetworkBuilder builder = nodes(size);
    List<Link> locked = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double weight =
            kind == 2
                ? 0.1 * random.nextInt(30)
                : kind == 3 ? Math.pow(10, 13 * random.nextDouble() - 6) : 1;
        if (i != j && random.nextDouble() < density) {
          builder.link("" + i, "" + j, weight);
        }
        if (i != j && random.nextInt(15) == 0) {
          locked.add(new Link("" + i, "" + j));
        }
      }
    }
    Network network = builder.build();
    List<String> names = new ArrayList<>(network.names());
    Collections.shuffle(names, random);
    List<List<String>> clusters = new ArrayList<>();
    int widest = 1 + random.nextInt(8);
    for (int from = 0; from + 2 <= size; from += random.nextInt(2)) {
      int to = Math.min(size, from + 2 + random.nextInt(widest));
      clusters.add(names.subList(from, to));
      from = to;
    }
    DesignProblem problem =
        DesignProblem.of(network, clusters)
            .withWeights(kind > 1)
            .withBalance(0.1 + random.nextDouble() * Math.min(6, size / 2.0))
            .withInternal(random.nextInt(5) == 0 ? InternalLinks.KEEP : InternalLinks.REMOVE)
            .withCosts(
                random.nextBoolean()
                    ? LinkCosts.constant(random.nextInt(3), random.nextInt(3))
                    : varied(seed))
            .withConstraints(
                switch (random.nextInt(6)) {
                  case 0 -> Constraints.NONE.withAddOnly();
                  case 1 -> Constraints.NONE.withRemoveOnly();
                  case 2 -> Constraints.NONE.withProtectedLinks(locked);
                  case 3 -> Constraints.NONE.withForbiddenLinks(locked);
                  default -> Constraints.NONE;
                });
    return kind > 1 && random.nextInt(3) == 0 ? problem.withMaxWeight(0.7) : problem;
  }

  private static LinkCosts varied(long seed) {
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return Math.floorMod(seed + 31L * source * source + 17L * target * (source + 3), 23) / 7.0;
      }

      @Override
      public double remove(int source, int target) {
        return add(source + 1, target);
      }
    };
  }

  @Property(seed = "1", tries = 30)
  void everyPlanVerifiesAndOnlyALimitStopsTheSearch(@ForAll long seed) {
    DesignProblem problem = random(seed, 16);
    boolean limited = !problem.features().isEmpty() || problem.maxWeight().isPresent();
    try {
      assertThat(verified(problem).status() != Status.INFEASIBLE || limited).isTrue();
    } catch (NoAnswerException e) {
      assertThat(limited).as("a reason to give up").isTrue();
    }
  }

  @Test
  void aWeightFarAboveTheTargetIsOvercome() {
    // The heavy link makes μ hugely negative, and lowering it is free.
    Network network = nodes(3).link("0", "1", 1e7).link("1", "2", 1).link("2", "0", 1).build();
    DesignProblem problem = DesignProblem.of(network, List.of(network.names())).withWeights(true);
    assertThat(verified(problem.withBalance(1).withCosts(LinkCosts.constant(1, 0))).cost())
        .isZero();
  }

  @Test
  void aTimeLimitThatIsOverStillGivesAPlan() {
    DesignProblem problem = twoCopiesOfARandomNetwork(40);
    Options hurried = Options.parse("greedy").withTimeLimit(Duration.ofNanos(1));
    Design design = Verifier.certify(problem, new GreedySolver().design(problem, hurried));
    assertThat(Verifier.verify(problem.network(), design, problem.costs()).failures()).isEmpty();
    assertThat(design.cost()).isGreaterThan(verified(problem).cost());
  }

  @Test
  void aPairGetsTheCheapestWeightThatReachesMu() {
    // The pair's μ is its outside total plus both internal weights, so 1.5 more is needed.
    Network network = nodes(3).link("0", "2", 1).link("1", "2", 1).build();
    Design design =
        verified(DesignProblem.of(network, pairs(1)).withWeights(true).withBalance(2.5));
    assertThat(design.cost()).isCloseTo(1.5, within(1e-8));
  }

  @Test
  void theOrderOfClustersChangesNoEdit() {
    Network network = random(3, 30).network();
    List<List<String>> clusters = new ArrayList<>(pairs(network.size() / 2));
    DesignSolution first = solve(DesignProblem.of(network, clusters).withBalance(6.5));
    Collections.reverse(clusters);
    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solve(DesignProblem.of(network, clusters).withBalance(6.5)).edits())
        .containsExactlyInAnyOrderElementsOf(first.edits());
  }

  @Test
  void infeasibleComesWithItsProof() {
    DesignProblem problem =
        DesignProblem.of(Fixtures.network("a>p b>q a>b"), List.of(List.of("a", "b")));
    assertThat(solve(problem.withBalance(4.01)).reason()).contains("at most 4");
    assertThat(verified(problem.withBalance(3.99)).cost()).isEqualTo(3);
    Constraints stuck =
        Constraints.NONE.withRemoveOnly().withProtectedLinks(List.of(new Link("a", "p")));
    assertThat(solve(problem.withBalance(0.5).withConstraints(stuck)).reason())
        .contains("same total from p");
  }

  private static DesignProblem twoCopiesOfARandomNetwork(int count) {
    Random random = new Random(1);
    NetworkBuilder builder = nodes(2 * count);
    for (int c = 0; c < count; c++) {
      for (int step : random.ints(2, 1, count).toArray()) {
        int other = (c + step) % count;
        builder.link("" + 2 * c, "" + 2 * other).link("" + (2 * c + 1), "" + (2 * other + 1));
      }
    }
    return DesignProblem.of(builder.build(), pairs(count)).withBalance(1.25);
  }

  // With one copy against the other, a new link adds at most 1/count to yᵀLy, which starts at 0.
  @Test
  void oneLargeGroupIsRaisedFromSampledModes() {
    assertThat(verified(twoCopiesOfARandomNetwork(650)).cost()).isBetween(1.25 * 650, 1.6 * 650);
  }

  @Test
  void aGroupTooLargeToFactorIsMadeDominant() {
    assertThat(verified(twoCopiesOfARandomNetwork(3100)).cost()).isBetween(1.25 * 3100, 1.8 * 3100);
  }

  @Test
  void aLargeClusterDropsItsManyPrivateSuccessors() {
    NetworkBuilder builder = nodes(200);
    IntStream.range(0, 100).forEach(i -> builder.link("" + i, "" + (100 + i)));
    Network network = builder.build();
    DesignProblem problem = DesignProblem.of(network, List.of(network.names().subList(0, 100)));
    // Each node loses its own successor, and needs one link again.
    assertThat(verified(problem.withBalance(0.5)).cost()).isBetween(150.0, 199.0);
  }

  @Test
  void aHugeClusterThatCanHaveNoLeaderIsRefused() {
    Network network = nodes(3001).link("0", "1").link("1", "0").build();
    DesignProblem problem = DesignProblem.of(network, List.of(network.names())).withBalance(1);
    assertThatThrownBy(() -> solve(problem.withRules(List.of(Rule.symmetric()))))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("more than 3,000 nodes");
  }
}
