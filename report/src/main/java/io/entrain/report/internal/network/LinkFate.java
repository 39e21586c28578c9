package io.entrain.report.internal.network;

import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Prose;

/** What a plan does to a link. Later constants are drawn over earlier ones. */
public enum LinkFate {
  /** No cluster node listens by it. */
  OTHER,
  KEPT,
  LOWERED,
  RAISED,
  REMOVED,
  ADDED;

  /** Returns the fate of a link whose weight changes; an absent link has weight 0. */
  public static LinkFate of(double before, double after) {
    return before == 0 ? ADDED : after == 0 ? REMOVED : after > before ? RAISED : LOWERED;
  }

  public boolean edited() {
    return this != OTHER && this != KEPT;
  }

  /** Returns the words of a legend, such as "Added link". */
  public String label() {
    return Prose.capital(Text.word(this)) + " link";
  }
}
