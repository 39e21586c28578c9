package io.entrain.solver.bruteforce.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Network;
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
}
