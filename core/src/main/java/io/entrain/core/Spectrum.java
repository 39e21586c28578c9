package io.entrain.core;

/**
 * What the links inside a cluster, with Laplacian L, add to its stability when they are kept.
 *
 * @param mu a lower bound on the real parts of L's eigenvalues, leaving out the one that belongs to
 *     the all-ones vector; never negative
 * @param symmetricMu a lower bound on xᵀLx over unit vectors orthogonal to the all-ones vector; it
 *     can be negative, and decides whether the guarantee is global
 * @param computed false if the cluster was too large, so that both bounds are the trivial ones,
 *     {@code mu} being 0
 */
public record Spectrum(double mu, double symmetricMu, boolean computed) {}
