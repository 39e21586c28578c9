package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans whose μ is proved in the order in which nodes hear each other, or with weights on them. */
class NodeWeightsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Network FOUR_LINKS = Fixtures.network("a>r b>r c>a d>b");
  private static final Request TWO_PAIRS =
      Request.ofClusters(List.of(List.of("a", "b"), List.of("c", "d"))).withSigma(5);

  /** Two chains that cannot agree until one hears the other. */
  private static final Network TWO_CHAINS = Fixtures.network("2>1 3>2 5>4");

  @TempDir Path folder;

  private static List<String> names(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
  }

  private static Network followers(int size, IntUnaryOperator heard) {
    return Fixtures.network(
        IntStream.rangeClosed(2, size)
            .mapToObj(node -> node + ">" + heard.applyAsInt(node))
            .collect(Collectors.joining(" ")));
  }

  private static Request asOne(int size, double sigma) {
    return Request.ofClusters(List.of(names(1, size))).withBalance(true).withSigma(sigma);
  }

  private static Design verified(Network network, Request request) {
    Design design = ENTRAIN.plans().design(network, request);
    assertThat(ENTRAIN.plans().verify(network, design).failures()).isEmpty();
    return design;
  }

  private static void assertFree(Network network, Request request, double mu) {
    Design design = verified(network, request);
    assertThat(design.edits()).isEmpty();
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
    assertThat(design.guarantee()).isEqualTo(Guarantee.GLOBAL);
    assertThat(design.alreadyProved()).hasValue(true);
    assertThat(design.mu().orElseThrow()).isBetween(mu - 5e-4, mu + 5e-4);
    assertThat(design.origin().options()).doesNotContainKey("claims-for");
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "milp", "brute-force"})
  void followersNeedNoEdit(String solver) {
    assertFree(FOUR_LINKS, TWO_PAIRS.withBalance(true).withSolver(solver), 1);
    assertFree(followers(10, node -> node - 1), asOne(10, 5).withSolver(solver), 1);
    Network tree = followers(31, node -> node / 2);
    assertFree(tree, asOne(31, 5).withSolver(solver), 1);
    Request levels =
        Request.ofClusters(List.of(names(2, 3), names(4, 7), names(8, 15), names(16, 31)));
    assertFree(tree, levels.withBalance(true).withSigma(5).withSolver(solver), 1);
  }

  @Test
  void aChainMayBeLongerThanAnyClusterOfLeaders() {
    assertFree(followers(3500, node -> node - 1), asOne(3500, 5), 1);
  }

  @Test
  void weightsRaiseTheCatsMuAndCannotBeForged() throws IOException {
    ReadOptions drives = ReadOptions.defaults().withDirection(Direction.DRIVES);
    Network cat = ENTRAIN.read(Fixtures.publicData("networks/Cat53_cortex.txt"), drives).network();
    assertFree(cat, asOne(53, 1.2), 3.771);
    Design weighed = ENTRAIN.plans().design(cat, asOne(53, 1.2));
    assertThat(reread(weighed, plan -> {})).isEqualTo(weighed);
    for (Consumer<ObjectNode> forgery :
        List.<Consumer<ObjectNode>>of(
            plan -> plan.remove("nodeWeights"),
            plan -> plan.putObject("nodeWeights"),
            plan -> plan.withObject("/unedited/nodeWeights").put("1", 100),
            plan -> plan.put("mu", 3.775))) {
      Design forged = reread(weighed, forgery.andThen(plan -> plan.put("checksum", "")));
      assertThat(ENTRAIN.plans().verify(cat, forged).failures())
          .extracting(Verification.Check::subject)
          .containsExactly(Verification.Subject.STABILITY);
    }
    assertThatThrownBy(() -> reread(weighed, plan -> plan.put("formatVersion", 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format version 3");

    Design equal = ENTRAIN.plans().design(cat, asOne(53, 1.25));
    assertThat(equal.mu().orElseThrow()).isBetween(3.625, 3.627);
    assertThat(json(equal).get("formatVersion").asInt()).isEqualTo(2);
  }

  @Test
  void clustersThatAreBalancedNeedNoEditThoughTheyCannotBeOne() throws IOException {
    Network twoSources = Fixtures.network("a>r b>r c>a d>b c>s d>s");
    Design shared = verified(twoSources, TWO_PAIRS);
    assertThat(shared.cost()).isPositive();
    assertThat(shared.alreadyProved()).hasValue(true);
    assertThat(shared.joiningNodes()).hasValue(0);
    assertThat(json(shared).get("formatVersion").asInt()).isEqualTo(3);
    assertThat(verified(twoSources, TWO_PAIRS.withSigma(4)).alreadyProved()).hasValue(false);

    Network unbalanced = Fixtures.network("a>r b>r c>a d>b c>s d>t");
    Design needed = verified(unbalanced, TWO_PAIRS);
    assertThat(needed.alreadyProved()).hasValue(false);
    ObjectNode claim = json(shared).withObject("/unedited");
    Design forged =
        reread(
            needed,
            plan ->
                plan.put("checksum", "")
                    .put("formatVersion", 3)
                    .put("alreadyProved", true)
                    .set("unedited", claim));
    assertThat(ENTRAIN.plans().verify(unbalanced, forged).failures())
        .singleElement()
        .satisfies(check -> assertThat(check.detail()).contains("not balanced"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "milp", "brute-force"})
  void aPrunedPlanThatMeetsTheBoundIsEverySolversAnswer(String solver) {
    Design design = verified(TWO_CHAINS, asOne(5, 5).withSolver(solver));
    assertThat(design.cost()).isEqualTo(1);
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
    assertThat(design.origin().options()).doesNotContainKey("claims-for");
  }

  @Test
  void theStructureAloneGetsThePositiveMuThatItHas() {
    Request alone = Request.ofClusters(List.of(names(1, 10))).withBalance(true).withMinTotal(0);
    assertThat(verified(followers(10, node -> node - 1), alone).mu().orElseThrow())
        .isBetween(0.999, 1.0);
  }

  @Test
  void anOptimumForEqualWeightsSaysSoAndNamesACheaperPlan() throws IOException {
    Network network = Fixtures.network("3>1 4>1 4>3 2 5");
    Request request = asOne(5, 5);
    Design pruned = verified(network, request);
    assertThat(pruned.cost()).isEqualTo(2);

    List<String> notices = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    Design exact =
        ENTRAIN.withListener(listener).plans().design(network, request.withSolver("milp"));
    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(exact.cost()).isEqualTo(3);
    assertThat(notices).singleElement().asString().contains("equal weights", "costs 2");
    assertThat(json(exact).at("/options/claims-for").asText()).isEqualTo("equal node weights");
    assertThat(json(exact).has("nodeWeights")).isFalse();
    assertThat(ENTRAIN.plans().verify(network, exact).checks())
        .anyMatch(check -> check.detail().contains("with equal weights on the nodes costs less"));

    assertThat(comparison(pruned, exact).agree()).isTrue();
    assertThat(comparison(pruned, exact).lowerBound()).hasValue(pruned.lowerBound());
    SolverComparison alike =
        ENTRAIN.comparisons().compare(network, request, List.of("greedy", "milp"));
    assertThat(alike.agree()).isTrue();
    assertThat(alike.equalWeightsOnly()).isTrue();
    assertThat(alike.bestCost()).hasValue(exact.cost());
  }

  @Test
  void anOptimumForEqualWeightsSaysSoWhereWeightsGiveItsGuarantee() {
    Design design =
        verified(
            followers(5, node -> node - 1), asOne(5, 3.6).withMinTotal(1.1).withSolver("milp"));
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
    assertThat(design.mu().orElseThrow()).isGreaterThan(1.4);
    assertThat(design.origin().options()).containsKey("claims-for");
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "milp", "brute-force"})
  void infeasibleSaysWhetherItNeedsEqualWeights(String solver) {
    Request fixed = asOne(5, 5).withRules(List.of(Rule.removeOnly())).withSolver(solver);
    assertThat(ENTRAIN.plans().design(TWO_CHAINS, fixed).clusters().get(0).reason())
        .startsWith("with equal weights on the nodes, ");
    // No link may be added to this chain, and none is needed.
    assertFree(followers(5, node -> node - 1), fixed, 1);
  }

  private static SolverComparison comparison(Design... designs) {
    return new SolverComparison(
        List.of(designs).stream()
            .map(design -> new SolverAnswer("", true, Optional.of(design), true, "", Duration.ZERO))
            .toList(),
        0);
  }

  private ObjectNode json(Design design) throws IOException {
    Path file = folder.resolve("plan.json");
    ENTRAIN.plans().write(design, file);
    return (ObjectNode) JSON.readTree(file.toFile());
  }

  private Design reread(Design design, Consumer<ObjectNode> change) throws IOException {
    ObjectNode plan = json(design);
    change.accept(plan);
    Path file = folder.resolve("changed.json");
    JSON.writeValue(file.toFile(), plan);
    return ENTRAIN.plans().read(file);
  }
}
