/** The solver that states the theorem as an integer program. */
@NullMarked
package io.entrain.solver.milp;

import org.jspecify.annotations.NullMarked;
