package io.entrain.core;

import io.entrain.core.internal.Text;

/**
 * A change to the weight of one link. An absent link has weight 0, and a link of a network whose
 * weights do not count has weight 1.
 *
 * @param link the link, in the direction of the user's file
 * @param before its weight before the edit; 0 if the edit adds it
 * @param after its weight afterwards; 0 if the edit removes it
 */
public record Edit(Link link, double before, double after) {
  /** Checks that both weights are finite and not negative, and that they differ. */
  public Edit {
    if (!(before >= 0 && after >= 0 && Double.isFinite(before) && Double.isFinite(after))
        || before == after) {
      throw new InputException(
          "cannot change %s from %s to %s: the weights must differ, and be finite and not negative"
              .formatted(link, Text.exact(before), Text.exact(after)));
    }
  }

  /** Returns by how much the weight rises; negative if it falls. */
  public double change() {
    return after - before;
  }
}
