package io.entrain.simulation.internal.verdict;

import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.internal.run.ClusterMeasures;
import io.entrain.simulation.internal.run.Exponent;
import java.util.Optional;

/**
 * How one cluster fared in one run.
 *
 * @param since the time from which it was synchronized
 * @param equalRows the rows that ended equal to it, its own among them, if it synchronized
 */
public record ClusterOutcome(
    Verdict verdict,
    double error,
    double relativeError,
    boolean atRest,
    Optional<Exponent> exponent,
    double since,
    EqualRows equalRows,
    Optional<BoxExit> boxExit,
    ClusterMeasures measures) {
  /** Returns the outcome of equal nodes, once their stability has been tested. */
  ClusterOutcome tested(Verdict found, Optional<Exponent> measured) {
    return new ClusterOutcome(
        found, error, relativeError, atRest, measured, since, equalRows, boxExit, measures);
  }
}
