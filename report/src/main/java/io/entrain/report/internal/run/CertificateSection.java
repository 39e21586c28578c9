package io.entrain.report.internal.run;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Interval;
import io.entrain.core.Plan;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Prose;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The two certificates in plain words. It claims only what the verifier confirmed. */
final class CertificateSection {
  private static final int LARGEST_MATRIX = 6;

  private CertificateSection() {}

  static void write(Page page, Plan plan, Verification verification) {
    optimality(page, plan, verification);
    stability(page, plan, verification);
    if (plan.clusters().size() > 1 || plan.internal() == InternalLinks.KEEP) {
      page.table(clusters(plan));
    }
    PageTable checks =
        new PageTable("Check", "Outcome", "What the verifier found, without a solver");
    for (Verification.Check check : verification.checks()) {
      checks.row(Text.word(check.subject()), Text.word(check.outcome()), check.detail());
    }
    page.table(checks);
  }

  static Guarantee weakest(Plan plan) {
    Guarantee weakest = Guarantee.GLOBAL;
    for (ClusterPlan cluster : plan.clusters()) {
      weakest = weakest.weaker(cluster.guarantee());
    }
    return weakest;
  }

  private static boolean passed(Verification verification, Subject subject) {
    for (Verification.Check check : verification.checks()) {
      if (check.subject() == subject) {
        return verification.valid() && check.outcome() == Outcome.PASSED;
      }
    }
    return false;
  }

  private static void optimality(Page page, Plan plan, Verification verification) {
    double bound = 0;
    for (ClusterPlan cluster : plan.clusters()) {
      bound += cluster.lowerBound();
    }
    ClusterPlan first = plan.clusters().get(0);
    if (passed(verification, Subject.OPTIMALITY)) {
      String reward =
          plan.clusters().size() == 1 && first.lambda().isPresent()
              ? "λ = " + Prose.cost(first.lambda().getAsDouble())
              : "λ";
      page.paragraph(
          "No plan is cheaper.",
          "Drop the demand for k̄ successors, and instead pay a reward of "
              + reward
              + " for each successor beyond k̄ and charge as much for each one short. Every outside node can then be decided on its own, and the best total is a floor under the cost of every valid plan. That floor is "
              + Prose.cost(bound)
              + ", which is what this plan costs.");
    } else if (!verification.valid()) {
      page.paragraph("The cost is not certified.", "The plan fails verification.");
    } else if (plan.status() == Status.OPTIMAL) {
      page.paragraph(
          "The solver reports that no plan is cheaper.",
          "No short certificate confirms it, so this rests on the solver.");
    } else {
      page.paragraph(
          "A cheaper plan may exist.",
          "This one costs "
              + Prose.cost(plan.cost())
              + ", and the best lower bound known is "
              + Prose.cost(bound)
              + ".");
    }
  }

  private static void stability(Page page, Plan plan, Verification verification) {
    Dynamics dynamics = plan.dynamics().orElse(null);
    if (dynamics == null || dynamics.qBar().isEmpty()) {
      page.paragraph(
          "There is no stability certificate.",
          "The plan gives a cluster's nodes the same successors, so that they can move as one, but without a threshold q̄ nothing proves that they will.");
      return;
    }
    Guarantee weakest = weakest(plan);
    boolean proved = passed(verification, Subject.STABILITY);
    String lead =
        weakest == Guarantee.ASSUMED
            ? "Synchronization follows if the given q̄ is right."
            : !proved
                ? "Synchronization is not guaranteed"
                    + (plan.clusters().size() > 1 ? " for every cluster." : ".")
                : "Synchronization is guaranteed " + scope(weakest) + ".";
    page.paragraph(
        lead,
        condition(plan, dynamics)
            + dynamics
                .certificate()
                .map(CertificateSection::proof)
                .orElse(" The threshold was given, not proved."));
  }

  private static String condition(Plan plan, Dynamics dynamics) {
    boolean kept = plan.internal() == InternalLinks.KEEP;
    double qBar = dynamics.qBar().orElseThrow();
    String pull = kept ? "σ(k + μ)" : "σk";
    String text =
        "The nodes of a cluster listen to the same k successors, which pull them together with strength "
            + pull
            + (kept ? ", where μ is what the links inside the cluster add" : "")
            + ". That must exceed the threshold q̄ = "
            + (dynamics.certificate().isPresent() ? Prose.bound(qBar, 6) : Prose.number(qBar, 12))
            + ".";
    if (plan.clusters().size() == 1) {
      ClusterPlan cluster = plan.clusters().get(0);
      String k = Prose.whole(cluster.successors().size());
      text +=
          " Here "
              + pull
              + " = "
              + Prose.number(dynamics.sigma(), 12)
              + " × "
              + (kept ? "(" + k + " + " + Prose.number(mu(cluster), 4) + ")" : k)
              + " = "
              + Prose.number(strength(dynamics, cluster), kept ? 4 : 8)
              + (cluster.guarantee() == Guarantee.NONE ? ", which does not." : ".");
    }
    return text;
  }

  private static String proof(StabilityCertificate certificate) {
    List<List<Double>> lyapunov = certificate.lyapunov();
    StringJoiner box = new StringJoiner(", ", "in the box ", "");
    for (Map.Entry<String, Interval> side : certificate.box().entrySet()) {
      box.add(
          Prose.number(side.getValue().low(), 12)
              + " ≤ "
              + side.getKey()
              + " ≤ "
              + Prose.number(side.getValue().high(), 12));
    }
    return " The proof of the threshold is a matrix "
        + (lyapunov.size() <= LARGEST_MATRIX ? "P ≈ " + matrix(lyapunov) : "P")
        + ", a way to measure the distance between two nodes in which any such pull q shrinks it: (J − qH)ᵀP + P(J − qH) ≤ −τI with τ ≈ "
        + Prose.number(certificate.tau(), 2)
        + ", for every Jacobian J that a node can have "
        + (certificate.global() ? "in any state" : box)
        + ". This is checked in exact arithmetic at the "
        + (certificate.vertices().size() == 1
            ? "one Jacobian that there is"
            : Prose.whole(certificate.vertices().size())
                + " vertices of a polytope that holds them all")
        + "; plan.json has the exact numbers.";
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

  private static PageTable clusters(Plan plan) {
    PageTable table =
        new PageTable(
            "Cluster", "#Cost", "#Lower bound", "#λ", "#k", "#μ", "#σ(k + μ)", "Guarantee");
    for (int i = 0; i < Math.min(RunPage.MOST_CLUSTERS, plan.clusters().size()); i++) {
      ClusterPlan cluster = plan.clusters().get(i);
      table.row(
          Integer.toString(i + 1),
          Prose.cost(cluster.cost()),
          Prose.cost(cluster.lowerBound()),
          Prose.number(cluster.lambda(), 6),
          Prose.whole(cluster.successors().size()),
          Prose.number(mu(cluster), 4),
          plan.dynamics()
              .map(dynamics -> Prose.number(strength(dynamics, cluster), 4))
              .orElse(Prose.NONE),
          scope(cluster.guarantee()));
    }
    return table;
  }

  private static String scope(Guarantee guarantee) {
    return switch (guarantee) {
      case NONE -> "none";
      case ASSUMED -> "if q̄ is right";
      case LOCAL -> "from nearby starts";
      case WITHIN_BOX -> "while the cluster stays in the box";
      case GLOBAL -> "from any start";
    };
  }

  private static double mu(ClusterPlan cluster) {
    return cluster.spectrum().isPresent() ? cluster.spectrum().get().mu() : 0;
  }

  private static double strength(Dynamics dynamics, ClusterPlan cluster) {
    return dynamics.sigma() * (cluster.successors().size() + mu(cluster));
  }
}
