package io.entrain.solver.bruteforce.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solver;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.contract.SolverContract;
import io.entrain.core.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class BruteForceSolverTest implements SolverContract {
  @Override
  public Solver solver() {
    return new BruteForceSolver();
  }

  @Example
  void refusesALargeProblem() {
    Network network =
        Fixtures.network(IntStream.range(0, 25).mapToObj(i -> "n" + i).collect(joining(" ")));
    assertThatThrownBy(() -> solver().solve(Problem.of(network, List.of("n0", "n1"), 1)))
        .isInstanceOf(UnsupportedProblemException.class)
        .hasMessageContaining("at most 22");
  }

  @Example
  void refusesTooManyChoicesOfWeightsOrBalance() {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, 20).forEach(i -> builder.link("a", "n" + i, 1).link("b", "n" + i, 2));
    Network network = builder.build();
    Options options = Options.parse("brute-force");
    assertThatThrownBy(
            () ->
                solver()
                    .design(
                        DesignProblem.of(network, List.of(List.of("a", "b"))).withWeights(true),
                        options))
        .isInstanceOf(UnsupportedProblemException.class)
        .hasMessageContaining("at most 500,000 choices");
    assertThatThrownBy(
            () ->
                solver()
                    .design(
                        DesignProblem.of(network, List.of(List.of("a", "b"), List.of("n0", "n1")))
                            .withBalance(1),
                        options))
        .isInstanceOf(UnsupportedProblemException.class)
        .hasMessageContaining("at most 20,000,000 balanced networks");
  }
}
