/** What links cost and may become, as the variables of a program. Both goals build on it. */
@NullMarked
package io.entrain.solver.milp.internal.lever;

import org.jspecify.annotations.NullMarked;
