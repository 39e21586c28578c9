package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Shared successors under powers, charges and the rules of real networks, by the default solver.
 */
class CurvedCostsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final Network NETWORK =
      Network.builder(Direction.LISTENS)
          .link("a", "p", 4)
          .link("b", "p", 2)
          .link("a", "q", 2)
          .node("r")
          .build();
  private static final Request PAIR = Request.of("a", "b").withWeights(true).withMinTotal(7);

  @TempDir Path folder;

  private static Outcome optimality(Network network, Design design) {
    Verification verification = ENTRAIN.plans().verify(network, design);
    assertThat(verification.failures()).isEmpty();
    return verification.checks().stream()
        .filter(check -> check.subject() == Subject.OPTIMALITY)
        .findFirst()
        .orElseThrow()
        .outcome();
  }

  @Test
  void aSquaredChangeGivesEachNodeItsMeanPlusAConstant() throws IOException {
    Design design = ENTRAIN.plans().design(NETWORK, PAIR.withCostPower(2));

    assertThat(design.clusters().get(0).weights())
        .zipSatisfy(
            List.of(3 + 1, 1 + 1, 1),
            (found, due) -> assertThat(found).isCloseTo(due, within(1e-12)));
    assertThat(design.cost()).isCloseTo(4 + 4 + 2, within(1e-12));
    Path file = folder.resolve("plan.json");
    ENTRAIN.plans().write(design, file);
    assertThat(Files.readString(file)).contains("\"formatVersion\": 3");
    assertThat(optimality(NETWORK, ENTRAIN.plans().read(file))).isEqualTo(Outcome.PASSED);
  }

  @Test
  void aCeilingOnTheInflowTakesTheSameFromEach() {
    Design design =
        ENTRAIN
            .plans()
            .design(
                NETWORK,
                PAIR.withMinTotal(0).withCostPower(2).withRules(List.of(Rule.maxInflow(3))));

    assertThat(design.clusters().get(0).weights())
        .zipSatisfy(
            List.of(2.5, 0.5), (found, due) -> assertThat(found).isCloseTo(due, within(1e-12)));
    assertThat(optimality(NETWORK, design)).isEqualTo(Outcome.PASSED);
  }

  @Property(seed = "9", tries = 60)
  void whereOnlyOnePlanExistsNoHugePriceLiftsItsBoundByRounding(@ForAll long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = Network.builder(Direction.LISTENS).node("a").node("b");
    double cost = 0;
    for (int other = 0; other < 6; other++) {
      builder.node("p" + other);
      for (String node : List.of("a", "b")) {
        int weight = random.nextInt(2) * random.nextInt(6);
        builder = weight > 0 ? builder.link(node, "p" + other, weight) : builder;
        cost += weight == 1 ? 0 : 50 + Math.pow(weight - 1, 2);
      }
      // A third node hears nothing, so every shared weight must be 1.
      cost += 51;
    }
    Network network = builder.node("c").build();
    Request full =
        Request.of("a", "b", "c")
            .withWeights(true)
            .withMinTotal(6)
            .withMaxWeight(1)
            .withCostPower(2)
            .withLinkCharge(50);

    Design design = ENTRAIN.plans().design(network, full);

    assertThat(design.cost()).isEqualTo(cost);
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimality(network, design)).isEqualTo(Outcome.PASSED);
  }

  @Test
  void aTinyWeightDoesNotHideUnderALargeCeiling() {
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 1e7)
            .link("b", "p", 1e7)
            .link("a", "q", 1e-6)
            .link("b", "q", 1e-6)
            .build();

    Design design =
        ENTRAIN
            .plans()
            .design(
                network,
                PAIR.withBalance(true)
                    .withMinTotal(0)
                    .withRules(List.of(Rule.maxInflow(1e7 + 5e-7))));

    assertThat(design.cost()).isCloseTo(2 * 5e-7, within(1e-8));
  }

  @Test
  void aChargeForEachNodeLeavesOneAsItIs() {
    Design design =
        ENTRAIN
            .plans()
            .design(
                NETWORK,
                PAIR.withMinTotal(1).withCost("constant:add=2,remove=1").withNodeCharge(10));

    assertThat(design.edits()).allMatch(edit -> edit.link().source().equals("a"));
    assertThat(design.cost()).isEqualTo(2 + 2 + 10);
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSymmetricEditIsMadeAndPaidBothWays() {
    Network network = Fixtures.network("a>p p>a b");
    Request request =
        Request.of("a", "b")
            .withMinSuccessors(1)
            .withRules(List.of(Rule.symmetric()))
            .withNodeCharge(10);

    Design design = ENTRAIN.plans().design(network, request);

    assertThat(design.added()).containsExactly(new Link("b", "p"), new Link("p", "b"));
    assertThat(design.cost()).isEqualTo(2 + 2 * 10);
    assertThatThrownBy(() -> ENTRAIN.plans().design(NETWORK, request))
        .hasMessageContainingAll("a -> p and not p -> a", "withUndirected");
    assertThatThrownBy(
            () ->
                ENTRAIN
                    .plans()
                    .design(
                        Fixtures.network("a b c d"),
                        request.withClusters(List.of(List.of("a", "b"), List.of("c", "d")))))
        .hasMessageContaining("several clusters need");
  }

  @Test
  void anInfeasibleProblemNamesItsRules() {
    Function<List<Rule>, String> reason =
        rules ->
            ENTRAIN
                .plans()
                .design(NETWORK, PAIR.withMinTotal(1).withRules(rules))
                .clusters()
                .get(0)
                .reason();

    assertThat(reason.apply(List.of(Rule.maxInflow(0.5)))).contains("--max-inflow allows 0.5");
    assertThat(reason.apply(List.of(Rule.maxInflow(5), Rule.addOnly())))
        .contains("--add-only keeps an inflow of 6, of which 4 is from p");
    assertThat(reason.apply(List.of(Rule.maxChange(0.5))))
        .contains("--max-change keeps a -> q", "b -> q");
  }

  // The least costs are those of an independent program.
  @ParameterizedTest
  @CsvSource({"1, 16, 2, 2, 0, 741.375", "1, 16, 0.1, 2, 0, 1271.46", "17, 23, 0.2, 1, 2, 356.979"})
  void reachesTheLeastCostsOfTheCat(
      int first, int last, double sigma, double power, double charge, double cost) {
    Network cat =
        ENTRAIN
            .read(
                Fixtures.publicData("networks/Cat53_cortex.txt"),
                ReadOptions.defaults().withDirection(Direction.DRIVES))
            .network();
    Request request =
        Request.of(
            IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toArray(String[]::new));

    Design design =
        ENTRAIN
            .plans()
            .design(
                cat,
                request
                    .withWeights(true)
                    .withSigma(sigma)
                    .withCostPower(power)
                    .withLinkCharge(charge));

    assertThat(design.cost()).isCloseTo(cost, within(1e-3));
    assertThat(design.lowerBound()).isBetween(0.99 * cost, design.cost());
    assertThat(optimality(cat, design)).isEqualTo(charge == 0 ? Outcome.PASSED : Outcome.UNPROVED);
  }
}
