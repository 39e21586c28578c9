package io.entrain.simulation.internal.verdict;

import io.entrain.simulation.internal.run.ClusterMeasures;
import io.entrain.simulation.internal.run.Escape;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What one run showed.
 *
 * @param time the time at its end
 * @param stepError the largest sampled error of a fixed step
 * @param whole what was measured of all nodes together, if anything
 */
public record RunOutcome(
    Optional<Escape> divergence,
    List<ClusterOutcome> clusters,
    double time,
    double stepError,
    Set<Caveat> caveats,
    Optional<ClusterMeasures> whole) {
  public RunOutcome with(Caveat caveat) {
    Set<Caveat> more = EnumSet.of(caveat);
    more.addAll(caveats);
    return new RunOutcome(divergence, clusters, time, stepError, more, whole);
  }
}
