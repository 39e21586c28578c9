/** Chooses the successors that a cluster shares. Not part of the API. */
@NullMarked
package io.entrain.solver.greedy.internal.successors;

import org.jspecify.annotations.NullMarked;
