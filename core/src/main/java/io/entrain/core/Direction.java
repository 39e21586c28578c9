package io.entrain.core;

/** What a link from source to target means in the user's file. */
public enum Direction {
  /** The source listens to the target, so the target is its successor. The paper's convention. */
  LISTENS,
  /** The source drives the target, as with synapses, gene regulation and food webs. */
  DRIVES
}
