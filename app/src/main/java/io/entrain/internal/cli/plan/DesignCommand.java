package io.entrain.internal.cli.plan;

import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.io.internal.NetworkWriter;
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
    description = "Finds the cheapest links to add and remove.",
    footer =
        "  entrain design examples/paper20/links.csv --nodes 1,4,16 --sigma 2 --plan plan.json")
public final class DesignCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Mixin DegreeOptions degree = new DegreeOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin ProblemOptions problem = new ProblemOptions();

  @Option(names = "--plan", paramLabel = "FILE", description = "Save the plan as JSON.")
  @Nullable Output planFile;

  @Option(
      names = "--rewired",
      paramLabel = "FILE",
      description = "Save the new network as .csv, .graphml or .dot.")
  @Nullable Output rewiredFile;

  @Override
  protected List<Path> outputs() {
    return paths(planFile, rewiredFile);
  }

  @Override
  protected int execute() {
    paths(rewiredFile).forEach(NetworkWriter::checkExtension);
    Designing design = Designing.start(this, file, problem, degree, solver);
    List<Path> written = new ArrayList<>();
    if (planFile != null && design.plan().isPresent()) {
      entrain().write(design.plan().get(), planFile.path());
      written.add(planFile.path());
    }
    if (rewiredFile != null && design.feasiblePlan().isPresent()) {
      entrain()
          .write(design.feasiblePlan().get().apply(design.loaded().network()), rewiredFile.path());
      written.add(rewiredFile.path());
    }
    return finish(
        design.feasiblePlan().isPresent(),
        design::json,
        summary -> {
          design.describe(summary, entrain());
          summary.written(written);
        });
  }
}
