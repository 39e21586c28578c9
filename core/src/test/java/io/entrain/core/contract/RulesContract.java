package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The part of {@link SolverContract} that is about {@link Solver#supportedRules} and {@link
 * Solver#supportsCost}. A solver must take each rule and cost that it declares for some goal, and
 * refuse the others by name. It may decline a combination; what it does answer must be true.
 */
public interface RulesContract {
  /** Returns the solver under test. */
  Solver solver();

  /** Returns cases with the rules and costs that the solver declares, if there are any. */
  @Provide
  default Arbitrary<Optional<DesignCase>> ruledCases() {
    List<Extra> possible =
        Stream.of(Extra.values())
            .filter(extra -> extra.takenBy(solver()) || extra.pricesLinks())
            .toList();
    return declared().isEmpty()
        ? Arbitraries.just(Optional.empty())
        : DesignCase.of(possible, solver().features()).map(Optional::of);
  }

  @Property(seed = "31", tries = 300)
  default void rulesAndCostsAgreeWithTryingAllTables(
      @ForAll("ruledCases") Optional<DesignCase> given) {
    given.ifPresent(this::answersTruly);
  }

  @Example
  default void takesTheRulesAndCostsThatItDeclares() {
    // A false claim of convexity may be found out, and the problem refused for it.
    for (Extra extra : declared().stream().filter(one -> one != Extra.FALSELY_CONVEX).toList()) {
      List<Boolean> taken = alone(extra).map(this::answersTruly).toList();
      assertThat(taken.isEmpty() || taken.contains(true)).as("it takes %s", extra).isTrue();
    }
  }

  @Example
  default void refusesTheOtherRulesAndCostsByName() {
    Solver solver = solver();
    List<Consumer<DesignProblem>> entries = new ArrayList<>(List.of(solver::requireSupported));
    // A solver from before rules and costs were declared can only rely on its caller to ask.
    if (!declared().isEmpty()) {
      entries.add(problem -> solver.design(problem, Options.parse("solver")));
    }
    for (Extra extra : Extra.values()) {
      for (DesignCase given : alone(extra).filter(any -> !extra.takenBy(solver)).toList()) {
        for (Consumer<DesignProblem> entry : entries) {
          assertThatThrownBy(() -> entry.accept(given.problem()))
              .isInstanceOfSatisfying(
                  UnsupportedProblemException.class,
                  refusal -> assertThat(refusal.commandLineMessage()).contains(extra.word()));
        }
      }
    }
  }

  private List<Extra> declared() {
    return Stream.of(Extra.values()).filter(extra -> extra.takenBy(solver())).toList();
  }

  /**
   * Returns a pair that needs an edit, under one rule or cost, for each goal that the solver has.
   */
  private Stream<DesignCase> alone(Extra extra) {
    List<DesignCase.Entry> links =
        List.of(
            new DesignCase.Entry(0, 2, 1, 1, 1, false), new DesignCase.Entry(0, 1, 1, 2, 3, false));
    return Stream.of(0, 1, 2, 3)
        .map(n -> new DesignCase.Goal(n % 2 == 1, n >= 2, 0, Double.POSITIVE_INFINITY))
        .filter(goal -> goal.weighted() ? solver().supportsWeights() : !extra.pricesLinks())
        .filter(goal -> !goal.balanced() || solver().supportsBalance())
        .map(goal -> new DesignCase(List.of(2), 2, goal, Set.of(), links, Direction.LISTENS))
        .map(given -> given.with(Map.of(extra, extra.amounts.get(0))))
        .filter(DesignCase::wellPosed);
  }

  /** Returns false if the solver gave no answer, and had the right. */
  private boolean answersTruly(DesignCase given) {
    DesignProblem problem = given.problem();
    boolean needsMu = problem.balanced() && !problem.structureAlone();
    boolean deceived = problem.weighted() && given.has(Extra.FALSELY_CONVEX);
    Design design;
    try {
      design = Verifier.certify(problem, solver().design(problem, Options.parse("solver")));
    } catch (UnsupportedProblemException e) {
      return false;
    } catch (NoAnswerException | InputException e) {
      if (deceived || (needsMu && e instanceof NoAnswerException)) {
        return false;
      }
      throw e;
    }
    RawTables tables = new RawTables(given, given.goal.least());
    if (design.status() == Status.INFEASIBLE) {
      assertThat(tables.leastCost())
          .as("the cost of a plan that is said not to exist")
          .isInfinite();
      return true;
    }
    Verification checks = Verifier.verify(problem.network(), design, problem.editCosts());
    // A solver may believe a false claim of convexity, but then the verifier must not.
    if (deceived && !provesOptimality(checks)) {
      return true;
    }
    assertThat(checks.failures()).isEmpty();
    double[][] plan = tables.after(problem, design);
    // With weights, a curve or a μ is only met to so many digits.
    double slack = problem.weighted() ? 1e-6 * (1 + design.cost()) : 0;
    Bracket.exactly(design.cost()).widened(slack).assertMeets(Bracket.exactly(tables.cost(plan)));
    Bracket found = Bracket.of(design).widened(slack);
    found.assertAtMost(Bracket.exactly(tables.leastCostAround(plan)));
    if (solver().exact() && !needsMu && given.extras.keySet().stream().allMatch(Extra::convex)) {
      assertThat(found.low())
          .as("the bound of an exact solver")
          .isGreaterThanOrEqualTo(design.cost() - 2 * slack);
    }
    return true;
  }

  private static boolean provesOptimality(Verification checks) {
    return checks.valid()
        && checks.checks().stream()
            .filter(check -> check.subject() == Verification.Subject.OPTIMALITY)
            .allMatch(check -> check.outcome() == Verification.Outcome.PASSED);
  }
}
