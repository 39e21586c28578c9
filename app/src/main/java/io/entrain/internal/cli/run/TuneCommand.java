package io.entrain.internal.cli.run;

import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.TuneGoal;
import io.entrain.TuneResult;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.internal.TuneAccount;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.PlanView;
import io.entrain.internal.json.TuneJson;
import io.entrain.io.internal.RunFolder;
import io.entrain.simulation.SimulationSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description =
        "Finds by simulation the cheapest plan for --tolerance, or the best for --budget. It needs no threshold, and proves nothing.",
    footer =
        "  entrain tune examples/paper20/links.csv --nodes 1,4,16 --sigma 0.5 --tolerance 0.05")
public final class TuneCommand extends FolderCommand {
  @Option(
      names = "--budget",
      paramLabel = "B",
      description =
          "The most that the plan may cost, or a share such as 20%% of removing every link.")
  @Nullable String budget;

  @Option(names = "--apart", description = "Also demand that no two clusters merge.")
  boolean apart;

  @Override
  int run(RunFolder out, SimulationSettings given) {
    TuneGoal goal = goal(given).withApart(apart);
    if (problem.removesInternalLinks()) {
      throw new InputException(
          "tune edits internal links as it needs them; leave out --internal remove");
    }
    LoadedNetwork loaded = problem.network.load(this, file);
    Request request = degree.applyTo(problem.request(entrain(), loaded)).withSolver(solver.choice);
    NodeModel model = problem.model.model(entrain());
    Network network = loaded.network();
    Imperfections imperfections = flaws.imperfections(entrain(), loaded, () -> model);
    SimulationSettings settings = states.applyTo(given, entrain(), loaded, model);
    TuneResult tuned;
    try {
      tuned = entrain().tunings().tune(network, request, goal, imperfections, settings);
    } catch (NoAnswerException e) {
      noteEarlierRun(out);
      return finish(
          false,
          () -> TuneJson.none(e.commandLineMessage()),
          summary -> {
            loaded.describe(summary);
            summary.line("No plan", e.commandLineMessage());
          });
    }
    out.begin(inputs());
    RunResult worst = tryOut(network, request, tuned.design(), imperfections, tuned.worstRun());
    reports().tune(tuned, worst, loaded.name(), folder.path());
    out.commit();
    return finish(
        tuned.met() && worst.verification().valid(),
        () -> TuneJson.of(tuned, worst),
        summary -> {
          loaded.describe(summary);
          describe(summary, tuned, worst);
          describeFiles(summary);
        });
  }

  private TuneGoal goal(SimulationSettings settings) {
    if (budget == null) {
      if (!given("--tolerance")) {
        throw new InputException(
            "say what to aim at: --tolerance R for the cheapest plan with at most that relative error, or --budget B for the best at that cost");
      }
      return TuneGoal.tolerance(settings.tolerance());
    }
    TuneGoal goal =
        budget.endsWith("%")
            ? TuneGoal.budgetShare(
                Arguments.number("--budget", budget.substring(0, budget.length() - 1)) / 100)
            : TuneGoal.budget(Arguments.number("--budget", budget));
    return given("--tolerance") ? goal.withTolerance(settings.tolerance()) : goal;
  }

  private static void describe(Summary summary, TuneResult tuned, RunResult worst) {
    TuneAccount account = new TuneAccount(tuned, cost -> Text.number(cost, 8), number -> number);
    CoupledSystem system = worst.controlled().system();
    summary
        .line(
            "Model",
            ModelOptions.describe(system.model()) + " at σ = " + Text.exact(system.sigma()))
        .line("Goal", account.goal())
        .line("Search", account.search());
    PlanView.describe(summary, worst.network(), tuned.design());
    summary.line("Proved plan", account.proved());
    RunView.describe(summary, worst);
    if (tuned.apart() && !worst.uncontrolled().merged().isEmpty()) {
      summary.line("", "without control, clusters merged");
    }
    summary
        .line("Measured", "the relative error is " + account.measurement())
        .line(
            "Verdict",
            tuned
                .shortfall()
                .map(reason -> "the goal is not met: " + reason + "; this plan came closest")
                .orElse(
                    (tuned.tolerance().isPresent()
                            ? "the goal is met, as measured"
                            : "this is the best plan that was found within the budget")
                        + "; nothing is proved"));
  }
}
