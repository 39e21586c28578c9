/** The solvers that sort the outside nodes by cost and take those below a threshold. */
@NullMarked
package io.entrain.solver.greedy;

import org.jspecify.annotations.NullMarked;
