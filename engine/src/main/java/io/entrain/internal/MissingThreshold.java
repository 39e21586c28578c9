package io.entrain.internal;

import io.entrain.core.internal.Text;
import io.entrain.lmi.Threshold;

/** What a user is told when a model has no threshold. */
public final class MissingThreshold {
  private MissingThreshold() {}

  /** Tells a proof that there is none from a search that gave up, and says what is left to do. */
  public static String explain(Threshold threshold) {
    String model =
        threshold.model().name() + " coupled on " + String.join(", ", threshold.model().coupling());
    String finding =
        threshold.status() == Threshold.Status.NONE
            ? model + " has no threshold with a " + Text.word(threshold.form()) + " P: "
            : "the search for a threshold of " + model + " gave up, though one may exist: ";
    return finding
        + threshold.reason()
        + "; choose the number of successors with --k and judge by simulation, or couple more variables with --coupling";
  }
}
