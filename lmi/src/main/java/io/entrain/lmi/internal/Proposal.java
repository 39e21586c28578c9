package io.entrain.lmi.internal;

import io.entrain.core.Interval;
import io.entrain.core.StabilityCertificate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** Turns a P from the search into a certificate for the checker to judge. */
record Proposal(Inequalities inequalities, DMatrixRMaj p) {
  /** Takes P as weights of the space's basis. */
  static Proposal of(Inequalities inequalities, double[] weights) {
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    return new Proposal(
        inequalities,
        inequalities.space().exact(Arrays.stream(weights).map(w -> w / largest).toArray()));
  }

  /**
   * Returns the certificate whose τ is a share of the most that the inequalities' vertices allow.
   */
  StabilityCertificate certificate(
      double qBar, double share, List<List<List<Double>>> vertices, Map<String, Interval> box) {
    List<List<Double>> rows = new ArrayList<>();
    for (int i = 0; i < p.numRows; i++) {
      rows.add(Arrays.stream(p.data, i * p.numRows, (i + 1) * p.numRows).boxed().toList());
    }
    double tau = margin(qBar);
    return new StabilityCertificate(
        qBar, rows, tau > 0 ? rounded(tau * share, 2, RoundingMode.FLOOR) : 0, vertices, box);
  }

  static double roundedUp(double value, int digits) {
    return rounded(value, digits, RoundingMode.CEILING);
  }

  // At least half of the least eigenvalue. Unlike an eigenvalue routine, Cholesky's test stays
  // accurate when the variables have very different scales.
  private double margin(double q) {
    double tau = Double.MAX_VALUE;
    for (int k = 0; k < inequalities.vertices().size(); k++) {
      DMatrixRMaj half = Matrices.times(p, inequalities.matrix(Inequalities.FIRST_VERTEX + k, q));
      for (int i = 0; i < half.numRows; i++) {
        tau = Math.min(tau, 2 * half.get(i, i));
      }
      while (tau > 0 && Matrices.root(Matrices.plusTranspose(half, tau)).isEmpty()) {
        tau /= 2;
      }
    }
    return tau;
  }

  private static double rounded(double value, int digits, RoundingMode mode) {
    return new BigDecimal(value).round(new MathContext(digits, mode)).doubleValue();
  }
}
