package io.entrain.report.internal.run;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Direction;
import io.entrain.core.Dynamics;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Plan;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.RunReport;
import io.entrain.report.internal.matrix.EditMatrix;
import io.entrain.report.internal.network.NetworkFigures;
import io.entrain.report.internal.network.Rewiring;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Names;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report of a run. */
public final class RunPage {
  /** How many clusters get rows in a table. */
  static final int MOST_CLUSTERS = 24;

  private static final int MOST_EDITS = 500;

  private RunPage() {}

  public static Page of(RunReport run) {
    Plan plan = run.plan();
    RunVerdict verdict =
        RunVerdict.of(plan, run.verification(), run.controlled(), run.uncontrolled());
    Page page =
        new Page(
            "Entrain report on " + Names.shortened(run.networkName(), 120),
            verdict.sentence(),
            verdict.tone());
    verdict.warnings().forEach(page::warning);
    page.facts(summary(run));

    Rewiring rewiring =
        new Rewiring(
            run.network(),
            plan.apply(run.network()),
            plan.clusters().stream().map(ClusterPlan::nodes).toList(),
            false,
            false);
    NetworkFigures network = NetworkFigures.of(rewiring, run.controlled().seed());
    page.heading("Network");
    page.switchedFigure(network.edits(), network.before(), network.after(), network.caption());

    page.heading("Simulation");
    WaveformFigure waveforms = new WaveformFigure(plan, run.controlled(), run.uncontrolled());
    page.figure(waveforms.draw(), waveforms.caption());
    ErrorFigure errors = new ErrorFigure(run.controlled(), run.uncontrolled());
    page.figure(errors.draw(), errors.caption());
    results(page, run);

    page.heading("Cost");
    CostFigure cost = new CostFigure(plan, run.costCurve());
    page.figure(cost.draw(), cost.caption());

    page.heading("Edits");
    page.figure(
        EditMatrix.draw(
            rewiring,
            "After the edits, all nodes of a cluster listen to the same nodes outside it."));
    edits(page, plan, run.network().direction());

    page.heading("Certificates");
    CertificateSection.write(page, plan, run.verification());
    page.reproduction(run.provenance(), settings(run));
    return page;
  }

  private static Map<String, String> summary(RunReport run) {
    Plan plan = run.plan();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Network",
        Text.count(run.network().size(), "node")
            + ", "
            + Text.count(run.network().linkCount(), "link")
            + ". "
            + Prose.direction(run.network().direction()));
    int clusters = plan.clusters().size();
    for (int i = 0; i < Math.min(clusters, Panels.MOST); i++) {
      ClusterPlan cluster = plan.clusters().get(i);
      String number = clusters == 1 ? "" : " " + (i + 1);
      facts.put("Cluster" + number, Prose.list(cluster.nodes(), 16));
      facts.put(
          clusters == 1 ? "Successors" : "Successors of cluster" + number,
          (cluster.successors().isEmpty() ? "None" : Prose.list(cluster.successors(), 8))
              + " (at least "
              + Prose.whole(cluster.minSuccessors())
              + " asked for)");
    }
    if (clusters > Panels.MOST) {
      facts.put("Further clusters", Prose.whole(clusters - Panels.MOST) + ", listed in plan.json");
    }
    facts.put(
        "Cost",
        Prose.cost(plan.cost())
            + (plan.status() == Status.OPTIMAL && run.verification().valid()
                ? ", the least possible"
                : ", not known to be the least")
            + " ("
            + plan.origin().options().getOrDefault("cost", "custom")
            + " costs; links inside a cluster are "
            + (plan.internal() == InternalLinks.KEEP ? "kept)" : "removed)"));
    if (plan.dynamics().isPresent()) {
      Dynamics dynamics = plan.dynamics().get();
      facts.put(
          "Model",
          Prose.model(dynamics.model())
              + " at σ\u00a0=\u00a0"
              + Prose.number(dynamics.sigma(), 12));
    }
    return facts;
  }

  private static void results(Page page, RunReport run) {
    int clusters = run.plan().clusters().size();
    boolean ensemble = run.controlled().runs() > 1;
    PageTable table =
        new PageTable(
            "Simulation", "Result", "#Final error", "#Transverse exponent", "#Time to synchronize");
    for (int i = 0; i < Math.min(clusters, MOST_CLUSTERS); i++) {
      for (boolean control : new boolean[] {true, false}) {
        ClusterResult result = (control ? run.controlled() : run.uncontrolled()).clusters().get(i);
        String which = clusters == 1 ? "With" : "Cluster " + (i + 1) + " with";
        table.row(
            which + (control ? " control" : "out control"),
            Prose.verdict(result.verdict())
                + (ensemble
                    ? " (" + Prose.percent(result.fractionSynchronized()) + " of runs synchronized)"
                    : ""),
            Prose.number(result.finalError(), 2),
            Prose.number(result.transverseExponent(), 3),
            Prose.number(result.timeToSynchronize(), 3));
      }
    }
    page.table(table);
    page.paragraph(
        "A negative transverse exponent means that small differences between the nodes die out. It exists only where they share their successors."
            + (ensemble
                ? " Over the runs, the result and the error are the worst, and the exponent and the time are means."
                : "")
            + (clusters > MOST_CLUSTERS
                ? " The table has the first "
                    + MOST_CLUSTERS
                    + " of "
                    + Text.count(clusters, "cluster")
                    + "."
                : ""));
    List<String> joined = run.controlled().clusters().get(0).joined();
    if (clusters == 1 && !joined.isEmpty()) {
      page.paragraph(
          "With control, "
              + (joined.size() == 1 ? "node " : "nodes ")
              + Prose.list(joined, 8)
              + " also ended equal to the cluster.");
    }
  }

  private static void edits(Page page, Plan plan, Direction direction) {
    int total = plan.added().size() + plan.removed().size();
    if (total == 0) {
      page.paragraph("The network needs no edit.");
      return;
    }
    Map<String, List<Link>> added =
        byListener(
            Evenly.sample(
                plan.added(), Math.max(MOST_EDITS / 2, MOST_EDITS - plan.removed().size())),
            direction);
    Map<String, List<Link>> removed =
        byListener(
            Evenly.sample(
                plan.removed(), Math.max(MOST_EDITS / 2, MOST_EDITS - plan.added().size())),
            direction);
    PageTable table = new PageTable("Node", "Edit", "Links");
    int shown = 0;
    for (ClusterPlan cluster : plan.clusters()) {
      for (String node : cluster.nodes()) {
        for (boolean add : new boolean[] {true, false}) {
          List<Link> links = (add ? added : removed).get(node);
          if (links != null) {
            table.row(Names.shown(node), add ? "add" : "remove", links);
            shown += links.size();
          }
        }
      }
    }
    if (shown < total) {
      page.warning(
          "The table shows an even sample, "
              + Prose.whole(shown)
              + " of the "
              + Text.count(total, "edit")
              + ". All are in plan.json.");
    }
    page.table(table);
  }

  private static Map<String, List<Link>> byListener(List<Link> links, Direction direction) {
    Map<String, List<Link>> groups = new HashMap<>();
    for (Link link : links) {
      groups
          .computeIfAbsent(
              direction == Direction.LISTENS ? link.source() : link.target(),
              node -> new ArrayList<>())
          .add(link);
    }
    return groups;
  }

  private static Map<String, String> settings(RunReport run) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Seed", Long.toString(run.controlled().seed()));
    facts.put("Solver", run.plan().origin().options().getOrDefault("solver", "not recorded"));
    facts.put("With control", integration(run.controlled()));
    facts.put("Without control", integration(run.uncontrolled()));
    facts.put("Network fingerprint", run.plan().origin().fingerprint());
    return facts;
  }

  private static String integration(Simulation simulation) {
    return Text.count(simulation.runs(), "run")
        + " of "
        + Text.count(simulation.nodesIntegrated(), "node")
        + " by RK4 with step "
        + Prose.number(simulation.dt(), 6)
        + (simulation.runs() > 1 ? ", the first" : ",")
        + " up to t = "
        + Prose.number(simulation.time(), 6);
  }
}
