package io.entrain.benchmarks;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.io.ReadOptions;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole design for several clusters, from the loaded network to the checked plan. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class BalancedBenchmark {
  @Param("examples/balanced/links.csv")
  public String links;

  @Param("examples/balanced/clusters.csv")
  public String clusters;

  @Param("2")
  public double sigma;

  @Param({"false", "true"})
  public boolean balanced;

  private final Entrain entrain = Entrain.create();
  private Network network;
  private Request request;

  @Setup
  public void setUp() {
    ReadOptions drives = ReadOptions.defaults().withDirection(Direction.DRIVES);
    network = entrain.read(Path.of(links), drives).network();
    request =
        Request.ofClusters(entrain.networks().readClusters(Path.of(clusters), network, drives))
            .withSigma(sigma)
            .withBalance(balanced);
  }

  @Benchmark
  public Design design() {
    return entrain.plans().design(network, request);
  }
}
