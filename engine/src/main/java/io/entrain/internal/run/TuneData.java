package io.entrain.internal.run;

import io.entrain.TuneResult;
import io.entrain.core.Design;
import io.entrain.simulation.SimulationSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A search's result as plain values. */
public record TuneData(
    Design design,
    String family,
    Optional<String> shortfall,
    List<Double> errors,
    long firstSeed,
    SimulationSettings worstRun,
    OptionalDouble tolerance,
    OptionalDouble budget,
    boolean apart,
    List<Tried> curve,
    Optional<Tried> proved,
    int simulations,
    boolean cutShort)
    implements TuneResult {

  /** A point of the curve. */
  public record Tried(double cost, double error, boolean merged, String family) implements Point {}
}
