package io.entrain.lmi.internal;

import io.entrain.core.StabilityCertificate;

/**
 * A proved threshold, and how much lower the least one could be.
 *
 * @param certificate the threshold, accepted by the checker
 * @param proof how it was checked, in words
 * @param lower the q below which the search found no P
 * @param negligible a q that is as good as 0 beside the model's rates
 */
public record Bracket(
    StabilityCertificate certificate, String proof, double lower, double negligible) {
  /** How far above the least a threshold may be, as a factor. */
  static final double TIGHT = 1.02;

  /** Returns whether q̄ is within 2% of the lower value. */
  public boolean tight() {
    return qBar() <= Math.max(TIGHT * lower, negligible);
  }

  double qBar() {
    return certificate.qBar();
  }

  Bracket withLower(double value) {
    return new Bracket(certificate, proof, Math.min(value, qBar()), negligible);
  }

  /**
   * Returns the lower threshold, or one for all states that is not much higher. Ties go to this
   * one.
   */
  Bracket or(Bracket other) {
    if (certificate.global() == other.certificate.global()) {
      return other.qBar() < qBar() ? other : this;
    }
    Bracket global = certificate.global() ? this : other;
    Bracket boxed = certificate.global() ? other : this;
    double least = boxed.tight() ? boxed.lower : boxed.qBar();
    return global.qBar() <= Math.max(TIGHT * least, global.negligible) ? global : boxed;
  }
}
