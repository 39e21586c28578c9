package io.entrain.internal.cli.run;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.Runs;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.Sigma;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.DegreeOptions;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.cli.plan.SolverOption;
import io.entrain.internal.cli.simulation.ImperfectionOptions;
import io.entrain.internal.cli.simulation.SimulationOptions;
import io.entrain.internal.cli.simulation.StateOptions;
import io.entrain.io.internal.RunFolder;
import io.entrain.report.Reports;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code tune} share: their options, and the folder that they fill. */
abstract class FolderCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Mixin DegreeOptions degree = new DegreeOptions();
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
  protected final List<Path> outputs() {
    List<Path> outputs = new ArrayList<>(data());
    outputs.addAll(paths(states.finalState));
    outputs.addAll(Reports.runFiles(folder.path()));
    return outputs;
  }

  @Override
  protected final int execute() {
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

  /** Finds a plan, tries it, and returns the exit status. */
  abstract int run(RunFolder out, SimulationSettings settings);

  /** Saves a plan, simulates with and without it, and writes all files but the report's. */
  final RunResult tryOut(
      Network network,
      Request request,
      Design design,
      Imperfections imperfections,
      SimulationSettings settings) {
    Entrain entrain = entrain();
    // The plan may have taken long to find, and must outlive whatever becomes of the simulation.
    entrain.plans().write(design, plan());
    Runs runs =
        noTrajectory
            ? entrain.runs()
            : entrain.runs().withTrajectories(controlled(), uncontrolled());
    RunResult run =
        runs.whenRewired(edited -> entrain.write(edited, rewired()))
            .run(network, request, design, imperfections, settings);
    states.writeFinalState(run.controlled(), entrain, console());
    return run;
  }

  final void noteEarlierRun(RunFolder out) {
    if (out.holdsARun()) {
      console().notice("there is no plan, so " + folder.path() + " still holds an earlier run");
    }
  }

  final void describeFiles(Summary summary) {
    summary.written(
        Stream.concat(Stream.of(Reports.runFiles(folder.path()).get(0)), data().stream()).toList());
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
