package io.entrain.internal.cli.run;

import io.entrain.Entrain;
import io.entrain.RunResult;
import io.entrain.Runs;
import io.entrain.core.Design;
import io.entrain.core.InputException;
import io.entrain.core.internal.Sigma;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.DegreeOptions;
import io.entrain.internal.cli.plan.DesignStep;
import io.entrain.internal.cli.plan.MaxErrorOption;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.cli.plan.SolverOption;
import io.entrain.internal.cli.simulation.ImperfectionOptions;
import io.entrain.internal.cli.simulation.SimulationOptions;
import io.entrain.internal.cli.simulation.StateOptions;
import io.entrain.internal.json.RunJson;
import io.entrain.internal.json.ThresholdJson;
import io.entrain.io.internal.RunFolder;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.report.Reports;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
  @Mixin MaxErrorOption error = new MaxErrorOption();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin SimulationOptions simulation = new SimulationOptions();
  @Mixin StateOptions states = new StateOptions();
  @Mixin ImperfectionOptions flaws = new ImperfectionOptions();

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
      description =
          "Save the new network here (.csv, .graphml, .dot, .npy or .mat), not as DIR/rewired.csv.")
  @Nullable Output rewiredFile;

  @Option(
      names = "--no-trajectory",
      description = "Write neither trajectory; they are the largest files.")
  boolean noTrajectory;

  @Override
  protected List<Path> outputs() {
    List<Path> outputs = new ArrayList<>(data());
    outputs.addAll(paths(states.finalState));
    outputs.addAll(Reports.runFiles(folder.path()));
    return outputs;
  }

  @Override
  protected int execute() {
    if (degree.sigma == null) {
      throw Sigma.missing();
    }
    if (noTrajectory && states.trajectory != null) {
      throw new InputException("give either --trajectory or --no-trajectory");
    }
    entrain().networks().requireWritable(rewired());
    SimulationSettings settings = simulation.settings();
    try (RunFolder out =
        new RunFolder(folder.path(), outputs(), notice -> console().notice(notice.toString()))) {
      return run(out, settings);
    }
  }

  private int run(RunFolder out, SimulationSettings settings) {
    DesignStep step =
        DesignStep.start(this, file, problem, degree, solver, error, flaws::imperfections);
    if (step.feasibleDesign().isEmpty()) {
      if (out.holdsARun()) {
        console().notice("there is no plan, so " + folder.path() + " still holds an earlier run");
      }
      Optional<JsonObject> threshold =
          step.design()
              .flatMap(Design::dynamics)
              .map(ThresholdJson::of)
              .or(() -> step.missingThreshold().map(ThresholdJson::of));
      return finish(
          false,
          () -> RunJson.withoutRun(threshold, step.json()),
          summary -> step.describe(summary, entrain()));
    }
    out.begin(inputs());
    RunResult run = carryOut(step, step.feasibleDesign().get(), settings);
    out.commit();
    return finish(
        run.verification().valid() && run.controlled().isSynchronized(),
        () -> RunJson.of(run),
        summary -> {
          step.describe(summary, entrain());
          RunView.describe(summary, run);
          summary.written(
              Stream.concat(Stream.of(Reports.runFiles(folder.path()).get(0)), data().stream())
                  .toList());
        });
  }

  private RunResult carryOut(DesignStep step, Design design, SimulationSettings given) {
    Entrain entrain = entrain();
    LoadedNetwork loaded = step.loaded();
    // The plan may have taken long to find, and must outlive whatever becomes of the simulation.
    entrain.plans().write(design, plan());
    Runs runs =
        noTrajectory
            ? entrain.runs()
            : entrain.runs().withTrajectories(controlled(), uncontrolled());
    RunResult run =
        runs.whenRewired(network -> entrain.write(network, rewired()))
            .run(
                loaded.network(),
                step.request(),
                design,
                flaws.imperfections(entrain, loaded, design.dynamics().orElseThrow()::model),
                states.applyTo(given, entrain, loaded, design.dynamics().orElseThrow().model()));
    states.writeFinalState(run.controlled(), entrain, console());
    reports().run(run, loaded.name(), folder.path());
    return run;
  }

  private List<Path> data() {
    return noTrajectory
        ? List.of(plan(), rewired())
        : List.of(plan(), rewired(), controlled(), uncontrolled());
  }

  private Path plan() {
    return chosen(planFile, "plan.json");
  }

  private Path rewired() {
    return chosen(rewiredFile, "rewired.csv");
  }

  private Path controlled() {
    return chosen(states.trajectory, "trajectory-controlled.csv");
  }

  private Path uncontrolled() {
    boolean packed = controlled().toString().toLowerCase(Locale.ROOT).endsWith(".npz");
    return folder.path().resolve("trajectory-uncontrolled" + (packed ? ".npz" : ".csv"));
  }

  private Path chosen(@Nullable Output given, String usual) {
    return given != null ? given.path() : folder.path().resolve(usual);
  }
}
