package io.entrain.report.internal;

import java.util.OptionalDouble;

/**
 * The least cost of one cluster at one k̄.
 *
 * @param cluster the cluster's index in the plan, from 0
 * @param minSuccessors k̄
 * @param cost the least cost; empty if there is no plan
 * @param sigmaAbove the σ above which this k̄ suffices, infinite if none does; empty without a
 *     threshold
 */
public record CostPoint(
    int cluster, int minSuccessors, OptionalDouble cost, OptionalDouble sigmaAbove) {}
