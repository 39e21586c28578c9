package io.entrain.simulation.internal;

import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import java.util.Optional;

/**
 * How one cluster fared in one run.
 *
 * @param since the time from which it was synchronized
 * @param company the rows that ended equal to it, its own among them, if it synchronized
 */
record ClusterOutcome(
    Verdict verdict,
    double error,
    double relativeError,
    Optional<Exponent> exponent,
    double since,
    Company company,
    Optional<BoxExit> boxExit) {
  /** Returns the outcome of equal nodes, once their stability has been tested. */
  ClusterOutcome tested(Verdict found, Optional<Exponent> measured) {
    return new ClusterOutcome(found, error, relativeError, measured, since, company, boxExit);
  }
}
