package io.entrain.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.Verification;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.OptionalDouble;

/** A run's result as plain values. */
public record RunData(
    Design design,
    Verification verification,
    SimulationResult controlled,
    SimulationResult uncontrolled,
    List<Cost> costCurve,
    List<Errors> errorCurve,
    double tolerance)
    implements RunResult {
  /** A point of the cost curve. */
  public record Cost(int cluster, double least, OptionalDouble cost, OptionalDouble sigmaAbove)
      implements CostPoint {}

  /** A point of the error curve. */
  public record Errors(
      double scale,
      OptionalDouble controlled,
      OptionalDouble uncontrolled,
      OptionalDouble coupledError,
      OptionalDouble errorBound)
      implements ErrorPoint {}
}
