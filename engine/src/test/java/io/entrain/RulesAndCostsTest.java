package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Cluster;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.EditCost;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules and costs from a request to a stored plan, and back through the verifier. */
class RulesAndCostsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final Network NETWORK =
      Network.builder(Direction.LISTENS)
          .link("a", "p", 2)
          .link("b", "p", 1)
          .link("a", "q", 3)
          .node("r")
          .build();
  private static final Request PAIR = Request.of("a", "b").withWeights(true).withMinTotal(5);

  private record Charge(double amount) implements EditCost {
    @Override
    public double price(int source, int target, double before, double after) {
      return after > before && NETWORK.name(target).equals("q") ? amount : 0;
    }

    @Override
    public boolean convex() {
      return false;
    }

    @Override
    public String kind() {
      return "charge";
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "milp", "brute-force"})
  void existingLinksAreRaisedWhereANewOneWouldBeCheaper(String solver) {
    Request request = PAIR.withSolver(solver);
    assertThat(ENTRAIN.plans().design(NETWORK, request).cost()).isEqualTo(4);
    Design ruled = ENTRAIN.plans().design(NETWORK, request.withRules(List.of(Rule.existingOnly())));
    // Both links to p rise to 5, and the one to q goes.
    assertThat(ruled.cost()).isEqualTo(3 + 4 + 3);
    assertThat(ruled.added()).isEmpty();
    assertThat(ENTRAIN.plans().verify(NETWORK, ruled).checks())
        .filteredOn(check -> check.subject() == Verification.Subject.OPTIMALITY)
        .singleElement()
        .matches(check -> check.outcome() == Verification.Outcome.PASSED);
  }

  @Test
  void aPlanWithANewRuleIsFormatThreeAndOneWithNamesIsNot() throws IOException {
    Request named = Request.of(List.of(Cluster.of("pair", List.of("b", "a")))).withMinSuccessors(1);
    for (Request request : List.of(named, named.withRules(List.of(Rule.existingOnly())))) {
      Design design = ENTRAIN.plans().design(NETWORK, request);
      Path file = write(design);
      assertThat(Files.readString(file))
          .contains("\"formatVersion\": " + (design.rules().isEmpty() ? 1 : 3));
      assertThat(ENTRAIN.plans().read(file)).isEqualTo(design);
      assertThat(design.clusters().get(0).cluster())
          .isEqualTo(Cluster.of("pair", List.of("a", "b")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "addOnly"      | "planar": true, "addOnly"              | constraints has "planar"
          "addOnly"      | "maxDegree": 0, "addOnly"              | constraints has "maxDegree"
          "addOnly"      | "existingOnly": true, "addOnly"        | format version 2 cannot hold
          "addOnly": false | "addOnly": 1                         | must be true or false
          "checksum"     | "errorBound": 0.001, "checksum"        | the file has "errorBound"
          "minSuccessors" | "nodeWeights": [1, 2], "minSuccessors" | clusters has "nodeWeights"
          "tau"          | "weights": [1], "tau"                  | certificate has "weights"
          "equations"    | "resets": {"x": "0"}, "equations"      | model has "resets"
          "lowerBound": null | "lowerBound": 3                    | the file has "lowerBound"
          """)
  void aPlanThatSaysWhatIsNotUnderstoodIsRefused(String before, String after, String message)
      throws IOException {
    Path file = write(ENTRAIN.plans().design(NETWORK, PAIR.withSigma(2)));
    Files.writeString(file, Files.readString(file).replace(before, after));
    assertThatThrownBy(() -> ENTRAIN.plans().read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void linearCostsAddUp() {
    List<EditCost> costs =
        List.of(
            EditCost.linear(LinkCosts.constant(1, 2)), EditCost.linear(LinkCosts.constant(2, 0.5)));
    Design sum = ENTRAIN.plans().design(NETWORK, PAIR.withCosts(costs));
    assertThat(sum.edits())
        .isEqualTo(
            ENTRAIN.plans().design(NETWORK, PAIR.withCost("constant:add=3,remove=2.5")).edits());
    assertThat(sum.cost()).isEqualTo(3 * 4);
    assertThatThrownBy(
            () ->
                ENTRAIN
                    .plans()
                    .design(
                        NETWORK,
                        PAIR.withCosts(
                            List.of(costs.get(0), EditCost.linear(LinkCosts.constant(-0.5, 1))))))
        .hasMessageContaining("a cost must be from 0");
  }

  @Test
  void withoutWeightsEveryCostOfALinkIsLinear() {
    List<EditCost> costs = List.of(EditCost.linear(LinkCosts.unit()), new Charge(10));
    Request request = Request.of("a", "b").withMinSuccessors(2).withCosts(costs);

    // Without the charge, b -> q would do for 1.
    Design design = ENTRAIN.plans().design(NETWORK, request);
    assertThat(design.clusters().get(0).successors()).containsExactly("p", "r");
    assertThat(design.cost()).isEqualTo(3);
    Verification verification = Verifier.verify(NETWORK, design, costs);
    assertThat(verification.valid()).isTrue();
    assertThat(verification.checks())
        .filteredOn(check -> check.subject() == Verification.Subject.OPTIMALITY)
        .singleElement()
        .matches(check -> check.outcome() == Verification.Outcome.PASSED);
    assertThat(Verifier.verify(NETWORK, design, LinkCosts.unit()).valid()).isFalse();

    Design charged =
        ENTRAIN.plans().design(NETWORK, request.withSolver("brute-force").withMinSuccessors(3));
    assertThat(charged.cost()).isEqualTo(3 + 10);
  }

  @Test
  void oneWayEditsOfAnUndirectedNetworkGetANotice() {
    assertThat(notices("a>p p>a b>q q>b"))
        .singleElement()
        .asString()
        .contains("undirected", "2 links in one direction");
    assertThat(notices("a>p p>a b>q")).as("a directed network").isEmpty();
    assertThat(notices("a>p p>a b>p p>b a>b b>a")).as("edits that are made both ways").isEmpty();
  }

  @Test
  void aRunAndASweepGiveThatNoticeOnceThoughTheyDesignManyPlans() {
    Network network = Fixtures.network("a>p p>a b>q q>b r>p p>r s>q q>s");
    Request request = Request.of("a", "b").withSigma(5);
    SimulationSettings brief = SimulationSettings.defaults().withTime(0.1);
    List<Consumer<Entrain>> jobs =
        List.of(
            entrain -> entrain.runs().run(network, request, Imperfections.NONE, brief),
            entrain ->
                entrain
                    .sweeps()
                    .sweep(
                        network,
                        request,
                        SweepGrid.of(List.of(5.0), List.of(1, 3, 4)),
                        Imperfections.NONE,
                        brief,
                        folder));
    assertThat(jobs)
        .allSatisfy(
            job ->
                assertThat(notices(job))
                    .filteredOn(notice -> notice.contains("undirected"))
                    .singleElement()
                    .asString()
                    .contains("2 links"));
  }

  @Test
  void aPlanCanBeRunUnderACostThatGreedyDoesNotTake() {
    Request request =
        Request.of("a", "b")
            .withSigma(3)
            .withSolver("brute-force")
            .withCosts(List.of(EditCost.linear(LinkCosts.unit()), new Charge(10)));
    RunResult run =
        ENTRAIN
            .runs()
            .run(NETWORK, request, Imperfections.NONE, SimulationSettings.defaults().withTime(0.1));
    assertThat(run.design().cost()).isEqualTo(3);
    assertThat(run.verification().valid()).isTrue();
  }

  private static List<String> notices(String links) {
    return notices(
        entrain ->
            entrain
                .plans()
                .design(Fixtures.network(links), Request.of("a", "b").withMinSuccessors(1)));
  }

  private static List<String> notices(Consumer<Entrain> job) {
    List<String> notices = new CopyOnWriteArrayList<>();
    job.accept(
        ENTRAIN.withListener(
            new Listener() {
              @Override
              public void notice(String message) {
                notices.add(message);
              }
            }));
    return notices;
  }

  private Path write(Design design) {
    Path file = folder.resolve("plan.json");
    ENTRAIN.plans().write(design, file);
    return file;
  }
}
