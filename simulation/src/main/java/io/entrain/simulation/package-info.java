/** The settings and results of a simulation, and the master stability function. */
@NullMarked
package io.entrain.simulation;

import org.jspecify.annotations.NullMarked;
