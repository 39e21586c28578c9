/**
 * Balances blocks at the least convex cost. It sees rows and columns of link prices, and no
 * network. Not part of the API.
 */
@NullMarked
package io.entrain.solver.greedy.internal.block;

import org.jspecify.annotations.NullMarked;
