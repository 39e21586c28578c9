/** Plans under costs that are not convex, from plans under costs that are. */
@NullMarked
package io.entrain.solver.greedy.internal.charges;

import org.jspecify.annotations.NullMarked;
