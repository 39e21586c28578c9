package io.entrain.benchmarks;

import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.solver.greedy.GreedySolver;
import io.entrain.solver.milp.MilpSolver;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cheapest plan for a cluster of five nodes and k̄ = 10. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class SolverBenchmark {
  @Param({"100", "1000", "10000", "40000"})
  public int nodes;

  @Param({"unit", "varied"})
  public String costs;

  private final Solver greedy = new GreedySolver();
  private final Solver milp = new MilpSolver();
  private final Options options = Options.parse("");
  private Problem problem;

  @Setup
  public void setUp() {
    problem =
        Problem.of(Workload.network(nodes), List.of("1", "2", "3", "4", "5"), 10)
            .withCosts(costs.equals("unit") ? LinkCosts.unit() : new VariedCosts());
  }

  @Benchmark
  public Solution greedy() {
    return greedy.solve(problem, options);
  }

  @Benchmark
  public Solution milp() {
    return milp.solve(problem, options);
  }

  /** A cost between 1 and 2 that differs from link to link, so every node must be looked at. */
  private static final class VariedCosts implements LinkCosts {
    @Override
    public double add(int source, int target) {
      long bits = ((long) source << 32 | target) * 0x9E3779B97F4A7C15L;
      bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
      return 1 + (bits >>> 11) * 0x1p-53;
    }

    @Override
    public double remove(int source, int target) {
      return add(/* source= */ target, /* target= */ source);
    }
  }
}
