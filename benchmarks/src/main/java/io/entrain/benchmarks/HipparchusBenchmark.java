package io.entrain.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step of the whole network by Hipparchus's classical Runge-Kutta integrator. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class HipparchusBenchmark {
  private static final int STEPS = 20;

  @Param({"1000", "100000"})
  public int nodes;

  private HipparchusChua equation;
  private double[] state;

  @Setup
  public void setUp() {
    equation = new HipparchusChua(Workload.network(nodes));
    state = Workload.start(nodes);
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public double[] step() {
    state = equation.advance(state, STEPS);
    return state;
  }
}
