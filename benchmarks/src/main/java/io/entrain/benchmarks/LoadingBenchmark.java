package io.entrain.benchmarks;

import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.FormatsModule;
import io.entrain.io.internal.NetworkReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reading an edge list whose links come in no order. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class LoadingBenchmark {
  @Param({"10000", "100000"})
  public int nodes;

  private final NetworkReader reader = new NetworkReader(FormatsModule.builtIn());
  private Path file;

  @Setup
  public void setUp() throws IOException {
    file = Files.createTempFile("entrain-links", ".txt");
    Workload.writeShuffled(nodes, file);
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public NetworkFile read() {
    return reader.read(file, ReadOptions.defaults());
  }
}
