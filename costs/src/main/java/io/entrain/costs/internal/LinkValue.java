package io.entrain.costs.internal;

/** A number for each link, present or not, in the direction of the user's file. */
interface LinkValue {
  double of(int source, int target);
}
