package io.entrain.benchmarks;

import io.entrain.core.CoupledSystem;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.kernel.Subnetwork;
import io.entrain.simulation.internal.ode.Stepper;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One RK4 step of the whole network, among as many as a run takes between two looks. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class KernelBenchmark {
  private static final int STEPS = 8;

  @Param({"1000", "100000"})
  public int nodes;

  @Param({"1", "2"})
  public int threads;

  @Param("false")
  public boolean weighted;

  private NetworkEquation equation;
  private Stepper stepper;
  private double[] state;

  @Setup
  public void setUp() {
    CoupledSystem system =
        CoupledSystem.of(Workload.network(nodes, weighted), Workload.model("chua"), Workload.SIGMA)
            .withWeights(weighted);
    equation =
        new Subnetwork(system, List.of(), SimulationSettings.Scope.NETWORK)
            .equation(1, 0, threads, false);
    stepper = equation.stepper(Workload.DT, 1);
    state = equation.newState();
    double[] start = Workload.start(nodes);
    for (int i = 0; i < start.length; i++) {
      state[equation.index(i / 3, i % 3)] = start[i];
    }
  }

  @TearDown
  public void tearDown() {
    equation.close();
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public double[] step() {
    stepper.advance(state, 0, 0, Workload.DT, STEPS);
    return state;
  }
}
