package io.entrain.core.internal;

import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.internal.network.Adjacency;

/**
 * The one place that turns a file's source and target into a listener and its successor, and back.
 */
public final class Orientation {
  private Orientation() {}

  /** Returns the end of a link that listens. */
  public static int listener(Direction direction, int source, int target) {
    return direction == Direction.LISTENS ? source : target;
  }

  /** Returns the end of a link that is listened to. */
  public static int successor(Direction direction, int source, int target) {
    return direction == Direction.LISTENS ? target : source;
  }

  /** Returns the end that the file puts first. Turning a link round twice leaves it as it was. */
  public static int source(Direction direction, int listener, int successor) {
    return listener(direction, listener, successor);
  }

  /** Returns the end that the file puts second. */
  public static int target(Direction direction, int listener, int successor) {
    return successor(direction, listener, successor);
  }

  /** Returns what a source does to its target: "listens to" or "drives". */
  public static String verb(Direction direction) {
    return direction == Direction.LISTENS ? "listens to" : "drives";
  }

  public static Link reversed(Link link) {
    return new Link(/* source= */ link.target(), /* target= */ link.source());
  }

  /** Returns the slot of the link from source to target, or a negative number if it is absent. */
  public static int slot(Direction direction, Adjacency rows, int source, int target) {
    return rows.slot(listener(direction, source, target), successor(direction, source, target));
  }
}
