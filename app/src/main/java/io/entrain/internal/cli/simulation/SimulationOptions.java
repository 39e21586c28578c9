package io.entrain.internal.cli.simulation;

import io.entrain.internal.cli.frame.Heading;
import io.entrain.simulation.SimulationSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that steer the integration. */
@Heading("Simulation")
public final class SimulationOptions {
  @Option(
      names = "--time",
      paramLabel = "T",
      description = "How long to integrate (default: until the verdict is clear).")
  @Nullable Double time;

  @Option(
      names = "--dt",
      paramLabel = "STEP",
      description = "Take classical RK4 steps of this size (default: control the error).")
  @Nullable Double dt;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random starts (default: 1).")
  long seed = 1;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Integrate an ensemble of so many starts (default: 1).")
  Integer runs = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all cores).")
  @Nullable Integer threads;

  @Option(
      names = "--no-exponent",
      description = "Do not measure stability; the error alone decides.")
  boolean noExponent;

  @Option(
      names = "--tolerance",
      paramLabel = "R",
      description =
          "The relative error that counts as synchronized in an imperfect network (default: 0.05).")
  @Nullable Double tolerance;

  public SimulationSettings settings() {
    SimulationSettings settings =
        SimulationSettings.defaults().withSeed(seed).withRuns(runs).withExponent(!noExponent);
    settings = time == null ? settings : settings.withTime(time);
    settings = dt == null ? settings : settings.withDt(dt);
    settings = tolerance == null ? settings : settings.withTolerance(tolerance);
    return threads == null ? settings : settings.withThreads(threads);
  }
}
