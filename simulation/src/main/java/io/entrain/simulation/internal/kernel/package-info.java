/**
 * A coupled system as an equation: the nodes, the sums over their links, the tangent, and the fast
 * paths.
 */
@NullMarked
package io.entrain.simulation.internal.kernel;

import org.jspecify.annotations.NullMarked;
