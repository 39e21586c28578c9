package io.entrain.internal.cli.plan;

import io.entrain.core.InputException;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.simulation.NodeFlawOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "design",
    description = "Finds the cheapest links to add and remove, or weights to change.",
    footer =
        "  entrain design examples/paper20/links.csv --nodes 1,4,16 --sigma 2 --plan plan.json")
public final class DesignCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Mixin DegreeOptions degree = new DegreeOptions();
  @Mixin MaxErrorOption error = new MaxErrorOption();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin NodeFlawOptions flaws = new NodeFlawOptions();

  @Option(names = "--plan", paramLabel = "FILE", description = "Save the plan as JSON.")
  @Nullable Output planFile;

  @Option(
      names = "--rewired",
      paramLabel = "FILE",
      description = "Save the new network as .csv, .graphml, .dot, .npy or .mat.")
  @Nullable Output rewiredFile;

  @Override
  protected List<Path> outputs() {
    return paths(planFile, rewiredFile);
  }

  @Override
  protected int execute() {
    paths(rewiredFile).forEach(entrain().networks()::requireWritable);
    if (flaws.given() && error.most == null) {
      throw new InputException(
          "noise and unequal nodes change a design only with --max-error E; to simulate them, use run");
    }
    DesignStep step =
        DesignStep.start(this, file, problem, degree, solver, error, flaws::imperfections);
    List<Path> written = new ArrayList<>();
    if (planFile != null && step.design().isPresent()) {
      entrain().plans().write(step.design().get(), planFile.path());
      written.add(planFile.path());
    }
    if (rewiredFile != null && step.feasibleDesign().isPresent()) {
      entrain()
          .write(step.feasibleDesign().get().apply(step.loaded().network()), rewiredFile.path());
      written.add(rewiredFile.path());
    }
    return finish(
        step.feasibleDesign().isPresent(),
        step::json,
        summary -> {
          step.describe(summary, entrain());
          summary.written(written);
        });
  }
}
