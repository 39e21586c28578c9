package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Direction;
import io.entrain.core.Feature;
import io.entrain.core.Plan;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * What every solver must do. A test class inherits these properties by naming its solver:
 *
 * <pre>{@code
 * class MySolverTest implements SolverContract {
 *   public Solver solver() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 */
public interface SolverContract {
  /** Returns the solver under test. */
  Solver solver();

  @Provide
  default Arbitrary<Case> cases() {
    return Case.using(solver().features());
  }

  @Property(seed = "1", tries = 400)
  default void everyPlanVerifies(@ForAll("cases") Case given) {
    Problem problem = given.problem();
    Solution solution = solver().solve(problem);
    Plan plan = Plan.of(problem, solution);
    if (plan.status() != Status.INFEASIBLE) {
      assertThat(Verifier.verify(problem.network(), plan, problem.costs()).failures()).isEmpty();
    }
  }

  @Property(seed = "2", tries = 800)
  default void agreesWithExhaustiveSearch(@ForAll("cases") Case given) {
    Plan plan = plan(given.problem());
    double least = given.leastCost();
    assertThat(plan.status() == Status.INFEASIBLE)
        .as("infeasible")
        .isEqualTo(Double.isInfinite(least));
    if (solver().exact()) {
      assertThat(plan.status()).isNotEqualTo(Status.FEASIBLE);
    }
    if (plan.status() == Status.OPTIMAL) {
      assertSameCost(plan.cost(), least);
    } else if (plan.status() == Status.FEASIBLE) {
      assertThat(least)
          .isBetween(
              plan.clusters().get(0).lowerBound() - 1e-12 * plan.cost(), plan.cost() * (1 + 1e-12));
    }
  }

  @Property(seed = "3", tries = 100)
  default void namesAndRowOrderChangeNoCost(@ForAll("cases") Case given, @ForAll long naming) {
    if (solver().exact()) {
      assertSameCost(cost(given.renamed(naming)), cost(given));
    }
  }

  @Property(seed = "4", tries = 150)
  default void scalingCostsScalesTheOptimum(
      @ForAll("cases") Case given, @ForAll @IntRange(min = -9, max = 9) int power) {
    if (solver().exact()) {
      double factor = Math.pow(10, power);
      assertSameCost(cost(given.scaled(factor)), factor * cost(given));
    }
  }

  @Property(seed = "5", tries = 100)
  default void costNeverFallsAsTheDegreeGrows(@ForAll("cases") Case given) {
    if (solver().exact()) {
      assertThat(cost(given.withMinSuccessors(given.minSuccessors() + 1)))
          .isGreaterThanOrEqualTo(cost(given) * (1 - 1e-12));
    }
  }

  @Property(seed = "6", tries = 100)
  default void solvingARewiredNetworkAgainCostsNothing(@ForAll("cases") Case given) {
    Problem problem = given.problem();
    Plan plan = plan(problem);
    if (plan.status() != Status.INFEASIBLE && solver().exact()) {
      Problem again =
          Problem.of(
                  plan.apply(problem.network()),
                  plan.clusters().get(0).nodes(),
                  problem.minSuccessors())
              .withCosts(problem.costs())
              .withConstraints(problem.constraints())
              .withInternal(problem.internal());
      assertThat(plan(again).status()).isEqualTo(Status.OPTIMAL);
      assertThat(plan(again).cost()).isZero();
    }
  }

  @Property(seed = "7", tries = 100)
  default void keepingInternalLinksNeverCostsMore(@ForAll("cases") Case given) {
    if (solver().exact() && solver().features().contains(Feature.KEEP_INTERNAL)) {
      Set<Feature> features = new HashSet<>(given.features());
      features.remove(Feature.KEEP_INTERNAL);
      double removing = cost(given.withFeatures(Set.copyOf(features)));
      features.add(Feature.KEEP_INTERNAL);
      assertThat(cost(given.withFeatures(features))).isLessThanOrEqualTo(removing * (1 + 1e-12));
    }
  }

  @Example
  default void refusesWhatItDoesNotDeclare() {
    List<Case.Entry> locked =
        List.of(new Case.Entry(0, 2, true, 1, true), new Case.Entry(0, 3, false, 1, true));
    for (Feature feature : Feature.values()) {
      if (!solver().features().contains(feature)) {
        Problem problem =
            new Case(2, 3, 1, locked, 1, true, Set.of(feature), 3, 3, Direction.LISTENS, 0, 1)
                .problem();
        assertThatThrownBy(() -> solver().solve(problem))
            .isInstanceOf(UnsupportedProblemException.class)
            .hasMessageContaining(feature.flag());
      }
    }
  }

  private Plan plan(Problem problem) {
    return Plan.of(problem, solver().solve(problem));
  }

  private double cost(Case given) {
    Plan plan = plan(given.problem());
    return plan.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : plan.cost();
  }

  private static void assertSameCost(double actual, double expected) {
    assertThat(actual).isBetween(expected * (1 - 1e-12), expected * (1 + 1e-12));
  }
}
