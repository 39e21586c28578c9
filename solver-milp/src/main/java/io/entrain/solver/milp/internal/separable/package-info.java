/**
 * Programs in real variables, each with a convex cost of its own, and with charges for moving them.
 * They know nothing of networks.
 */
@NullMarked
package io.entrain.solver.milp.internal.separable;

import org.jspecify.annotations.NullMarked;
