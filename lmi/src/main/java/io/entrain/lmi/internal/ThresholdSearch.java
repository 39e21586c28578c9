package io.entrain.lmi.internal;

import io.entrain.core.InputException;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.CertificateCheck;
import io.entrain.core.internal.proof.ExactMatrix;
import io.entrain.core.internal.proof.Polytope;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.Threshold;
import io.entrain.lmi.Threshold.Status;
import io.entrain.lmi.internal.CuttingPlanes.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds a model's threshold by bisection on q. Floating point only proposes: a certificate is
 * returned once {@link CertificateCheck} accepts it, so q̄ is never below the true value.
 */
public final class ThresholdSearch {
  private static final double TOLERANCE = 2e-7;
  private static final double PROMISED = 1e-4;
  private static final int DIGITS = 8;
  private static final int CLOSER_LOOKS = 4;
  private static final String DOUBT = "; the search stopped early, so a lower threshold may exist";

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Candidate(double q, double[] weights) {}

  private final NodeModel model;
  private final LyapunovForm form;
  private final Polytope polytope;
  private final Inequalities inequalities;

  private ThresholdSearch(NodeModel model, LyapunovForm form, boolean symmetricPh) {
    this.model = model;
    this.form = form;
    polytope = Polytope.of(model);
    int n = model.dimension();
    DMatrixRMaj h = Matrices.of(n, n, (i, j) -> model.couples(i, j) ? 1 : 0);
    List<DMatrixRMaj> vertices = new ArrayList<>();
    for (List<List<Double>> vertex : polytope.vertices()) {
      vertices.add(Matrices.of(n, n, (i, j) -> vertex.get(i).get(j)));
    }
    inequalities = new Inequalities(vertices, h, LyapunovSpace.of(h, form, symmetricPh));
  }

  /**
   * Returns the threshold, or why there is none.
   *
   * @throws InputException if the Jacobian has no bound, or the model is past a limit of size
   */
  public static Threshold find(NodeModel model, LyapunovForm form) {
    return best(model, form, false);
  }

  /** Like {@link #find}, among the P with PH symmetric, which let a cluster keep its links. */
  public static Threshold findForKeeping(NodeModel model, LyapunovForm form) {
    Threshold threshold = best(model, form, true);
    if (threshold.status() == Status.FOUND || ExactMatrix.coupling(model).semidefinite()) {
      return threshold;
    }
    String reason = threshold.reason() + " (keeping internal links needs PH symmetric)";
    return new Threshold(model, form, threshold.status(), Optional.empty(), reason);
  }

  /**
   * Loads the solver, which in a new JVM takes longer than most searches. A program may call this
   * early on another thread.
   */
  public static void preload() {
    Ball.load();
  }

  // A diagonal P is also a full one, and cheap to find; so the full form never does worse.
  private static Threshold best(NodeModel model, LyapunovForm form, boolean symmetricPh) {
    Threshold own = new ThresholdSearch(model, form, symmetricPh).search();
    if (form == LyapunovForm.DIAGONAL || own.status() == Status.NONE) {
      return own;
    }
    ThresholdSearch narrower = new ThresholdSearch(model, LyapunovForm.DIAGONAL, symmetricPh);
    Optional<StabilityCertificate> diagonal = narrower.search().certificate();
    double qBar =
        own.certificate().map(StabilityCertificate::qBar).orElse(Double.POSITIVE_INFINITY);
    if (diagonal.isEmpty() || diagonal.get().qBar() >= qBar) {
      return own;
    }
    String reason = own.status() == Status.FOUND ? own.reason() : scope(diagonal.get()) + DOUBT;
    return new Threshold(model, form, Status.FOUND, diagonal, reason);
  }

  private Threshold search() {
    Obstruction obstruction = new Obstruction(model, form, inequalities);
    Optional<String> evident = obstruction.evident();
    if (evident.isPresent()) {
      return without(Status.NONE, evident.get());
    }
    CuttingPlanes planes = new CuttingPlanes(inequalities);
    Outcome outcome = planes.find(Double.POSITIVE_INFINITY);
    for (int look = 0;
        look < CLOSER_LOOKS && outcome != Outcome.FOUND && planes.lookCloser();
        look++) {
      outcome = planes.find(Double.POSITIVE_INFINITY);
    }
    if (outcome == Outcome.FOUND) {
      return descend(planes);
    }
    return obstruction
        .byDuality()
        .map(reason -> without(Status.NONE, reason))
        .orElseGet(this::gaveUp);
  }

  private Threshold descend(CuttingPlanes planes) {
    double rate = slowestRate();
    double high = inequalities.leastCoupling(planes.frame(), rate);
    if (Double.isInfinite(high)) {
      return gaveUp();
    }
    Deque<Candidate> candidates = new ArrayDeque<>();
    candidates.push(new Candidate(high, planes.found()));
    double low = 0;
    double refuted = 0;
    // A refusal counts only in the final frame: from an earlier one, a P may have been out of
    // sight.
    boolean lowIsFresh = false;
    while (high > 0) {
      boolean narrow = high - low <= TOLERANCE * high || high <= 1e-9 * rate;
      if (narrow && lowIsFresh) {
        break;
      }
      double q = narrow ? low : low == 0 ? high / 4 : Math.sqrt(low) * Math.sqrt(high);
      Outcome outcome = planes.find(q);
      lowIsFresh = outcome != Outcome.FOUND;
      if (outcome == Outcome.FOUND) {
        high = q == 0 ? 0 : Math.min(q, inequalities.leastCoupling(planes.frame(), q));
        candidates.push(new Candidate(high, planes.found()));
        low = high <= low ? 0 : low;
        refuted = Math.min(refuted, low);
      } else {
        low = q;
        refuted = outcome == Outcome.NO_ROOM ? q : refuted;
      }
    }
    for (Candidate candidate : candidates) {
      Optional<StabilityCertificate> certificate = certify(candidate);
      if (certificate.isPresent()) {
        return found(certificate.get(), Math.max(refuted, 2e-9 * rate));
      }
    }
    return gaveUp();
  }

  // The scale against which a threshold counts as nothing.
  private double slowestRate() {
    double slowest = Double.POSITIVE_INFINITY;
    for (DMatrixRMaj vertex : inequalities.vertices()) {
      for (int i = 0; i < vertex.numRows; i++) {
        for (int j = 0; j <= i; j++) {
          double rate =
              Math.sqrt(Math.abs(vertex.get(i, j))) * Math.sqrt(Math.abs(vertex.get(j, i)));
          slowest = rate > 0 ? Math.min(slowest, rate) : slowest;
        }
      }
    }
    return Double.isFinite(slowest) ? slowest : 1;
  }

  private Optional<StabilityCertificate> certify(Candidate candidate) {
    double largest = Arrays.stream(candidate.weights()).map(Math::abs).max().orElseThrow();
    DMatrixRMaj p =
        inequalities
            .space()
            .exact(Arrays.stream(candidate.weights()).map(w -> w / largest).toArray());
    List<List<Double>> rows = new ArrayList<>();
    for (int i = 0; i < p.numRows; i++) {
      rows.add(Arrays.stream(p.data, i * p.numRows, (i + 1) * p.numRows).boxed().toList());
    }
    for (double raise : new double[] {1e-7, 1e-6, 1e-5}) {
      double qBar = rounded(candidate.q() * (1 + raise), DIGITS, RoundingMode.CEILING);
      StabilityCertificate certificate =
          new StabilityCertificate(
              qBar, rows, margin(p, qBar), polytope.vertices(), polytope.box());
      if (certificate.tau() > 0 && CertificateCheck.faults(model, certificate).isEmpty()) {
        return Optional.of(certificate);
      }
    }
    return Optional.empty();
  }

  // Between a quarter and a half of the least eigenvalue. Unlike an eigenvalue routine, Cholesky's
  // test stays accurate when the variables have very different scales.
  private double margin(DMatrixRMaj p, double q) {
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
    return tau > 0 ? rounded(tau / 2, 2, RoundingMode.FLOOR) : 0;
  }

  private static double rounded(double value, int digits, RoundingMode mode) {
    return new BigDecimal(value).round(new MathContext(digits, mode)).doubleValue();
  }

  private Threshold found(StabilityCertificate certificate, double refuted) {
    String doubt = certificate.qBar() <= refuted * (1 + PROMISED) ? "" : DOUBT;
    return new Threshold(
        model, form, Status.FOUND, Optional.of(certificate), scope(certificate) + doubt);
  }

  private static String scope(StabilityCertificate certificate) {
    return certificate.global()
        ? "proved for all states"
        : "proved within the bounds on " + Text.list(certificate.box().keySet());
  }

  private Threshold gaveUp() {
    return without(
        Status.GAVE_UP, "the search found no certificate, and no proof that there is none");
  }

  private Threshold without(Status status, String reason) {
    return new Threshold(model, form, status, Optional.empty(), reason);
  }
}
