package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Feature;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The part of {@link SolverContract} that is about weights and balance. A solver must refuse what
 * it does not declare. Of the rest, every design must verify, and every claim must be true. For
 * balance even an exact solver may leave a gap, and may give up where μ or a constraint binds.
 */
public interface DesignContract extends RulesContract {
  @Override
  Solver solver();

  @Provide
  default Arbitrary<DesignCase> weightedCases() {
    return DesignCase.of(true, false, solver());
  }

  @Provide
  default Arbitrary<DesignCase> balancedCases() {
    return DesignCase.of(false, true, solver());
  }

  @Provide
  default Arbitrary<DesignCase> weightedBalancedCases() {
    return DesignCase.of(true, true, solver());
  }

  @Property(seed = "21", tries = 120)
  default void sharedWeightsCostWhatDualitySays(@ForAll("weightedCases") DesignCase given) {
    designOrRefusal(given)
        .ifPresent(
            found -> found.assertMeets(Bracket.exactly(new Optima(given).ofSharedWeights())));
  }

  @Property(seed = "22", tries = 30)
  default void weightsOfZeroAndOneCostWhatLinksDo(@ForAll("weightedCases") DesignCase given) {
    double degree = Math.ceil(given.goal.least()) % 5;
    designOrRefusal(given.binary(true, degree))
        .ifPresent(
            found -> found.assertMeets(designOrRefusal(given.binary(false, degree)).orElseThrow()));
  }

  @Property(seed = "23", tries = 70)
  default void balanceAgreesWithExhaustiveSearch(@ForAll("balancedCases") DesignCase given) {
    Optima optima = new Optima(given);
    balance(given, optima::ofBalancedLinks)
        .ifPresent(
            found ->
                found.assertMeets(Bracket.exactly(optima.ofBalancedLinks(given.goal.least()))));
  }

  @Property(seed = "24", tries = 30)
  default void balancedWeightsCostWhatDualitySaysOfAPairAndNoMoreThanLinks(
      @ForAll("weightedBalancedCases") DesignCase given) {
    if (given.inside() == 2) {
      Optima optima = new Optima(given);
      // A solver may aim a little above the least μ, so that it can be proved.
      Bracket optimum = Bracket.exactly(optima.ofABalancedPair(given.goal.least())).widened(1e-6);
      balance(given, optima::ofABalancedPair).ifPresent(found -> found.assertMeets(optimum));
    } else {
      double ofLinks =
          new Optima(given.binary(false, given.goal.least())).ofBalancedLinks(given.goal.least());
      // No closed form says whether μ binds, so giving up is allowed.
      balance(given.binary(true, given.goal.least()), mu -> mu)
          .ifPresent(found -> found.assertAtMost(Bracket.exactly(ofLinks)));
    }
  }

  @Example
  default void refusesUndeclaredFeaturesWithWeightsOrBalanceToo() {
    List<DesignCase.Entry> locked =
        List.of(
            new DesignCase.Entry(0, 2, 1, 1, 1, true), new DesignCase.Entry(1, 2, 1, 1, 1, true));
    for (Feature feature :
        List.of(
            Feature.KEEP_INTERNAL,
            Feature.PROTECTED_LINKS,
            Feature.FORBIDDEN_LINKS,
            Feature.ADD_ONLY,
            Feature.REMOVE_ONLY)) {
      for (boolean weighted : List.of(true, false)) {
        DesignCase.Goal goal =
            new DesignCase.Goal(weighted, !weighted, 0.5, Double.POSITIVE_INFINITY);
        DesignCase given =
            new DesignCase(List.of(2), 2, goal, Set.of(feature), locked, Direction.LISTENS);
        designOrRefusal(given).ifPresent(found -> found.assertMeets(Bracket.exactly(0)));
      }
    }
  }

  /** Also accepts giving up, unless the cheapest balance, which is that for any μ, would do. */
  private Optional<Bracket> balance(DesignCase given, DoubleUnaryOperator optimumForMu) {
    try {
      return designOrRefusal(given);
    } catch (NoAnswerException | UnsupportedProblemException e) {
      if (given.features.isEmpty()
          && given.extras.isEmpty()
          && Double.isInfinite(given.goal.ceiling())) {
        double optimum = optimumForMu.applyAsDouble(given.goal.least());
        assertThat(Double.isInfinite(optimum) || optimum > optimumForMu.applyAsDouble(-1e3))
            .as("a reason to give up with %s", e)
            .isTrue();
      }
      return Optional.empty();
    }
  }

  /** Returns where a verified design puts the optimum, or nothing after a refusal that was due. */
  private Optional<Bracket> designOrRefusal(DesignCase given) {
    Solver solver = solver();
    DesignProblem problem = given.problem();
    Options options = Options.parse("solver");
    if ((problem.weighted() && !solver.supportsWeights())
        || (problem.balanced() && !solver.supportsBalance())
        || !solver.features().containsAll(problem.features())) {
      assertThatThrownBy(() -> solver.design(problem, options))
          .isInstanceOf(UnsupportedProblemException.class);
      return Optional.empty();
    }
    Design design = Verifier.certify(problem, solver.design(problem, options));
    if (design.status() != Status.INFEASIBLE) {
      assertThat(Verifier.verify(problem.network(), design, problem.costs()).failures()).isEmpty();
    }
    if (solver.exact() && !problem.balanced()) {
      assertThat(design.status())
          .as("the status from an exact solver")
          .isNotEqualTo(Status.FEASIBLE);
    }
    return Optional.of(Bracket.of(design));
  }
}
