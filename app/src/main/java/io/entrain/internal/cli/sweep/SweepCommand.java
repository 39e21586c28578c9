package io.entrain.internal.cli.sweep;

import io.entrain.Request;
import io.entrain.SweepGrid;
import io.entrain.SweepResult;
import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.cli.plan.SolverOption;
import io.entrain.internal.cli.simulation.ImperfectionOptions;
import io.entrain.internal.cli.simulation.SimulationOptions;
import io.entrain.internal.json.SweepJson;
import io.entrain.internal.sweep.SweepFiles;
import io.entrain.report.Reports;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Designs and simulates every cell of a grid of σ and k.",
    footer = {
      "  entrain sweep examples/paper20/links.csv --nodes 1,4,16 --sigma 0.1:3:30 --k 1:8 --runs 8 \\",
      "    --out sweep --report sweep/report.html",
      "",
      "The same command resumes a sweep that was cut short."
    })
public final class SweepCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Option(
      names = "--sigma",
      required = true,
      paramLabel = "FROM:TO:COUNT",
      description = "The coupling strengths: an even range, or a list such as 0.5,1,2.")
  String sigmas = "";

  @Option(
      names = "--k",
      paramLabel = "FROM:TO",
      description =
          "The least numbers of successors: a range, or a list such as 1,2,4. With --weighted, the least totals, also as FROM:TO:COUNT. Leave it out with --balanced.")
  @Nullable String ks;

  @Option(
      names = "--q-bar",
      paramLabel = "Q",
      description = "Assume this threshold in place of the model's.")
  @Nullable Double threshold;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where sweep.csv and sweep.json go (default: entrain-out).")
  Output folder = new Output(Path.of("entrain-out"));

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML page with the heat maps.")
  @Nullable Output report;

  @Mixin SolverOption solver = new SolverOption();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin SimulationOptions simulation = new SimulationOptions();

  @Mixin ImperfectionOptions flaws = new ImperfectionOptions();

  @Override
  protected List<Path> outputs() {
    List<Path> outputs = results();
    outputs.add(folder.path().resolve(SweepFiles.JOURNAL));
    if (report != null) {
      outputs.addAll(Reports.sweepFiles(report.path()));
    }
    return outputs;
  }

  @Override
  protected int execute() {
    SweepGrid grid = grid();
    SimulationSettings settings = simulation.settings();
    LoadedNetwork loaded =
        problem.network.load(this, file, entrain().sweeps().fingerprint(folder.path()));
    Request request = problem.request(entrain(), loaded).withSolver(solver.choice);
    SweepResult sweep =
        entrain()
            .sweeps()
            .sweep(
                loaded.network(),
                threshold == null ? request : request.withQBar(threshold),
                grid,
                flaws.imperfections(entrain(), loaded, () -> problem.model.model(entrain())),
                settings,
                folder.path());
    List<Path> written = results();
    if (report != null) {
      reports().sweep(sweep, report.path());
      written.add(report.path());
    }
    return finish(
        sweep.cells().stream().anyMatch(cell -> cell.status() != Status.INFEASIBLE),
        () -> SweepJson.of(sweep, loaded.network().direction()),
        summary -> {
          loaded.describe(summary);
          SweepView.describe(summary, sweep);
          summary.written(written);
          SweepView.chart(summary, sweep);
        });
  }

  private SweepGrid grid() {
    List<Double> strengths = Ranges.numbers("--sigma", sigmas);
    if (ks != null) {
      return SweepGrid.of(strengths, Ranges.leasts("--k", ks));
    }
    if (!given("--balanced")) {
      throw new InputException("a sweep needs --k, such as --k 1:8, unless it is --balanced");
    }
    return SweepGrid.of(strengths);
  }

  private List<Path> results() {
    return new ArrayList<>(
        List.of(folder.path().resolve(SweepFiles.TABLE), folder.path().resolve(SweepFiles.SWEEP)));
  }
}
