/** Trying a plan: the simulations with and without it, and the curves around it. */
@NullMarked
package io.entrain.internal.run;

import org.jspecify.annotations.NullMarked;
