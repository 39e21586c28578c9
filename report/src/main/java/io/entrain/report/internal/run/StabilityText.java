package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.Spectrum;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.core.internal.hint.HintedCheck;
import io.entrain.internal.BoundAccount;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.Pull;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Says whether and why the clusters of a plan are guaranteed to synchronize. */
final class StabilityText {
  private static final int LARGEST_MATRIX = 6;

  private StabilityText() {}

  static void write(Page page, RunContext context, boolean proved) {
    RunResult run = context.run();
    Design design = run.design();
    CoupledSystem system = run.controlled().system();
    Dynamics dynamics = design.dynamics().orElse(null);
    if (dynamics == null || dynamics.qBar().isEmpty()) {
      page.paragraph(
          "There is no stability certificate.",
          "The plan gives all nodes of a cluster the same input, so that they can move as one, but "
              + obstacle(system.model())
              + ".");
      return;
    }
    List<String> uncovered = run.controlled().uncovered();
    String where =
        uncovered.isEmpty() ? "Synchronization" : "In the ideal network, synchronization";
    page.paragraph(
        design.guarantee() == Guarantee.ASSUMED
            ? where + " follows " + context.guarantees().conditions() + "."
            : proved
                ? where + " is guaranteed " + context.guarantees().conditions() + "."
                : "Synchronization is not guaranteed"
                    + (design.clusters().size() > 1 ? " for every cluster." : "."),
        condition(context, dynamics)
            + dynamics
                .certificate()
                .map(
                    certificate -> proof(dynamics.model(), certificate, run.verification().valid()))
                .orElse(" The threshold was given, not proved."));
    context
        .guarantees()
        .error()
        .filter(unused -> proved)
        .ifPresent(
            claim ->
                page.paragraph(
                    "The plan was designed for a bound on the error.", Prose.sentence(claim)));
    if (proved && !system.imperfections().isNone()) {
      page.paragraph(
          uncovered.isEmpty()
              ? "The guarantee covers the delay."
              : "With "
                  + Prose.list(uncovered, 3)
                  + ", the nodes of a cluster can only stay close.",
          uncovered.isEmpty()
              ? "No cluster has internal links, and its nodes hear each successor with one delay, so their inputs are still equal."
              : bounds(context));
    }
  }

  /** Returns what is proved about the error with control, in whole sentences. */
  static String bounds(RunContext context) {
    return BoundAccount.sentences(context.run().controlled(), context.names()::brief).stream()
        .map(Prose::sentence)
        .collect(Collectors.joining(" "));
  }

  /** Returns what a cluster's kept links add to its successors. */
  static double keptMu(ClusterDesign cluster) {
    return cluster.spectrum().map(Spectrum::mu).orElse(0.0);
  }

  /** Returns the pull on each cluster, or the one on all balanced clusters; none without a σ. */
  static List<Pull> pulls(Design design) {
    if (design.dynamics().isEmpty()) {
      return List.of();
    }
    Dynamics dynamics = design.dynamics().get();
    return design.clusters().stream()
        .limit(design.balanced() ? 1 : Long.MAX_VALUE)
        .map(
            cluster -> {
              double total = design.mu().orElse(cluster.total());
              boolean suffices = dynamics.guarantee(total, cluster.spectrum()) != Guarantee.NONE;
              return new Pull(dynamics.sigma(), total, keptMu(cluster), suffices);
            })
        .toList();
  }

  /** Returns the digits of the pulls and of q̄. */
  static Precision digits(Design design) {
    return Pull.digits(
        design.dynamics().map(known -> known.qBar().orElse(0)).orElse(0.0), pulls(design));
  }

  private static String obstacle(NodeModel model) {
    if (!model.diffusive()) {
      return "the theorem needs a coupling that is linear in the difference of two states. With this model's interaction, only the measured transverse exponent tells whether they will";
    }
    if (VectorField.of(model).jumpsInState()) {
      return "the theorem needs a continuous field, and this model's jumps. Only the simulation tells whether they will";
    }
    return "without a threshold q̄ nothing proves that they will";
  }

  private static String condition(RunContext context, Dynamics dynamics) {
    Design design = context.design();
    boolean kept = design.internal() == InternalLinks.KEEP;
    String shared = context.weighting().sharedSymbol();
    String symbol = design.balanced() ? "σμ" : kept ? "σ(" + shared + " + μ)" : "σ" + shared;
    double qBar = dynamics.qBar().orElseThrow();
    Precision digits = digits(design);
    String text =
        (design.balanced()
                ? "All nodes of a cluster receive the same from each other cluster and from each outside node, so the network pulls them together with strength σμ, where μ is the least eigenvalue of its symmetrized Laplacian on the differences within clusters"
                    + context.guarantees().weighing()
                : "The nodes of a cluster listen to "
                    + context.weighting().sameSuccessors()
                    + ", which pull them together with strength "
                    + symbol
                    + (kept ? ", where μ is what the links inside the cluster add" : ""))
            + ". That must exceed the threshold q̄ = "
            + digits.ceiling(qBar)
            + ".";
    List<Pull> pulls = pulls(design);
    if (pulls.size() > 1) {
      return text;
    }
    Pull pull = pulls.get(0);
    return text
        + " Here "
        + symbol
        + " "
        + pull.sum(digits, design.balanced() || kept)
        + (!pull.suffices()
            ? ", which does not."
            : pull.readsTrue(digits, qBar)
                ? "."
                : ", which exceeds it in digits that are not shown.");
  }

  private static String proof(NodeModel model, StabilityCertificate certificate, boolean checked) {
    List<List<Double>> lyapunov = certificate.lyapunov();
    StringJoiner box = new StringJoiner(", ", "in the box ", "");
    for (Map.Entry<String, Interval> side : certificate.box().entrySet()) {
      box.add(
          Prose.given(side.getValue().low())
              + " ≤ "
              + side.getKey()
              + " ≤ "
              + Prose.given(side.getValue().high()));
    }
    return " The proof of the threshold is a matrix "
        + (lyapunov.size() <= LARGEST_MATRIX ? "P ≈ " + matrix(lyapunov) : "P")
        + ", a way to measure the distance between two nodes in which any such pull q shrinks it: (J − qH)ᵀP + P(J − qH) ≤ −τI with τ ≈ "
        + Prose.number(certificate.tau(), 2)
        + ", for every Jacobian J that a node can have "
        + (certificate.global() ? "in any state" : box)
        + (checked ? ". This is checked " + HintedCheck.how(model, certificate) + "; the" : ". The")
        + " plan's file has the exact numbers.";
  }

  private static String matrix(List<List<Double>> rows) {
    StringJoiner diagonal = new StringJoiner(", ", "diag(", ")");
    StringJoiner full = new StringJoiner("; ", "[", "]");
    boolean isDiagonal = true;
    for (int i = 0; i < rows.size(); i++) {
      StringJoiner row = new StringJoiner(", ");
      for (int j = 0; j < rows.size(); j++) {
        row.add(Prose.number(rows.get(i).get(j), 4));
        isDiagonal &= i == j || rows.get(i).get(j) == 0;
      }
      full.add(row.toString());
      diagonal.add(Prose.number(rows.get(i).get(i), 4));
    }
    return (isDiagonal ? diagonal : full).toString();
  }
}
