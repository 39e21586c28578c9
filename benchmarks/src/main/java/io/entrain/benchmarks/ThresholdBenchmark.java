package io.entrain.benchmarks;

import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.io.internal.model.ModelFile;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.internal.ThresholdSearch;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The search for q̄ and the check of its certificate, for a built-in model or a file. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class ThresholdBenchmark {
  @Param({"chua", "lorenz", "rossler"})
  public String model;

  @Param({"DIAGONAL", "FULL"})
  public LyapunovForm form;

  private NodeModel equations;

  @Setup
  public void setUp() {
    equations = model.endsWith(".toml") ? ModelFile.read(Path.of(model)) : Workload.model(model);
  }

  @Benchmark
  public StabilityCertificate find() {
    return ThresholdSearch.find(equations, form, false).bracket().orElseThrow().certificate();
  }
}
