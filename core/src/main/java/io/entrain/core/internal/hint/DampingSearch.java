package io.entrain.core.internal.hint;

import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.core.internal.proof.interval.Budget;
import io.entrain.core.internal.proof.threshold.Domain;
import io.entrain.core.internal.proof.threshold.Region;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the margins τ that a certificate's P has above its threshold. Each has passed the check.
 */
public final class DampingSearch {
  // As multiples of q̄. They do not depend on the working q, so a bound only falls as that rises.
  private static final double[] COUPLINGS = {1.05, 1.3, 2, 5};
  // τ is sought as the certificate's own times a power of two, to a quarter of the exponent.
  private static final double MOST_DOUBLINGS = 64;
  private static final double PRECISION = 0.25;
  private static final long WORK_PER_CHECK = 20_000_000;

  private DampingSearch() {}

  /** Returns none if no margin was proved that is much better than the certificate's own. */
  public static List<Damping> find(NodeModel model, StabilityCertificate certificate) {
    Region region = Region.of(new Domain(model), certificate.box());
    List<Damping> found = new ArrayList<>();
    double low = 1;
    for (double multiple : COUPLINGS) {
      Damping best = null;
      for (double high = MOST_DOUBLINGS; high - low > PRECISION; ) {
        double middle = (low + high) / 2;
        Damping trial =
            new Damping(
                multiple * certificate.qBar(), certificate.tau() * StrictMath.pow(2, middle));
        if (HintedCheck.examine(region, trial.claim(certificate), new Budget(WORK_PER_CHECK))
            .proved()) {
          best = trial;
          low = middle;
        } else {
          high = middle;
        }
      }
      if (best != null) {
        found.add(best);
      }
    }
    return List.copyOf(found);
  }
}
