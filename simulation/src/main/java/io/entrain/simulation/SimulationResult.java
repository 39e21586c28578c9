package io.entrain.simulation;

import io.entrain.core.CoupledSystem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the simulation of a coupled system showed. Of an ensemble, the steps, time, final state and
 * waveforms are those of the first run. Only Entrain implements this interface, and a later release
 * may add methods to it.
 */
@SuppressWarnings("deprecation") // The defaults serve what was written against release 1.1.
public interface SimulationResult {
  /** Returns what was simulated. */
  CoupledSystem system();

  /** Returns the name of the method that covered most of the first run's time. */
  String method();

  /**
   * Returns the steps, the time, the final state, the waveforms and any divergence.
   *
   * @deprecated Use the methods of the same names here, such as {@link #finalState}.
   */
  @Deprecated(since = "1.2.0")
  Simulation simulation();

  /** Returns the mean step or, if it is fixed, the step, of which the last may be shorter. */
  default double dt() {
    return simulation().dt();
  }

  /** Returns the number of steps. */
  default long steps() {
    return simulation().steps();
  }

  /** Returns the time at the start. */
  default double startTime() {
    return 0;
  }

  /** Returns the time at the end. */
  default double time() {
    return simulation().time();
  }

  /** Returns the seed of the random starts. */
  default long seed() {
    return simulation().seed();
  }

  /** Returns the number of runs. */
  default int runs() {
    return simulation().runs();
  }

  /** Returns the error up to which nodes count as equal. */
  default double tolerance() {
    return simulation().tolerance();
  }

  /** Returns the nodes that were integrated, and their state at the end. */
  default NetworkState finalState() {
    return simulation().finalState();
  }

  /** Returns the number of nodes that were integrated. */
  default int nodesIntegrated() {
    return finalState().size();
  }

  /** Returns the first run that diverged, if any did. */
  default Optional<Divergence> divergence() {
    return simulation()
        .divergence()
        .map(found -> new Divergence(found.run(), found.time(), found.node(), found.advice()));
  }

  /**
   * Returns the first variable of up to 20 cluster nodes and 20 others, at up to 2,000 times; of a
   * long run, the beginning.
   */
  default List<Waveform> waveforms() {
    return simulation().waveforms().stream()
        .map(wave -> new Waveform(wave.node(), wave.cluster(), wave.series()))
        .toList();
  }

  /** Returns how each cluster fared, in the order given. */
  List<SimulatedCluster> clusters();

  /**
   * Returns the sets of clusters that ended equal to each other, as indices from 0. In an imperfect
   * network their means need only be within the relative tolerance.
   */
  List<List<Integer>> merged();

  /** Returns what limits the verdict, such as how far in time it reaches, a sentence for each. */
  List<String> caveats();

  /**
   * Returns the system's imperfections that the guarantee of exact synchronization does not cover,
   * among "unequal nodes", "noise" and "delay". A cluster may still have a {@linkplain
   * SimulatedCluster#errorBound() bound on its error}. Delay is covered where no cluster has
   * internal links and each hears every successor with one delay.
   */
  List<String> uncovered();

  /** Returns the relative error that counted as synchronized; empty in a perfect network. */
  OptionalDouble relativeTolerance();

  /** Returns the correlation between cluster nodes, if the settings asked for it. */
  Optional<Correlation> correlation();

  /**
   * Returns the {@linkplain SimulatedCluster#orderParameter() order parameter} of the whole
   * network, which is measured if the model has angles and no cluster is given.
   */
  default OptionalDouble orderParameter() {
    return OptionalDouble.empty();
  }

  /** Returns whether all nodes turned at one frequency; false without that order parameter. */
  default boolean frequencyLocked() {
    return false;
  }

  /** Returns whether no run diverged and every cluster synchronized in every run. */
  default boolean isSynchronized() {
    return divergence().isEmpty() && clusters().stream().allMatch(SimulatedCluster::isSynchronized);
  }
}
