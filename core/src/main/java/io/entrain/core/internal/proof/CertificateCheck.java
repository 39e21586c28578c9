package io.entrain.core.internal.proof;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Accepts a stability certificate in exact arithmetic, or says what is wrong with it.
 *
 * <p>The polytope is derived anew from the model. Then P &gt; 0, PH + HᵀP ≥ 0, and (J - q̄H)ᵀP +
 * P(J - q̄H) ≤ -τI at each vertex, with room for the vertices' rounding, prove the claim: it is
 * convex in J, and a larger q only subtracts a semidefinite matrix.
 */
public final class CertificateCheck {
  private CertificateCheck() {}

  /** Returns what is wrong with the certificate; nothing if it proves its threshold. */
  public static List<String> faults(NodeModel model, StabilityCertificate certificate) {
    List<String> faults = faultsOfForm(model, certificate);
    if (!faults.isEmpty()) {
      return faults;
    }
    Polytope polytope;
    try {
      polytope = Polytope.inBox(model, certificate.box());
    } catch (InputException e) {
      return List.of(
          "the certificate's box does not enclose the Jacobian: " + e.commandLineMessage());
    }
    verticesFault(certificate.vertices(), polytope.vertices()).ifPresent(faults::add);
    ExactMatrix p = ExactMatrix.of(certificate.lyapunov());
    if (!p.definite()) {
      faults.add(
          "the certificate's P is not " + (p.symmetric() ? "positive definite" : "symmetric"));
    } else if (!p.times(ExactMatrix.coupling(model)).plusTranspose().semidefinite()) {
      faults.add(
          "the certificate's PH + HᵀP is not positive semidefinite, so it does not hold for all"
              + " couplings above the threshold");
    } else {
      inequalityFault(model, certificate, polytope).ifPresent(faults::add);
    }
    return faults;
  }

  /** Returns why the certificate does not allow a cluster to keep its internal links, if so. */
  public static Optional<String> keepObstacle(NodeModel model, StabilityCertificate certificate) {
    if (!finiteSquare(certificate.lyapunov(), model.dimension())) {
      return Optional.of(misshapen(model));
    }
    ExactMatrix ph = ExactMatrix.of(certificate.lyapunov()).times(ExactMatrix.coupling(model));
    if (ph.semidefinite()) {
      return Optional.empty();
    }
    return Optional.of(
        "with the coupling "
            + String.join(",", model.coupling())
            + " the certificate's PH is not "
            + (ph.symmetric() ? "positive semidefinite" : "symmetric")
            + ", so internal links could destabilize the cluster");
  }

  private static List<String> faultsOfForm(NodeModel model, StabilityCertificate certificate) {
    List<String> faults = new ArrayList<>();
    if (!(certificate.qBar() >= 0 && Double.isFinite(certificate.qBar()))) {
      faults.add(
          "the certificate's threshold must be finite and at least 0, not "
              + Text.exact(certificate.qBar()));
    }
    if (!(certificate.tau() > 0 && Double.isFinite(certificate.tau()))) {
      faults.add(
          "the certificate's margin τ must be finite and above 0, not "
              + Text.exact(certificate.tau()));
    }
    if (!finiteSquare(certificate.lyapunov(), model.dimension())) {
      faults.add(misshapen(model));
    }
    for (Map.Entry<String, Interval> claimed : certificate.box().entrySet()) {
      Interval own = model.bounds().get(claimed.getKey());
      if (own == null
          || own.low() != claimed.getValue().low()
          || own.high() != claimed.getValue().high()) {
        faults.add("the certificate's box differs from the model's bounds for " + claimed.getKey());
      }
    }
    return faults;
  }

  private static Optional<String> verticesFault(
      List<List<List<Double>>> claimed, List<List<List<Double>>> derived) {
    if (claimed.size() != derived.size()) {
      return Optional.of(
          "the certificate's vertices number "
              + claimed.size()
              + ", but the model's "
              + derived.size());
    }
    for (int k = 0; k < derived.size(); k++) {
      if (!claimed.get(k).equals(derived.get(k))) {
        return Optional.of(
            "vertex " + (k + 1) + " of the certificate is not that of the model's Jacobian");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> inequalityFault(
      NodeModel model, StabilityCertificate certificate, Polytope polytope) {
    int n = model.dimension();
    double[] room = roomForRounding(certificate.lyapunov(), polytope.slack());
    if (!Double.isFinite(Arrays.stream(room).sum())) {
      return Optional.of("the certificate's P is too large to check");
    }
    ExactMatrix p = ExactMatrix.of(certificate.lyapunov());
    ExactMatrix qh = ExactMatrix.scalar(n, certificate.qBar()).times(ExactMatrix.coupling(model));
    ExactMatrix margin =
        ExactMatrix.scalar(n, certificate.tau())
            .plus(ExactMatrix.of(n, (i, j) -> i == j ? room[i] : 0));
    for (int k = 0; k < polytope.vertices().size(); k++) {
      ExactMatrix decay =
          p.times(qh.minus(ExactMatrix.of(polytope.vertices().get(k)))).plusTranspose();
      if (!decay.minus(margin).semidefinite()) {
        return Optional.of(
            "the certificate's inequality fails at vertex "
                + (k + 1)
                + " with the threshold "
                + Text.exact(certificate.qBar())
                + " and the margin τ = "
                + Text.number(certificate.tau()));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a diagonal D with ΔᵀP + PΔ ≤ D for every |Δ| ≤ slack. With E = |P|·slack plus its
   * transpose and any s &gt; 0, D_i = Σ_j E_ij s_i / s_j will do; s_i = √P_ii suits any units.
   */
  private static double[] roomForRounding(List<List<Double>> p, List<List<Double>> slack) {
    int n = p.size();
    double[] room = new double[n];
    for (int i = 0; i < n; i++) {
      Range sum = Range.ZERO;
      for (int j = 0; j < n; j++) {
        Range ratio =
            Range.of(Math.sqrt(p.get(i).get(i)))
                .times(Range.of(Math.sqrt(p.get(j).get(j))).reciprocal());
        for (int k = 0; k < n; k++) {
          Range forth = Range.of(Math.abs(p.get(i).get(k))).times(Range.of(slack.get(k).get(j)));
          Range back = Range.of(Math.abs(p.get(j).get(k))).times(Range.of(slack.get(k).get(i)));
          sum = sum.plus(forth.plus(back).times(ratio));
        }
      }
      room[i] = sum.high();
    }
    return room;
  }

  private static boolean finiteSquare(List<List<Double>> rows, int n) {
    return rows.size() == n
        && rows.stream()
            .allMatch(row -> row.size() == n && row.stream().allMatch(Double::isFinite));
  }

  private static String misshapen(NodeModel model) {
    int n = model.dimension();
    return "the certificate's P is not a " + n + " by " + n + " matrix of finite numbers";
  }
}
