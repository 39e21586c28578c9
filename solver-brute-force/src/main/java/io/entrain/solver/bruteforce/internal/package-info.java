/** The solver that tries everything, to check the others on tiny problems. */
@NullMarked
package io.entrain.solver.bruteforce.internal;

import org.jspecify.annotations.NullMarked;
