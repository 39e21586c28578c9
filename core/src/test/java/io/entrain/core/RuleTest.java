package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.internal.problem.Restrictions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuleTest {
  private static final Network NETWORK =
      Network.builder(Direction.LISTENS)
          .link("a", "p", 2)
          .link("b", "p", 1)
          .link("a", "q", 3)
          .link("b", "q", 0)
          .node("r")
          .build();
  private static final DesignProblem WEIGHTED =
      DesignProblem.of(NETWORK, List.of(List.of("a", "b"))).withWeights(true);

  @Test
  void aRuleIsMadeAgainFromItsNameAndValue() {
    List<Link> links = List.of(new Link("b", "p"), new Link("a", "p"));
    List<Rule> all =
        List.of(
            Rule.protect(links),
            Rule.forbid(links),
            Rule.addOnly(),
            Rule.removeOnly(),
            Rule.maxSuccessors(2),
            Rule.maxEditsPerNode(3),
            Rule.maxWeight(0.5),
            Rule.existingOnly(),
            Rule.maxChange(0.5),
            Rule.range(2),
            Rule.maxInflow(4),
            Rule.symmetric(),
            Rule.equitable());
    assertThat(all).map(Rule::name).isEqualTo(Restrictions.NAMES);
    assertThat(all)
        .allSatisfy(rule -> assertThat(Rule.of(rule.name(), rule.value())).isEqualTo(rule));
    assertThat(all).map(Rule::description).doesNotHaveDuplicates();
  }

  @Test
  void anUnknownNameOrAWrongValueIsRefused() {
    assertThatThrownBy(() -> Rule.of("symmetrical", true))
        .hasMessageContaining("no rule 'symmetrical'");
    assertThatThrownBy(() -> Rule.of("add-only", 1))
        .hasMessage("the rule add-only must be true or false");
    assertThatThrownBy(() -> Rule.of("max-successors", 1.5)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> Rule.maxEditsPerNode(-1)).hasMessageContaining("0 or more, not -1");
    assertThatThrownBy(() -> Rule.of("protect", List.of("a")))
        .hasMessageContaining("list of links");
  }

  @Test
  void rulesAddUpInAnyOrderAndConstraintsReplaceOnlyTheirOwn() {
    DesignProblem ruled =
        WEIGHTED
            .withRules(List.of(Rule.existingOnly(), Rule.addOnly()))
            .withMaxWeight(9)
            .withMaxWeight(4);
    assertThat(ruled.rules())
        .containsExactly(Rule.addOnly(), Rule.maxWeight(4), Rule.existingOnly());
    assertThat(ruled.constraints()).isEqualTo(Constraints.NONE.withAddOnly());
    assertThat(ruled.withConstraints(Constraints.NONE).rules())
        .containsExactly(Rule.maxWeight(4), Rule.existingOnly());
    assertThat(ruled.withRules(List.of(Rule.of("add-only", false))).features()).isEmpty();
  }

  @Test
  void onlyALinkWithWeightExists() {
    DesignProblem ruled = WEIGHTED.withRules(List.of(Rule.existingOnly()));
    int b = NETWORK.node("b");
    assertThat(ruled.highest(b, NETWORK.node("p"))).isInfinite();
    assertThat(ruled.highest(b, NETWORK.node("q"))).isZero();
    assertThat(ruled.highest(b, NETWORK.node("r"))).isZero();
    assertThat(ruled.withWeights(false).highest(b, NETWORK.node("q"))).isOne();
  }

  @Test
  void aPlanThatCreatesALinkIsRejectedAndAnInfeasibleOneBlamesTheRule() {
    DesignProblem ruled = WEIGHTED.withRules(List.of(Rule.existingOnly()));
    List<Edit> edits = ruled.share(0, new int[] {NETWORK.node("q")}, new double[] {3});
    Design wrong = Verifier.certify(ruled, DesignSolution.feasible(edits, 0));
    assertThat(Verifier.verify(NETWORK, wrong, LinkCosts.unit()).failures())
        .singleElement()
        .asString()
        .contains("adds b -> q");
    assertThat(
            Verifier.certify(ruled.withMinTotal(3).withMaxWeight(2), DesignSolution.infeasible())
                .clusters()
                .get(0)
                .reason())
        .contains("--max-weight with --existing-only leaves it only 2");
  }

  @Test
  void theOlderWaysRefuseANewRuleByName() {
    DesignProblem ruled = WEIGHTED.withWeights(false).withRules(List.of(Rule.existingOnly()));
    Set<Feature> all = EnumSet.allOf(Feature.class);
    assertThatThrownBy(() -> ruled.requireOnly(all))
        .hasMessage("it does not support Rule.existingOnly");
    assertThatThrownBy(() -> ruled.part(0).requireOnly(all))
        .hasMessage("it does not support Rule.existingOnly");
    WEIGHTED.withMaxWeight(1).requireOnly(Set.of());
  }
}
