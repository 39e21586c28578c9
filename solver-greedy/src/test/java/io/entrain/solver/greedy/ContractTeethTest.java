package io.entrain.solver.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Constraints;
import io.entrain.core.Feature;
import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.contract.Case;
import io.entrain.core.contract.SolverContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solvers with one deliberate fault each must fail the contract. */
class ContractTeethTest {
  private static final Solver GREEDY = new GreedySolver();

  private record Faulty(String description, Function<Problem, Solution> answer) implements Solver {
    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Set<Feature> features() {
      return GREEDY.features();
    }

    @Override
    public Solution solve(Problem problem, Options options) {
      return answer.apply(problem);
    }

    @Override
    public String toString() {
      return description;
    }
  }

  static Stream<Solver> wrongSolvers() {
    return Stream.of(
        new Faulty(
            "one successor short",
            p -> GREEDY.solve(p.withMinSuccessors(Math.max(0, p.minSuccessors() - 1)))),
        new Faulty(
            "one successor too many",
            p -> GREEDY.solve(p.withMinSuccessors(p.minSuccessors() + 1))),
        new Faulty("ignores costs", p -> GREEDY.solve(p.withCosts(LinkCosts.unit()))),
        new Faulty("ignores constraints", p -> GREEDY.solve(p.withConstraints(Constraints.NONE))),
        new Faulty("gives up", p -> Solution.infeasible()),
        new Faulty(
            "passes Algorithm 1 off as exact",
            p -> (p.features().isEmpty() ? new PaperSolver() : GREEDY).solve(p)));
  }

  @ParameterizedTest
  @MethodSource("wrongSolvers")
  void aWrongSolverFails(Solver solver) {
    assertThatThrownBy(() -> check(solver)).isInstanceOf(AssertionError.class);
  }

  @Test
  void theSameChecksPassARightSolver() {
    assertThat(check(GREEDY)).isEqualTo(800);
  }

  @Test
  void ignoringAnUndeclaredConstraintFails() {
    SolverContract contract =
        () ->
            new Faulty("drops the budget", p -> GREEDY.solve(p.withConstraints(Constraints.NONE)));
    assertThatThrownBy(contract::refusesWhatItDoesNotDeclare).isInstanceOf(AssertionError.class);
  }

  private static int check(Solver solver) {
    SolverContract contract = () -> solver;
    List<Case> cases = new ArrayList<>();
    JqwikSession.run("1", () -> contract.cases().sampleStream().limit(800).forEach(cases::add));
    cases.forEach(contract::everyPlanVerifies);
    cases.forEach(contract::agreesWithExhaustiveSearch);
    return cases.size();
  }
}
