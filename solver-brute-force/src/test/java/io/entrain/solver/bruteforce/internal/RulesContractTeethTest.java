package io.entrain.solver.bruteforce.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.EditCost;
import io.entrain.core.Feature;
import io.entrain.core.JointSolver;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Solver;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.contract.RulesContract;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solvers that say they take every rule and cost, and solve another problem, must fail. */
class RulesContractTeethTest {
  private static final Solver RIGHT = new BruteForceSolver();

  private record Faulty(String description, UnaryOperator<DesignProblem> misreading)
      implements JointSolver {
    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Set<Feature> features() {
      return RIGHT.features();
    }

    @Override
    public Set<String> supportedRules() {
      return RIGHT.supportedRules();
    }

    @Override
    public boolean supportsWeights() {
      return true;
    }

    @Override
    public boolean supportsBalance() {
      return true;
    }

    @Override
    public boolean supportsCost(EditCost cost) {
      return true;
    }

    @Override
    public DesignSolution design(DesignProblem problem, Options options) {
      return RIGHT.design(misreading.apply(problem), options);
    }

    @Override
    public String toString() {
      return description;
    }
  }

  static Stream<Solver> wrongSolvers() {
    return Stream.of(
        replacing(Rule.of("symmetric", false)),
        replacing(Rule.of("equitable", false)),
        replacing(Rule.maxInflow(99)),
        replacing(Rule.maxInflow(0)),
        replacing(Rule.maxChange(99)),
        replacing(Rule.range(99)),
        dropping("link charges", EditCost.LinkCharge.class::isInstance),
        dropping("node charges", EditCost.NodeCharge.class::isInstance),
        new Faulty(
            "takes a curve for a line",
            problem ->
                problem.withCosts(
                    problem.editCosts().stream()
                        .map(
                            cost ->
                                cost instanceof EditCost.Power power && power.convex()
                                    ? EditCost.linear(power.prices())
                                    : cost)
                        .toList())));
  }

  @ParameterizedTest
  @MethodSource("wrongSolvers")
  void aWrongSolverFails(Solver solver) {
    RulesContract contract = () -> solver;
    assertThatThrownBy(
            () ->
                JqwikSession.run(
                    "1",
                    () ->
                        contract
                            .ruledCases()
                            .sampleStream()
                            .limit(2000)
                            .forEach(contract::rulesAndCostsAgreeWithTryingAllTables)))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void decliningWhatItDeclaresFails() {
    RulesContract contract =
        () ->
            new Faulty(
                "declines",
                problem -> {
                  if (problem.symmetric()) {
                    throw new UnsupportedProblemException("not today");
                  }
                  return problem;
                });
    assertThatThrownBy(contract::takesTheRulesAndCostsThatItDeclares)
        .hasMessageContaining("SYMMETRIC");
  }

  private static Solver replacing(Rule wrong) {
    return new Faulty(
        "reads " + wrong,
        problem ->
            problem.rules().stream().anyMatch(rule -> rule.name().equals(wrong.name()))
                ? problem.withRules(List.of(wrong))
                : problem);
  }

  private static Solver dropping(String what, Predicate<EditCost> dropped) {
    return new Faulty(
        "ignores " + what,
        problem ->
            problem.withCosts(problem.editCosts().stream().filter(dropped.negate()).toList()));
  }
}
