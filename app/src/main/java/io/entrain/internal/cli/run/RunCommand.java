package io.entrain.internal.cli.run;

import io.entrain.Entrain;
import io.entrain.Scenario;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Verification;
import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ThresholdView;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.DegreeOptions;
import io.entrain.internal.cli.plan.Designing;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.cli.plan.SolverOption;
import io.entrain.internal.cli.plan.VerifyCommand;
import io.entrain.internal.cli.simulation.SimulationOptions;
import io.entrain.internal.cli.simulation.SimulationView;
import io.entrain.internal.cli.simulation.StateOptions;
import io.entrain.io.internal.NetworkWriter;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.report.internal.Reports;
import io.entrain.report.internal.RunReport;
import io.entrain.simulation.Simulation;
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
    name = "run",
    description = "Designs a plan, verifies it, simulates it and writes a report.",
    footer = "  entrain run examples/paper20/links.csv --nodes 1,4,16 --sigma 2")
public final class RunCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Mixin DegreeOptions degree = new DegreeOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin SimulationOptions simulation = new SimulationOptions();
  @Mixin StateOptions states = new StateOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go (default: entrain-out).")
  Output folder = new Output(Path.of("entrain-out"));

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Save the plan here, not as DIR/plan.json.")
  @Nullable Output planFile;

  @Option(
      names = "--rewired",
      paramLabel = "FILE",
      description = "Save the new network here (.csv, .graphml or .dot), not as DIR/rewired.csv.")
  @Nullable Output rewiredFile;

  private record Destinations(Path plan, Path rewired, Path controlled, Path uncontrolled) {
    List<Path> all() {
      return List.of(plan, rewired, controlled, uncontrolled);
    }
  }

  @Override
  protected List<Path> outputs() {
    List<Path> outputs = new ArrayList<>(destinations().all());
    outputs.addAll(paths(states.finalState));
    Reports.RUN_FILES.forEach(name -> outputs.add(folder.path().resolve(name)));
    return outputs;
  }

  @Override
  protected int execute() {
    if (degree.sigma == null) {
      throw Sigma.missing();
    }
    NetworkWriter.checkExtension(destinations().rewired());
    SimulationSettings settings = simulation.settings();
    Designing design = Designing.start(this, file, problem, degree, solver);
    JsonObject json =
        new JsonObject()
            .put(
                "threshold",
                design
                    .plan()
                    .flatMap(Plan::dynamics)
                    .map(ThresholdView::json)
                    .or(() -> design.missingThreshold().map(ThresholdView::json)))
            .put("plan", design.json())
            .put("verification", null)
            .put("controlled", null)
            .put("uncontrolled", null);
    if (design.feasiblePlan().isEmpty()) {
      return finish(false, () -> json, summary -> design.describe(summary, entrain()));
    }
    RunReport run = carryOut(design, design.feasiblePlan().get(), settings);
    Direction direction = run.network().direction();
    return finish(
        run.verification().valid() && run.controlled().isSynchronized(),
        () ->
            json.put("verification", VerifyCommand.json(run.verification(), direction))
                .put("controlled", SimulationView.json(run.controlled(), direction))
                .put("uncontrolled", SimulationView.json(run.uncontrolled(), direction)),
        summary -> {
          design.describe(summary, entrain());
          describe(summary, run);
        });
  }

  private RunReport carryOut(Designing design, Plan plan, SimulationSettings given) {
    Entrain entrain = entrain();
    Destinations files = destinations();
    Network network = design.loaded().network();
    Network rewired = plan.apply(network);
    Scenario scenario = Scenario.of(plan);
    SimulationSettings settings = states.applyTo(given, design.loaded(), scenario.model());
    Verification verification = entrain.verify(network, plan);
    List<Simulation> simulations =
        new SideBySide(entrain, console())
            .simulate(
                scenario,
                settings,
                List.of(
                    new SideBySide.Job(rewired, files.controlled()),
                    new SideBySide.Job(network, files.uncontrolled())));
    Simulation controlled = simulations.get(0);
    entrain.write(plan, files.plan());
    entrain.write(rewired, files.rewired());
    states.writeFinalState(controlled, network, scenario.model(), console());
    RunReport run =
        new RunReport(
            design.loaded().name(),
            network,
            plan,
            verification,
            controlled,
            simulations.get(1),
            CostCurve.of(entrain, network, design.request(), plan),
            provenance());
    Reports.run(folder.path(), run);
    return run;
  }

  private void describe(Summary summary, RunReport run) {
    List<String> proved =
        run.verification().checks().stream()
            .filter(check -> check.outcome() == Verification.Outcome.PASSED)
            .map(check -> Text.word(check.subject()))
            .toList();
    summary.list("Verified", proved);
    run.verification().failures().forEach(check -> summary.line("FAILED", check.detail()));
    SimulationView.describe(summary, "Controlled", run.controlled(), true);
    SimulationView.describe(summary, "Uncontrolled", run.uncontrolled(), false);
    if (run.uncontrolled().isSynchronized()) {
      summary.line(
          "",
          "so this network synchronizes the nodes without control; the plan adds the guarantee");
    }
    List<Path> written = new ArrayList<>(List.of(folder.path().resolve(Reports.RUN_PAGE)));
    written.addAll(destinations().all());
    summary.written(written);
  }

  private Destinations destinations() {
    return new Destinations(
        chosen(planFile, "plan.json"),
        chosen(rewiredFile, "rewired.csv"),
        chosen(states.trajectory, "trajectory-controlled.csv"),
        chosen(null, "trajectory-uncontrolled.csv"));
  }

  private Path chosen(@Nullable Output given, String usual) {
    return given != null ? given.path() : folder.path().resolve(usual);
  }
}
