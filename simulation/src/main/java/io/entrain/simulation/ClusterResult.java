package io.entrain.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one cluster fared. Its <i>error</i> is the largest difference between two of its nodes in any
 * variable. In an imperfect network the verdict goes by the relative error instead.
 *
 * @param nodes the names of its nodes
 * @param verdict the verdict; of an ensemble, the worst
 * @param finalError the error at the end, or the last before a divergence; of an ensemble, the
 *     largest
 * @param transverseExponent the rate at which small differences between its nodes grow; of an
 *     ensemble, the mean. Empty if it was not measured, if the field jumps, or if the cluster has
 *     no synchronous state of its own
 * @param timeToSynchronize the time from which the error stayed within the tolerance; of an
 *     ensemble, the mean over the runs that synchronized. Empty if none did
 * @param fractionSynchronized the share of the runs that synchronized
 * @param joined the names of the other integrated nodes that ended equal to the cluster in every
 *     run that synchronized
 * @param boxExit the earliest departure from the watched box in any run, if there was one
 * @param errors the error of the first run at up to 2,000 times, each value the largest since the
 *     time before
 */
public record ClusterResult(
    List<String> nodes,
    Verdict verdict,
    double finalError,
    OptionalDouble transverseExponent,
    OptionalDouble timeToSynchronize,
    double fractionSynchronized,
    List<String> joined,
    Optional<BoxExit> boxExit,
    Series errors) {
  /** Copies the lists. */
  public ClusterResult {
    nodes = List.copyOf(nodes);
    joined = List.copyOf(joined);
  }

  /** Returns whether the cluster synchronized in every run. */
  public boolean isSynchronized() {
    return verdict == Verdict.SYNCHRONIZED;
  }

  /** What became of a cluster. */
  public enum Verdict {
    /** The error is within the tolerance, and small differences were not found to persist. */
    SYNCHRONIZED,
    /**
     * The error is above the tolerance but falling; more time is needed. Also, rarely, equal nodes
     * whose model relaxes too slowly for the run to tell their stability.
     */
    CONVERGING,
    /** The nodes are equal, but a small difference between them would not die out. */
    UNSTABLE,
    /** The error is above the tolerance and not falling. */
    NOT_SYNCHRONIZED,
    /** The state left all bounds. */
    DIVERGED;

    /** Returns whichever of the two is further from synchronization. */
    public Verdict worse(Verdict other) {
      return other.rank() > rank() ? other : this;
    }

    // Spelled out, since a constant that is added must go last whatever it means.
    private int rank() {
      return switch (this) {
        case SYNCHRONIZED -> 0;
        case CONVERGING -> 1;
        case UNSTABLE -> 2;
        case NOT_SYNCHRONIZED -> 3;
        case DIVERGED -> 4;
      };
    }
  }

  /**
   * The first moment at which a cluster was seen outside the box that its certificate assumes.
   *
   * @param time when
   * @param node the name of the node
   * @param variable the name of the variable
   * @param value the variable's value
   */
  public record BoxExit(double time, String node, String variable, double value) {}
}
