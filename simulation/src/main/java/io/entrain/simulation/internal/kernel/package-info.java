/** The RK4 kernel: a model's equations compiled to loops, and the sums over successors. */
@NullMarked
package io.entrain.simulation.internal.kernel;

import org.jspecify.annotations.NullMarked;
