package io.entrain.benchmarks;

import io.entrain.core.Network;
import io.entrain.simulation.internal.kernel.CompiledModel;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Layout;
import io.entrain.simulation.internal.kernel.Rows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One RK4 step of the whole network. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class KernelBenchmark {
  @Param({"1000", "100000"})
  public int nodes;

  @Param({"1", "2"})
  public int threads;

  private Integrator integrator;

  @Setup
  public void setUp() {
    Network network = Workload.network(nodes);
    Layout layout = new Layout(new Rows(Workload.rowStarts(network), Workload.successors(network)));
    CompiledModel chua = new CompiledModel(Workload.model("chua"));
    integrator = new Integrator(chua.equations(), layout, Workload.SIGMA, threads);
    double[] start = Workload.start(nodes);
    for (int i = 0; i < start.length; i++) {
      integrator.set(i / 3, i % 3, start[i]);
    }
  }

  @TearDown
  public void tearDown() {
    integrator.close();
  }

  @Benchmark
  public double step() {
    integrator.step(0, Workload.DT);
    return integrator.get(0, 0);
  }
}
