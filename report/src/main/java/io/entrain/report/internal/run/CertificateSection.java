package io.entrain.report.internal.run;

import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.problem.Rules;
import io.entrain.report.internal.page.Difference;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.Pull;
import java.util.List;
import java.util.OptionalDouble;

/** The two certificates in plain words. It claims only what the verifier confirmed. */
final class CertificateSection {
  private static final int MOST_CLUSTERS = 24;
  private static final String DECIDED_ALONE =
      ". Every outside node can then be decided on its own, and the best total is a floor under the cost of every valid plan.";

  private CertificateSection() {}

  static void write(Page page, RunContext context) {
    Design design = context.design();
    Verification verification = context.run().verification();
    if (design.measured()) {
      page.heading("Evidence");
      page.paragraph(
          "The plan is measured, not proved.",
          "It holds for the model, σ and imperfections that were simulated, and for as long as the runs lasted. A cheaper plan may exist.");
    } else {
      page.heading("Certificates");
      certificates(page, context);
    }
    PageTable checks =
        new PageTable("Check", "Outcome", "What the verifier found, without a solver");
    for (Verification.Check check : verification.checks()) {
      checks.row(Text.word(check.subject()), Text.word(check.outcome()), check.detail());
    }
    page.table(checks);
  }

  private static void certificates(Page page, RunContext context) {
    Design design = context.design();
    Verification verification = context.run().verification();
    optimality(page, context);
    StabilityText.write(page, context, passed(verification, Subject.STABILITY));
    if (design.clusters().size() > 1
        || (design.internal() == InternalLinks.KEEP && !design.balanced())) {
      page.table(design.balanced() ? balancedClusters(context) : clusters(context));
      if (design.clusters().size() > MOST_CLUSTERS) {
        page.paragraph(
            "The table has the first "
                + MOST_CLUSTERS
                + " of "
                + Text.count(design.clusters().size(), "cluster")
                + ".");
      }
    }
  }

  private static boolean passed(Verification verification, Subject subject) {
    for (Verification.Check check : verification.checks()) {
      if (check.subject() == subject) {
        return verification.valid() && check.outcome() == Outcome.PASSED;
      }
    }
    return false;
  }

  private static void optimality(Page page, RunContext context) {
    Design design = context.design();
    Verification verification = context.run().verification();
    String scope = "That holds for " + context.demand() + ". ";
    if (passed(verification, Subject.OPTIMALITY)) {
      page.paragraph(
          "No plan is cheaper.",
          scope
              + floor(context)
              + " That floor is "
              + Prose.cost(design.cost())
              + ", which is what this plan costs.");
    } else if (!verification.valid()) {
      page.paragraph("The cost is not certified.", "The plan fails verification.");
    } else if (design.status() == Status.OPTIMAL) {
      page.paragraph(
          "The solver reports that no plan is cheaper.",
          scope + "No short certificate confirms it, so this rests on the solver.");
    } else {
      Difference gap = Difference.of(6, design.lowerBound(), design.cost());
      page.paragraph(
          "A cheaper plan may exist.",
          "This one costs "
              + gap.to()
              + ", and the best lower bound known for "
              + context.demand()
              + " is "
              + gap.from()
              + ": a gap of "
              + gap.step()
              + (design.cost() > 0
                  ? ", or "
                      + Prose.percent((design.cost() - design.lowerBound()) / design.cost())
                      + " of the cost."
                  : "."));
    }
  }

  private static String floor(RunContext context) {
    Design design = context.design();
    boolean ceiling = Rules.NONE.with(design.rules()).maxInflow().isPresent();
    if (design.balanced()) {
      boolean priced =
          DesignAccess.claims(design).clusters().stream()
              .anyMatch(cluster -> cluster.prices().ofMean() != 0);
      return (priced
              ? "Replace the demand for stability by a reward for each cluster's mean eigenvalue, which no μ can exceed."
              : "Drop the demand for stability, and ask only for balance.")
          + (ceiling ? " Put a price on the inflow in place of its ceiling." : "")
          + " The links between a cluster and each other cluster or outside node can then be decided on their own, and the best total is a floor under the cost of every balanced plan.";
    }
    OptionalDouble lambda =
        design.clusters().size() == 1 ? design.clusters().get(0).lambda() : OptionalDouble.empty();
    if (ceiling) {
      return "Drop the limits on the "
          + context.weighting().shared()
          + ", and instead put a price on each "
          + context.weighting().unit()
          + " by which it is above or below one of them"
          + DECIDED_ALONE;
    }
    return "Drop the demand for a least "
        + context.weighting().shared()
        + ", and instead pay a reward of λ"
        + (lambda.isPresent() ? " = " + Prose.cost(lambda.getAsDouble()) : "")
        + " for each "
        + context.weighting().unit()
        + " beyond it"
        + " and charge as much for each one short"
        + DECIDED_ALONE;
  }

  private static PageTable clusters(RunContext context) {
    Design design = context.design();
    String total = context.weighting().sharedSymbol();
    List<Pull> pulls = StabilityText.pulls(design);
    Precision digits = StabilityText.digits(design);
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
      Difference gap =
          Difference.of(
              6,
              cluster.status() == Status.OPTIMAL ? cluster.cost() : cluster.lowerBound(),
              cluster.cost());
      table.row(
          context.names().brief(i),
          gap.to(),
          gap.from(),
          Prose.number(cluster.lambda(), 6),
          digits.floor(cluster.total()),
          digits.floor(StabilityText.keptMu(cluster)),
          pulls.isEmpty() ? Prose.NONE : digits.text(pulls.get(i).product(digits)),
          guarantee(context, i));
    }
    return table;
  }

  private static PageTable balancedClusters(RunContext context) {
    Design design = context.design();
    PageTable table =
        new PageTable("Cluster", "Nodes", "#Cost", "#Each node receives from outside", "Guarantee");
    for (int i = 0; i < Math.min(MOST_CLUSTERS, design.clusters().size()); i++) {
      ClusterDesign cluster = design.clusters().get(i);
      table.row(
          context.names().brief(i),
          Prose.list(cluster.nodes(), 6),
          Prose.cost(cluster.cost()),
          Prose.cost(cluster.total()),
          guarantee(context, i));
    }
    return table;
  }

  private static String guarantee(RunContext context, int cluster) {
    boolean given =
        context.run().verification().valid()
            && context.design().clusters().get(cluster).guarantee() != Guarantee.NONE;
    return given ? context.guarantees().conditions(cluster) : "none";
  }
}
