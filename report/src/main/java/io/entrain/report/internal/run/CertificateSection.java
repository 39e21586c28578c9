package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.InternalLinks;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Prose;
import java.util.OptionalDouble;

/** The two certificates in plain words. It claims only what the verifier confirmed. */
final class CertificateSection {
  private static final int MOST_CLUSTERS = 24;

  private CertificateSection() {}

  static void write(Page page, RunResult run) {
    Design design = run.design();
    Verification verification = run.verification();
    page.heading("Certificates");
    optimality(page, design, verification);
    StabilityText.write(page, run, passed(verification, Subject.STABILITY));
    if (design.clusters().size() > 1
        || (design.internal() == InternalLinks.KEEP && !design.balanced())) {
      page.table(design.balanced() ? balancedClusters(design) : clusters(design));
      if (design.clusters().size() > MOST_CLUSTERS) {
        page.paragraph(
            "The table has the first "
                + MOST_CLUSTERS
                + " of "
                + Text.count(design.clusters().size(), "cluster")
                + ".");
      }
    }
    PageTable checks =
        new PageTable("Check", "Outcome", "What the verifier found, without a solver");
    for (Verification.Check check : verification.checks()) {
      checks.row(Text.word(check.subject()), Text.word(check.outcome()), check.detail());
    }
    page.table(checks);
  }

  private static boolean passed(Verification verification, Subject subject) {
    for (Verification.Check check : verification.checks()) {
      if (check.subject() == subject) {
        return verification.valid() && check.outcome() == Outcome.PASSED;
      }
    }
    return false;
  }

  private static void optimality(Page page, Design design, Verification verification) {
    String bound = Prose.cost(design.lowerBound());
    if (passed(verification, Subject.OPTIMALITY)) {
      page.paragraph(
          "No plan is cheaper.",
          floor(design) + " That floor is " + bound + ", which is what this plan costs.");
    } else if (!verification.valid()) {
      page.paragraph("The cost is not certified.", "The plan fails verification.");
    } else if (design.status() == Status.OPTIMAL) {
      page.paragraph(
          "The solver reports that no plan is cheaper.",
          "No short certificate confirms it, so this rests on the solver.");
    } else {
      double gap = design.cost() - design.lowerBound();
      page.paragraph(
          "A cheaper plan may exist.",
          "This one costs "
              + Prose.cost(design.cost())
              + ", and the best lower bound known is "
              + bound
              + ": a gap of "
              + Prose.cost(gap)
              + (design.cost() > 0
                  ? ", or " + Prose.percent(gap / design.cost()) + " of the cost."
                  : "."));
    }
  }

  private static String floor(Design design) {
    if (design.balanced()) {
      return "Drop the demand for stability, and ask only for balance. What a cluster receives from each other cluster or outside node can then be decided on its own, and the best total is a floor under the cost of every balanced plan.";
    }
    OptionalDouble lambda =
        design.clusters().size() == 1 ? design.clusters().get(0).lambda() : OptionalDouble.empty();
    return "Drop the demand for "
        + (design.weighted() ? "a least total of shared weights" : "k̄ successors")
        + ", and instead pay a reward of λ"
        + (lambda.isPresent() ? " = " + Prose.cost(lambda.getAsDouble()) : "")
        + (design.weighted()
            ? " for each unit of weight beyond it"
            : " for each successor beyond k̄")
        + " and charge as much for each one short. Every outside node can then be decided on its own, and the best total is a floor under the cost of every valid plan.";
  }

  private static PageTable clusters(Design design) {
    String total = StabilityText.totalSymbol(design);
    PageTable table =
        new PageTable(
            "Cluster",
            "#Cost",
            "#Lower bound",
            "#λ",
            "#" + total,
            "#μ",
            "#σ(" + total + " + μ)",
            "Guarantee");
    for (int i = 0; i < Math.min(MOST_CLUSTERS, design.clusters().size()); i++) {
      ClusterDesign cluster = design.clusters().get(i);
      table.row(
          Integer.toString(i + 1),
          Prose.cost(cluster.cost()),
          Prose.cost(cluster.lowerBound()),
          Prose.number(cluster.lambda(), 6),
          Prose.cost(cluster.total()),
          Prose.floor(StabilityText.keptMu(cluster), 4),
          design
              .dynamics()
              .map(
                  dynamics ->
                      Prose.number(
                          dynamics.sigma() * (cluster.total() + StabilityText.keptMu(cluster)), 6))
              .orElse(Prose.NONE),
          StabilityText.scope(cluster.guarantee()));
    }
    return table;
  }

  private static PageTable balancedClusters(Design design) {
    PageTable table =
        new PageTable("Cluster", "Nodes", "#Cost", "#Each node receives from outside");
    for (int i = 0; i < Math.min(MOST_CLUSTERS, design.clusters().size()); i++) {
      ClusterDesign cluster = design.clusters().get(i);
      table.row(
          Integer.toString(i + 1),
          Prose.list(cluster.nodes(), 6),
          Prose.cost(cluster.cost()),
          Prose.cost(cluster.total()));
    }
    return table;
  }
}
