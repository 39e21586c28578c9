package io.entrain.core.internal.proof.error;

import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.proof.interval.ExactMatrix;
import io.entrain.core.internal.proof.interval.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Bounds the error of imperfect clusters from a certificate, with all rounding directed.
 *
 * <p>Take a group of c balanced clusters with N nodes, tied to no others, and let eᵢ be a node's
 * distance from its cluster's mean. With K the symmetric part of PH, let T² be the long-run mean of
 * Σ eᵢᵀKeᵢ. Itô's rule for Σ eᵢᵀPeᵢ gives
 *
 * <pre>(σμ − q)·T² ≤ F·T + U/2τ + (N − c)·tr(PS²)/2,</pre>
 *
 * where S is the noise, F bounds the forces on coupled variables in the norm dual to K's, and U the
 * sum of |Pd|² over the forces d on the others. q is q̄ or, if U &gt; 0, that of a {@link Damping}.
 * All of T may lie in one cluster, so each cluster's bound comes from the whole of it.
 */
public final class ErrorInequality {
  /** Why there is no bound where a load needs a damping and none serves. */
  public static final String UNDAMPED =
      "the unequal parameters act on a variable that is not coupled, and no usable margin τ was proved for it";

  private static final Range HALF = Range.of(0.5);

  /**
   * What acts on one group.
   *
   * @param coupled F²
   * @param uncoupled U
   * @param noise (N − c)·tr(PS²)/2
   */
  public record Load(double coupled, double uncoupled, double noise) {}

  private final StabilityCertificate certificate;
  private final ParameterForces forces;
  private final boolean noisy;
  private final Range noiseTrace;
  // The squared length of the coupled variables is at most this times eᵀKe.
  private final double stretch;
  // What a squared force on each variable adds to F²; 0 where the coupling does not absorb it.
  private final double[] gains;

  /**
   * Prepares what all groups share.
   *
   * @param certificate must have passed its check for this model
   * @param ranges all values of each parameter that differs in a cluster, the model's own among
   *     them
   * @throws NoAnswerException with the reason, if no bound can follow
   */
  public ErrorInequality(
      NodeModel model,
      StabilityCertificate certificate,
      Imperfections flaws,
      Map<String, Range> ranges) {
    requireCovered(model, flaws);
    noisy = flaws.noisy();
    if (noisy && !certificate.global()) {
      throw new NoAnswerException(
          "the certificate holds only within a box, and noise leaves every box");
    }
    this.certificate = certificate;
    int n = model.dimension();
    ExactMatrix p = ExactMatrix.of(certificate.lyapunov());
    ExactMatrix k =
        p.times(ExactMatrix.coupling(model)).plusTranspose().times(ExactMatrix.scalar(n, 0.5));
    int[] sent = Interaction.of(model).sent();
    stretch =
        leastMultiple(
            k, ExactMatrix.of(n, (i, j) -> i == j && Arrays.binarySearch(sent, i) >= 0 ? 1 : 0), n);
    if (Double.isInfinite(stretch)) {
      throw new NoAnswerException("the coupling does not pull on each coupled variable by itself");
    }
    // With W diagonal and PWP ≤ sK, eᵀPd is at most √(eᵀKe) √(s Σ d²/W). A diagonal P has s = 1.
    double[] w = new double[n];
    Arrays.stream(sent).forEach(v -> w[v] = 1 / p(v, v));
    double s =
        leastMultiple(k, p.times(ExactMatrix.of(n, (i, j) -> i == j ? w[i] : 0)).times(p), n);
    gains =
        Arrays.stream(w)
            .map(
                own ->
                    own == 0 || Double.isInfinite(s)
                        ? 0
                        : Range.of(s).times(Range.of(own).reciprocal()).high())
            .toArray();
    Range trace = Range.ZERO;
    for (int v = 0; v < n; v++) {
      double strength = flaws.variableNoise().getOrDefault(model.variables().get(v), flaws.noise());
      trace = trace.plus(Range.of(p(v, v)).times(Range.of(strength).power(2)));
    }
    noiseTrace = trace;
    forces = new ParameterForces(model, ranges, certificate.box());
  }

  /** Refuses what no certificate gives a bound for. */
  public static void requireCovered(NodeModel model, Imperfections flaws) {
    if (!model.diffusive()) {
      throw new NoAnswerException(
          "no certificate covers a model with "
              + (model.inputs().isEmpty() ? "an interaction" : "inputs"));
    }
    if (flaws.delayed()) {
      throw new NoAnswerException("the proof does not cover delay");
    }
  }

  /** Returns the names of the variables in which the error is measured. */
  public static String variables(NodeModel model) {
    return Text.list(
        Arrays.stream(Interaction.of(model).sent()).mapToObj(model.variables()::get).toList());
  }

  /** Returns the states in which a group's nodes must stay; empty for all states. */
  public Map<String, Interval> box() {
    return forces.box();
  }

  /** Returns what acts on these clusters, given as their nodes. */
  public Load load(List<int[]> group, ParameterValues values) {
    Range coupled = Range.ZERO;
    Range uncoupled = Range.ZERO;
    long differences = 0;
    for (int[] cluster : group) {
      differences += cluster.length - 1;
      for (int node : cluster) {
        Range[] force = forces.on(node, values);
        for (int v = 0; v < force.length; v++) {
          coupled = coupled.plus(Range.of(gains[v]).times(force[v].power(2)));
          Range weighed = Range.ZERO;
          for (int u = 0; u < force.length; u++) {
            weighed =
                gains[u] > 0 ? weighed : weighed.plus(Range.of(Math.abs(p(v, u))).times(force[u]));
          }
          uncoupled = uncoupled.plus(weighed.power(2));
        }
      }
    }
    return new Load(
        coupled.high(),
        uncoupled.high(),
        noiseTrace.times(Range.of((double) differences)).times(HALF).high());
  }

  /**
   * Returns a bound on the error of one cluster in a group, or infinity if the pull is too weak.
   *
   * @param size the cluster's number of nodes
   * @param mu a proved lower bound on the group's μ, with equal weights on the nodes
   * @param dampings proved ones; the best is used where the load needs one
   */
  public double bound(Load load, int size, double sigma, double mu, List<Damping> dampings) {
    // σ stands for the decimal that prints it, which may lie just below.
    Range pull = new Range(Math.nextDown(sigma), Math.nextUp(sigma)).times(Range.of(mu));
    double total = total(load, pull, new Damping(certificate.qBar(), certificate.tau()));
    for (Damping damping : dampings) {
      total = Math.min(total, total(load, pull, damping));
    }
    return Double.isInfinite(total)
        ? total
        : Range.of(total).times(root(Range.of(stretch).times(Range.of(size).reciprocal()))).high();
  }

  /** Returns when a bound holds, in words that can follow it, for a group of so many clusters. */
  public String conditions(int clusters) {
    String sides =
        box().entrySet().stream()
            .map(
                side ->
                    "%s ≤ %s ≤ %s"
                        .formatted(
                            Text.exact(side.getValue().low()),
                            side.getKey(),
                            Text.exact(side.getValue().high())))
            .collect(Collectors.joining(", "));
    return "in the long run"
        + (noisy ? ", on average over the noise" : "")
        + (sides.isEmpty()
            ? ""
            : ", while the nodes of %s keep %s"
                .formatted(
                    clusters == 1 ? "the cluster" : "the " + clusters + " tied clusters", sides));
  }

  // The larger root of mT² = FT + rest.
  private static double total(Load load, Range pull, Damping damping) {
    double margin = pull.minus(Range.of(damping.q())).low();
    if (!(margin > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Range inverse = Range.of(margin).reciprocal();
    Range rest =
        Range.of(load.uncoupled())
            .times(Range.of(damping.tau()).reciprocal())
            .times(HALF)
            .plus(Range.of(load.noise()));
    Range half = root(Range.of(load.coupled())).times(HALF).times(inverse);
    return half.plus(root(half.power(2).plus(rest.times(inverse)))).high();
  }

  // Math.sqrt is correctly rounded.
  private static Range root(Range square) {
    return new Range(0, square.high() == 0 ? 0 : Math.nextUp(Math.sqrt(square.high())));
  }

  /** Returns the least double s with sK ≥ A; infinity if there is none. */
  private static double leastMultiple(ExactMatrix k, ExactMatrix a, int n) {
    return LeastDouble.upTo(
        Double.POSITIVE_INFINITY, s -> k.times(ExactMatrix.scalar(n, s)).minus(a).semidefinite());
  }

  private double p(int row, int column) {
    return certificate.lyapunov().get(row).get(column);
  }
}
