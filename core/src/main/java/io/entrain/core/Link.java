package io.entrain.core;

import io.entrain.core.internal.NaturalOrder;

/**
 * A link between two named nodes, in the direction of the user's file.
 *
 * @param source the name of the node that the file puts first
 * @param target the name of the node that the file puts second
 */
public record Link(String source, String target) implements Comparable<Link> {
  /** Orders links by source, then target, each in natural order (2 before 10). */
  @Override
  public int compareTo(Link other) {
    int bySource = NaturalOrder.compare(source, other.source);
    return bySource != 0 ? bySource : NaturalOrder.compare(target, other.target);
  }

  @Override
  public String toString() {
    return source + " -> " + target;
  }
}
