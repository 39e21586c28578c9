package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Verification.Subject;
import io.entrain.core.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private final Network network = Fixtures.paper20();
  private final Problem problem = Problem.of(network, List.of("1", "4", "16"), 3);
  private final Plan plan = Plan.of(problem, Solution.optimal(nodes("3", "6", "8")));

  @Test
  void findsTheCertificateOfAnOptimalPlan() {
    assertThat(plan.clusters().get(0).lambda()).hasValue(1);
    assertThat(plan.clusters().get(0).lowerBound()).isEqualTo(7);
    assertThat(failures(plan)).isEmpty();
  }

  @Test
  void rejectsEveryChangeOfOneLink() {
    for (String source : network.names()) {
      for (String target : network.names()) {
        Link link = new Link(source, target);
        assertThat(failures(withEdits(toggled(plan.added(), link), plan.removed(), 7)))
            .containsExactly(Subject.STRUCTURE);
        assertThat(failures(withEdits(plan.added(), toggled(plan.removed(), link), 7)))
            .containsExactly(Subject.STRUCTURE);
      }
    }
  }

  @Test
  void rejectsAChangedCost() {
    for (double cost : new double[] {6, 7.000001, Double.NaN}) {
      assertThat(failures(withEdits(plan.added(), plan.removed(), cost)))
          .containsExactly(Subject.COST);
    }
  }

  @Test
  void rejectsAFalseClaimOfOptimality() {
    assertThat(failures(Plan.of(problem, Solution.optimal(nodes("2", "3", "8")))))
        .containsExactly(Subject.OPTIMALITY);
    assertThat(failures(Plan.of(problem, Solution.feasible(nodes("2", "3", "8"), 0)))).isEmpty();
  }

  @Test
  void rejectsTooFewSuccessorsAndBrokenConstraints() {
    assertThat(failures(Plan.of(problem, Solution.feasible(nodes("3", "8"), 0))))
        .containsExactly(Subject.STRUCTURE);
    Constraints none = Constraints.NONE;
    for (Constraints broken :
        List.of(
            none.withAddOnly(),
            none.withRemoveOnly(),
            none.withMaxSuccessors(2),
            none.withMaxEditsPerNode(3),
            none.withProtectedLinks(List.of(new Link("1", "10"))),
            none.withForbiddenLinks(List.of(new Link("1", "8"))))) {
      Plan forced =
          Plan.of(problem.withConstraints(broken), Solution.feasible(nodes("3", "6", "8"), 0));
      assertThat(failures(forced)).containsExactly(Subject.STRUCTURE);
    }
  }

  @Test
  void rejectsAnotherNetworkOfTheSameSize() {
    Network other = network.rewire(List.of(new Link("20", "12")), List.of(new Link("20", "11")));
    assertThat(Verifier.verify(other, plan, LinkCosts.unit()).failures())
        .singleElement()
        .satisfies(check -> assertThat(check.detail()).contains("another network"));
    assertThatThrownBy(() -> plan.apply(other)).isInstanceOf(InputException.class);
  }

  private int[] nodes(String... names) {
    return Stream.of(names).mapToInt(network::node).toArray();
  }

  private List<Subject> failures(Plan candidate) {
    return Verifier.verify(network, candidate, LinkCosts.unit()).failures().stream()
        .map(Verification.Check::subject)
        .toList();
  }

  private Plan withEdits(List<Link> added, List<Link> removed, double cost) {
    return new Plan(
        plan.status(),
        cost,
        added,
        removed,
        plan.clusters(),
        plan.internal(),
        plan.constraints(),
        plan.dynamics(),
        plan.origin());
  }

  private static List<Link> toggled(List<Link> links, Link link) {
    List<Link> changed = new ArrayList<>(links);
    if (!changed.remove(link)) {
      changed.add(link);
    }
    return changed;
  }
}
