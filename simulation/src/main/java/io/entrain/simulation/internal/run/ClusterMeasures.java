package io.entrain.simulation.internal.run;

import io.entrain.core.Interval;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What one run measured of a cluster besides its verdict, all but the reach in its second half.
 *
 * @param reach the least and the greatest value of each variable; none in a perfect network
 * @param orderParameter empty for a model without angles
 */
public record ClusterMeasures(
    double coupledError,
    List<Interval> reach,
    OptionalDouble orderParameter,
    boolean frequencyLocked) {}
