package io.entrain.core.internal.proof.error;

import io.entrain.core.StabilityCertificate;
import java.util.List;

/**
 * A margin τ that a certificate's P has at a coupling q above its threshold. At the threshold
 * itself the margin is too small to hold back a force on an uncoupled variable.
 */
public record Damping(double q, double tau) {
  /** Returns the certificate that must pass the check for this to be true. */
  public StabilityCertificate claim(StabilityCertificate base) {
    return new StabilityCertificate(q, base.lyapunov(), tau, List.of(), base.box());
  }
}
