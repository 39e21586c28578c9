/** Runs simulations and judges them. Nothing here is promised to stay. */
@NullMarked
package io.entrain.simulation.internal;

import org.jspecify.annotations.NullMarked;
