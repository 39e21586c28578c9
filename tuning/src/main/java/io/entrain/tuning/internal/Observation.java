package io.entrain.tuning.internal;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * What one run of a plan showed.
 *
 * @param errors each cluster's relative error; infinite if the run diverged or was refused
 * @param failed the clusters that are beyond the tolerance, or on their way there
 * @param merged whether two clusters merged that had to stay apart
 * @param converging whether an error was still falling at the end
 * @param pace the steps that a unit of time took
 */
public record Observation(
    long seed,
    List<Double> errors,
    BitSet failed,
    boolean merged,
    boolean converging,
    double pace) {

  /** Returns the worst cluster's error. */
  public double error() {
    return Collections.max(errors);
  }

  public boolean within() {
    return failed.isEmpty();
  }
}
