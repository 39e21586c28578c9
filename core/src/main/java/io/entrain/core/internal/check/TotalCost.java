package io.entrain.core.internal.check;

/**
 * What it costs at least for each node of a cluster to receive a total t from some of the network.
 */
interface TotalCost {
  /** Returns a lower bound on cost(t) − price × t, over all totals. */
  double least(double price);
}
