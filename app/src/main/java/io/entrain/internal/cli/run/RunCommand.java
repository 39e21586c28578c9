package io.entrain.internal.cli.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.NodeModel;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.DesignStep;
import io.entrain.internal.cli.plan.MaxErrorOption;
import io.entrain.internal.json.RunJson;
import io.entrain.internal.json.ThresholdJson;
import io.entrain.io.internal.RunFolder;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.simulation.SimulationSettings;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Designs a plan, verifies it, simulates it and writes a report.",
    footer = "  entrain run examples/paper20/links.csv --nodes 1,4,16 --sigma 2")
public final class RunCommand extends FolderCommand {
  @Mixin MaxErrorOption error = new MaxErrorOption();

  @Override
  int run(RunFolder out, SimulationSettings settings) {
    DesignStep step =
        DesignStep.start(this, file, problem, degree, solver, error, flaws::imperfections);
    if (step.feasibleDesign().isEmpty()) {
      noteEarlierRun(out);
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
          describeFiles(summary);
        });
  }

  private RunResult carryOut(DesignStep step, Design design, SimulationSettings given) {
    LoadedNetwork loaded = step.loaded();
    NodeModel model = design.dynamics().orElseThrow().model();
    RunResult run =
        tryOut(
            loaded.network(),
            step.request(),
            design,
            flaws.imperfections(entrain(), loaded, () -> model),
            states.applyTo(given, entrain(), loaded, model));
    reports().run(run, loaded.name(), folder.path());
    return run;
  }
}
