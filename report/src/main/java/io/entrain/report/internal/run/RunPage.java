package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.Rule;
import io.entrain.report.internal.matrix.ClusterFigure;
import io.entrain.report.internal.network.EditedNetwork;
import io.entrain.report.internal.network.NetworkFigures;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.svg.Names;

/** The report of a run. */
public final class RunPage {
  private RunPage() {}

  public static Page of(RunResult run, String networkName, String command) {
    RunContext context = RunContext.of(run);
    Headline headline = Headline.of(context);
    Page page =
        new Page(
            "Entrain report on " + Names.shortened(networkName, 120),
            headline.verdict(),
            headline.tone());
    page.finding(headline.finding());
    return complete(page, context, command);
  }

  /** Adds all that follows the headline. */
  static Page complete(Page page, RunContext context, String command) {
    RunResult run = context.run();
    Design design = run.design();
    Warnings.of(context).forEach(page::warning);
    EditedNetwork edited = context.edited();
    page.facts(RunFacts.summary(context));

    page.heading("Network");
    NetworkFigures network = NetworkFigures.of(edited, run.controlled().seed());
    page.switchedFigure(network.edits(), network.before(), network.after(), network.caption());
    if (design.clusters().size() > 1 && !design.measured()) {
      ClusterFigure.draw(edited).ifPresent(page::figure);
    }

    SimulationSection.write(page, run, context.names());
    if (!run.costCurve().isEmpty()) {
      page.heading("Cost");
      page.figure(CostFigure.draw(context));
    }
    page.heading("Edits");
    context
        .edits()
        .figures(
            page,
            edited,
            design.measured()
                ? "The edits were found by simulation, and need not give the nodes of a cluster the same input"
                : "Afterwards, all nodes of a cluster receive the same from "
                    + (design.balanced()
                        ? "each other cluster and from each outside node"
                        : "each node outside it"));
    if (design.edits().isEmpty()) {
      page.paragraph("The plan makes no edit.");
    } else {
      if (design.rules().contains(Rule.symmetric())) {
        page.paragraph(
            "Every edit is made both ways, and each direction is listed, counted and paid for. The figures above have rows for the clusters' nodes only.");
      }
      context.edits().table(page, edited);
    }
    CertificateSection.write(page, context);
    page.reproduction(command, RunFacts.settings(run));
    return page;
  }
}
