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
  GLOBAL;

  /** Returns whichever of the two promises less. */
  public Guarantee weaker(Guarantee other) {
    return other.rank() > rank() ? other : this;
  }

  // Spelled out, since a constant that is added must go last whatever it means.
  private int rank() {
    return switch (this) {
      case GLOBAL -> 0;
      case WITHIN_BOX -> 1;
      case LOCAL -> 2;
      case ASSUMED -> 3;
      case NONE -> 4;
    };
  }
}
