/** Balances clusters and raises their μ. Not part of the API. */
@NullMarked
package io.entrain.solver.greedy.internal.balance;

import org.jspecify.annotations.NullMarked;
