/** The wiring of this module. Not part of the API. */
@NullMarked
package io.entrain.solver.milp.internal;

import org.jspecify.annotations.NullMarked;
