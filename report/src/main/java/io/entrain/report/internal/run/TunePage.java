package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.TuneResult;
import io.entrain.core.internal.Text;
import io.entrain.internal.TuneAccount;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Names;
import io.entrain.simulation.SimulatedCluster;
import java.util.List;
import java.util.Map;

/** The report of a search: what each cost buys, and then the page of the plan's worst fresh run. */
public final class TunePage {
  private TunePage() {}

  public static Page of(TuneResult tuned, RunResult worst, String networkName, String command) {
    RunContext context = RunContext.of(worst);
    TuneAccount account = new TuneAccount(tuned, Prose::cost, Prose::typeset);
    boolean good = tuned.met() && worst.verification().valid();
    Page page =
        new Page(
            "Entrain tuning of " + Names.shortened(networkName, 120),
            (good ? "" : "The goal is not met. ")
                + (tuned.design().edits().isEmpty()
                    ? "With no link changed"
                    : context.edits().opening())
                + ", the "
                + (context.names().size() > 1 ? "worst cluster's " : "")
                + "relative error was "
                + (Double.isFinite(tuned.error()) ? "at most " : "")
                + account.error()
                + " in "
                + Text.count(tuned.errors().size(), "fresh run")
                + (good && tuned.apart() && context.names().size() > 1
                    ? ", and the clusters stayed apart"
                    : "")
                + ".",
            good ? Page.Tone.GOOD : Page.Tone.BAD);
    double without =
        worst.uncontrolled().clusters().stream()
            .mapToDouble(SimulatedCluster::relativeError)
            .max()
            .orElseThrow();
    page.finding(
        tuned.shortfall().map(reason -> Prose.sentence(reason) + " ").orElse("")
            + (Double.isNaN(without) || tuned.design().edits().isEmpty()
                ? ""
                : "Without control the error was "
                    + Prose.number(without, 3)
                    + (worst.uncontrolled().merged().isEmpty() ? ". " : ", and clusters merged. "))
            + "This is measured, not proved.");
    page.figure(TuneFigure.draw(tuned));
    page.facts(
        List.of(
            Map.entry("Goal", Prose.capital(account.goal())),
            Map.entry("Error", account.measurement() + ". The worst of them is shown below"),
            Map.entry("Search", Prose.capital(account.search())),
            Map.entry("Proved plan", Prose.capital(account.proved()))));
    return RunPage.complete(page, context, command);
  }
}
