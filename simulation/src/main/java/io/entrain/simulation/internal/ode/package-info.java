/**
 * Methods that integrate an {@link io.entrain.simulation.internal.ode.Equation}. They know no
 * model.
 */
@NullMarked
package io.entrain.simulation.internal.ode;

import org.jspecify.annotations.NullMarked;
