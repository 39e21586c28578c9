package io.entrain.solver.milp.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Status;
import io.entrain.core.Verifier;
import io.entrain.core.testing.Fixtures;
import io.entrain.solver.milp.MilpSolver;
import io.entrain.solver.milp.internal.program.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With no outside node, the eigenvalues of one cluster add up to its total weight. */
class CutsTest {
  private static final Options UNLIMITED = Options.parse("milp");
  private static final DesignProblem TRIO =
      DesignProblem.of(Fixtures.network("a b c"), List.of(List.of("a", "b", "c")));

  @Test
  void weightsCloseInOnACurvedOptimum() {
    Design design = design(TRIO.withWeights(true).withBalance(0.7), UNLIMITED);
    assertThat(design.cost()).isBetween(1.4, 1.4 + 1e-7);
    assertThat(design.lowerBound()).isBetween(1.4 - 1e-7, 1.4 + 1e-8);
  }

  @Test
  void anEigenvalueThatOnlyEqualsTheThresholdWillNotDo() {
    // Three links give μ = 1.5 at best, as a cycle, and all six give 3.
    assertThat(design(TRIO.withBalance(1.499), UNLIMITED).cost()).isEqualTo(3);
    assertThat(design(TRIO.withBalance(1.5), UNLIMITED).cost()).isGreaterThan(3);
    assertThat(design(TRIO.withBalance(Math.nextUp(3.0)), UNLIMITED).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void theMeanEigenvalueIsTheInflowPlusAShareOfTheInternalLinks() {
    // The links from x give the eigenvalues 1 and 1. A cycle adds 1.5 to each.
    DesignProblem problem =
        DesignProblem.of(
                Fixtures.network("a>b b>c c>a a>x b>x c>x x>a"), List.of(List.of("a", "b", "c")))
            .withBalance(2.6);
    BalanceTable table = BalanceTable.of(problem, Deadline.after(Optional.empty())).orElseThrow();
    Cut mean = Cut.ofMeans(table).get(0);
    assertThat(mean.value(table.weight) / mean.divisor()).isEqualTo(2.5);
    assertThat(mean.leastWholeValue()).isEqualTo(6);
  }

  @Test
  void improvesOnAStartAndFallsBackOnIt() {
    List<Edit> complete =
        IntStream.range(0, 9)
            .filter(i -> i / 3 != i % 3)
            .mapToObj(i -> TRIO.edit(i / 3, i % 3, 1))
            .toList();
    DesignProblem problem = TRIO.withBalance(1.2);
    Options hurried = UNLIMITED.withTimeLimit(Duration.ofNanos(1));
    assertThat(design(problem.withStart(complete), UNLIMITED))
        .returns(Status.OPTIMAL, Design::status)
        .returns(3.0, Design::cost);
    assertThat(design(problem.withStart(complete), hurried))
        .returns(Status.FEASIBLE, Design::status)
        .returns(6.0, Design::cost);
    assertThatThrownBy(() -> design(problem, hurried)).isInstanceOf(NoAnswerException.class);
  }

  @Test
  void ignoresAStartThatFallsShort() {
    assertThat(design(TRIO.withBalance(1.2).withStart(List.of()), UNLIMITED).cost()).isEqualTo(3);
  }

  private static Design design(DesignProblem problem, Options options) {
    Design design = Verifier.certify(problem, new MilpSolver().design(problem, options));
    if (design.status() != Status.INFEASIBLE) {
      assertThat(Verifier.verify(problem.network(), design, problem.costs()).failures()).isEmpty();
    }
    return design;
  }
}
