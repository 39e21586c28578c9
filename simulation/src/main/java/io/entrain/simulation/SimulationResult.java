package io.entrain.simulation;

import io.entrain.core.CoupledSystem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the simulation of a coupled system showed. Only Entrain implements this interface, and a
 * later release may add methods to it.
 */
public interface SimulationResult {
  /** Returns what was simulated. */
  CoupledSystem system();

  /** Returns the name of the method that covered most of the first run's time. */
  String method();

  /** Returns the steps, the time, the final state, the waveforms and any divergence. */
  Simulation simulation();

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
   * Returns the system's imperfections that no guarantee covers, among "unequal nodes", "noise" and
   * "delay". Delay is covered where no cluster has internal links and each hears every successor
   * with one delay.
   */
  List<String> uncovered();

  /** Returns the relative error that counted as synchronized; empty in a perfect network. */
  OptionalDouble relativeTolerance();

  /** Returns the correlation between cluster nodes, if the settings asked for it. */
  Optional<Correlation> correlation();

  /** Returns whether no run diverged and every cluster synchronized in every run. */
  default boolean isSynchronized() {
    return simulation().isSynchronized();
  }
}
