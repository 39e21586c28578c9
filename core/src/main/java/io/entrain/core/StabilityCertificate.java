package io.entrain.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A proof that (J - qH)ᵀP + P(J - qH) ≤ -τI for every q ≥ q̄ and every Jacobian J that the model
 * has in a box. Each number stands for the exact value of its double.
 *
 * @param qBar the threshold q̄
 * @param lyapunov the rows of the symmetric, positive definite matrix P
 * @param tau the margin τ, above zero
 * @param vertices the vertices of one polytope that holds those Jacobians, each as the rows of a
 *     matrix; the margin of the proof also covers their rounding to doubles. Empty if one polytope
 *     is too coarse, and the verifier derives a finer proof from the model
 * @param box the bounds on variables within which the inequality holds; empty if it does so for all
 *     states
 */
public record StabilityCertificate(
    double qBar,
    List<List<Double>> lyapunov,
    double tau,
    List<List<List<Double>>> vertices,
    Map<String, Interval> box) {
  /** Copies the parts. */
  public StabilityCertificate {
    lyapunov = copy(lyapunov);
    vertices = vertices.stream().map(StabilityCertificate::copy).toList();
    box = Collections.unmodifiableMap(new LinkedHashMap<>(box));
  }

  /** Returns whether the certificate holds for all states, not only within a box. */
  public boolean global() {
    return box.isEmpty();
  }

  private static List<List<Double>> copy(List<List<Double>> matrix) {
    return matrix.stream().map(List::copyOf).toList();
  }
}
