package io.entrain.solver.greedy.internal.block;

/**
 * Why a block has no common total: the links' ranges need one from {@code least} to {@code most}.
 * Both are NaN if some nodes alone rule out every total.
 *
 * @param spacing the total must be a multiple of this, unless it is 0
 */
public record Obstacle(double least, double most, int spacing) {}
