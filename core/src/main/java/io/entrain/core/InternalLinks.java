package io.entrain.core;

/** What becomes of the links between nodes of one cluster. */
public enum InternalLinks {
  /** All are removed, as in the paper. */
  REMOVE,
  /** All stay. It never costs more, but the guarantee may be only local. */
  KEEP
}
