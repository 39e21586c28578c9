package io.entrain.core;

import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The oscillators that a plan is made for, and the condition σ(k + μ) > q̄ that they set. It is
 * decided in exact arithmetic, with σ and an assumed q̄ read as the decimals that print them.
 *
 * @param model the oscillator at every node
 * @param sigma the coupling strength σ
 * @param assumedQBar a threshold that the user gave without proof
 * @param certificate a threshold with its proof, which takes precedence
 */
public record Dynamics(
    NodeModel model,
    double sigma,
    OptionalDouble assumedQBar,
    Optional<StabilityCertificate> certificate) {
  /** Checks the numbers. */
  public Dynamics {
    Sigma.checked(sigma);
    double assumed = assumedQBar.orElse(0);
    if (!(assumed >= 0 && Double.isFinite(assumed))) {
      throw new InputException(
          "--q-bar must be a finite number, 0 or more, not " + Text.number(assumed));
    }
  }

  /** Returns the threshold q̄, proved or assumed, if there is one. */
  public OptionalDouble qBar() {
    return certificate.map(proof -> OptionalDouble.of(proof.qBar())).orElse(assumedQBar);
  }

  /**
   * Returns the least k ≥ 0 with σ(k + μ) > q̄, or {@link Integer#MAX_VALUE} if that is less. μ is
   * 0 when internal links are removed.
   *
   * @throws java.util.NoSuchElementException if there is no threshold
   */
  public int minSuccessors(double mu) {
    BigDecimal threshold =
        certificate.isPresent()
            ? new BigDecimal(certificate.get().qBar())
            : BigDecimal.valueOf(assumedQBar.orElseThrow());
    BigDecimal strength = BigDecimal.valueOf(sigma);
    return threshold
        .subtract(strength.multiply(new BigDecimal(mu)))
        .divide(strength, 0, RoundingMode.FLOOR)
        .add(BigDecimal.ONE)
        .max(BigDecimal.ZERO)
        .min(BigDecimal.valueOf(Integer.MAX_VALUE))
        .intValueExact();
  }

  /**
   * Returns what follows for a cluster with so many successors. The spectrum is that of its kept
   * internal links, and empty if they are removed.
   */
  public Guarantee guarantee(int successors, Optional<Spectrum> spectrum) {
    if (qBar().isEmpty() || successors < minSuccessors(spectrum.map(Spectrum::mu).orElse(0.0))) {
      return Guarantee.NONE;
    }
    if (certificate.isEmpty()) {
      return Guarantee.ASSUMED;
    }
    if (successors < minSuccessors(spectrum.map(Spectrum::symmetricMu).orElse(0.0))) {
      return Guarantee.LOCAL;
    }
    return certificate.get().global() ? Guarantee.GLOBAL : Guarantee.WITHIN_BOX;
  }
}
