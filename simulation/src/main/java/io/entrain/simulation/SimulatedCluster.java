package io.entrain.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one cluster fared in a {@link SimulationResult}. Only Entrain implements this interface, and
 * a later release may add methods to it.
 */
public interface SimulatedCluster {
  /** Returns the verdict, the errors and the exponent. */
  ClusterResult result();

  /**
   * Returns the root-mean-square distance of the nodes from their mean, over that of the mean from
   * its own average in time, both in the run's second half. Each variable counts in its own unit,
   * and an angle as a point on the unit circle. For a cluster at rest the divisor is a free node's
   * motion. Of an ensemble it is the largest; after a divergence it is NaN.
   */
  double relativeError();

  /**
   * Returns the uncertainty of the transverse exponent, from the finite time and from the steps.
   */
  OptionalDouble exponentUncertainty();

  /** Returns the indices, from 0, of the other clusters that ended equal to this one. */
  List<Integer> mergedWith();

  /** Returns the cluster's name, if it has one. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** Returns whether its nodes had stopped moving, but for noise, at the end of every run. */
  default boolean atRest() {
    return false;
  }

  /**
   * Returns the root-mean-square distance of the nodes from their mean in the run's second half, in
   * the variables that links carry and in the model's own units. An angle counts as a point on the
   * unit circle. Of an ensemble it is the largest; after a divergence it is NaN.
   */
  default double coupledError() {
    return Double.NaN;
  }

  /**
   * Returns a proved bound on the {@linkplain #coupledError() coupled error} of a long run with
   * these unequal nodes and this noise. A short run can exceed it by its transient, or by chance.
   */
  default OptionalDouble errorBound() {
    return OptionalDouble.empty();
  }

  /** Returns the conditions of the {@linkplain #errorBound() bound}, or why there is none. */
  default String errorBoundNote() {
    return "";
  }

  /**
   * Returns the length of the mean of exp(iθ) over the nodes, averaged over the run's second half,
   * where θ is the model's first angle. It is 1 for equal phases. Of an ensemble it is the least;
   * without angles, or after a divergence, it is empty.
   */
  default OptionalDouble orderParameter() {
    return OptionalDouble.empty();
  }

  /**
   * Returns the order parameter over the first run, for the first 20 clusters of a model with
   * angles.
   */
  default Optional<Series> orderParameters() {
    return Optional.empty();
  }

  /**
   * Returns whether the first angle turned at one mean frequency in all nodes, whatever the angles
   * between them, in the second half of every run. It is false without an order parameter.
   */
  default boolean frequencyLocked() {
    return false;
  }

  /** Returns {@link ClusterResult#finalError()}. */
  default double finalError() {
    return result().finalError();
  }

  /** Returns {@link ClusterResult#transverseExponent()}. */
  default OptionalDouble transverseExponent() {
    return result().transverseExponent();
  }

  /** Returns {@link ClusterResult#timeToSynchronize()}. */
  default OptionalDouble timeToSynchronize() {
    return result().timeToSynchronize();
  }

  /** Returns the share of the runs that synchronized. */
  default double fractionSynchronized() {
    return result().fractionSynchronized();
  }

  /** Returns {@link ClusterResult#joined()}. */
  default List<String> joined() {
    return result().joined();
  }

  /** Returns {@link ClusterResult#boxExit()}. */
  default Optional<ClusterResult.BoxExit> boxExit() {
    return result().boxExit();
  }

  /** Returns {@link ClusterResult#errors()}. */
  default Series errors() {
    return result().errors();
  }

  /** Returns the names of its nodes. */
  default List<String> nodes() {
    return result().nodes();
  }

  /** Returns the verdict; of an ensemble, the worst. */
  default ClusterResult.Verdict verdict() {
    return result().verdict();
  }

  /** Returns whether the cluster synchronized in every run. */
  default boolean isSynchronized() {
    return result().isSynchronized();
  }
}
