package io.entrain.internal;

import io.entrain.core.internal.Text;
import io.entrain.lmi.Threshold;

/** What a user is told when a model has no threshold. */
public final class MissingThreshold {
  private MissingThreshold() {}

  /**
   * Tells a proof that there is none from a search that gave up and from a model that no
   * certificate covers, and says what is left to do.
   */
  public static String explain(Threshold threshold, boolean covered) {
    String model = threshold.model().name() + " " + threshold.model().describeCoupling();
    String rest =
        threshold.reason() + "; choose the number of successors with --k and judge by simulation";
    if (!covered) {
      return model
          + " gets no certificate: "
          + rest
          + (threshold.model().diffusive()
              ? ", or smooth the jump, as with tanh(100 * x) for sign(x)"
              : "");
    }
    String finding =
        threshold.status() == Threshold.Status.NONE
            ? model + " has no threshold with a " + Text.word(threshold.form()) + " P: "
            : "the search for a threshold of " + model + " gave up, though one may exist: ";
    return finding + rest + ", or couple more variables with --coupling";
  }
}
