package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.Network;
import io.entrain.core.Verification;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A plan, its verification, and the network's motion with and without it. Only Entrain implements
 * these interfaces, and later releases may add to them.
 */
public interface RunResult {
  /** Returns the network before the edits. */
  default Network network() {
    return uncontrolled().system().network();
  }

  /** Returns the network after the edits. */
  default Network rewired() {
    return controlled().system().network();
  }

  /** Returns the plan, which is feasible. */
  Design design();

  /** Returns what the verifier found. */
  Verification verification();

  /** Returns the simulation after the edits, with the plan's clusters in the plan's order. */
  SimulationResult controlled();

  /** Returns the simulation without the edits, from the same start and with the same draws. */
  SimulationResult uncontrolled();

  /** Returns the least cost against k for the first few clusters; none for a balanced plan. */
  List<? extends CostPoint> costCurve();

  /**
   * Returns the relative error against the imperfections' size, ascending; none if there are none.
   */
  List<? extends ErrorPoint> errorCurve();

  /** Returns the relative error up to which a cluster counts as nearly synchronized. */
  double tolerance();

  /** Returns whether a cluster, counted from 0, was within the tolerance without any edit. */
  default boolean nearlySynchronizedAnyway(int cluster) {
    SimulatedCluster without = uncontrolled().clusters().get(cluster);
    // Unstable nodes, and imperfect ones that fail within the tolerance, are on their way apart.
    return without.relativeError() <= tolerance()
        && without.verdict() != ClusterResult.Verdict.UNSTABLE
        && (without.isSynchronized() || uncontrolled().relativeTolerance().isEmpty());
  }

  /** The least cost of one cluster at one k. */
  interface CostPoint {
    /** Returns the cluster's index in the plan, from 0. */
    int cluster();

    /** Returns k: the least number of successors or, with weights, the least shared total. */
    double least();

    /** Returns the least cost; empty if there is no plan. */
    OptionalDouble cost();

    /** Returns the σ above which this k suffices; empty if none does, or without a threshold. */
    OptionalDouble sigmaAbove();
  }

  /** The largest relative error among the clusters, with all imperfections scaled alike. */
  interface ErrorPoint {
    /** Returns the factor on the imperfections; 1 is the run itself. */
    double scale();

    /** Returns the error after the edits; empty if the simulation diverged or was refused. */
    OptionalDouble controlled();

    /** Returns the error without the edits; empty if the simulation diverged or was refused. */
    OptionalDouble uncontrolled();

    /** Returns the largest coupled error after the edits; empty where the relative error is. */
    default OptionalDouble coupledError() {
      return OptionalDouble.empty();
    }

    /** Returns the largest of the clusters' bounds on that; empty unless all have one. */
    default OptionalDouble errorBound() {
      return OptionalDouble.empty();
    }
  }
}
