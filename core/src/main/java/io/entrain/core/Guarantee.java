package io.entrain.core;

/** What is proved about the synchronization of a cluster. */
public enum Guarantee {
  /** Nothing: there is no threshold, or the cluster has too few successors for it. */
  NONE,
  /** The condition holds for a threshold that the user gave without proof. */
  ASSUMED,
  /**
   * It synchronizes from nearby starts, while it stays in the certificate's box if there is one. If
   * the equations have kinks, this assumes that the trajectory crosses them and does not linger.
   */
  LOCAL,
  /** It synchronizes from any start, while it stays in the certificate's box. */
  WITHIN_BOX,
  /** It synchronizes from any start. */
  GLOBAL
}
