package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.LinkPrice;

/** Gives the range of each link of a block, and all that its edit costs. */
public interface BlockLinks {
  LinkPrice at(int row, int column);
}
