package io.entrain.internal.cli.plan;

import io.entrain.core.Design;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Verification;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.UsedData;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.network.NetworkOptions;
import io.entrain.internal.json.PlanJson;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Rechecks a plan without a solver: structure, cost, optimality and stability.",
    footer = "  entrain verify examples/paper20/links.csv entrain-out/plan.json")
public final class VerifyCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "The network before the edits. It is read as the plan's was.")
  String file = "";

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan from design or run.")
  Path planFile = Path.of("");

  @Option(
      names = "--cost",
      paramLabel = "NAME[:OPTIONS]",
      description = "The cost model (default: the plan's).")
  @Nullable String cost;

  @Mixin NetworkOptions reading = new NetworkOptions();

  @Override
  protected int execute() {
    Design plan = entrain().plans().read(planFile);
    Design.Origin origin = plan.origin();
    LoadedNetwork loaded =
        reading.loadFor(origin.options(), origin.direction(), origin.fingerprint(), this, file);
    Network network = loaded.network();
    if (plan.madeFor(network)) {
      Optional<Path> positions = recordedTable(plan, "positions");
      if (positions.isPresent()) {
        network = entrain().readPositions(positions.get(), network, loaded.options());
      }
      // A table that the plan did not use may have become anything.
      Optional<Path> lengths =
          recordedTable(plan, "lengths")
              .filter(unused -> cost != null || UsedData.hasLengths(origin.options()));
      if (lengths.isPresent()) {
        network = entrain().networks().readLengths(lengths.get(), network, loaded.options());
      }
      Optional<Path> attributes =
          recordedTable(plan, "attributes")
              .filter(unused -> cost != null || UsedData.hasAttributes(origin.options()));
      if (attributes.isPresent()) {
        network = entrain().networks().readAttributes(attributes.get(), network, loaded.options());
      }
    }
    Verification verification =
        entrain().plans().verify(network, plan, cost != null ? cost : recordedCost(plan));
    return finish(
        verification.valid(),
        () -> PlanJson.of(verification, loaded.network().direction()),
        summary -> {
          loaded.describe(summary);
          for (Verification.Check check : verification.checks()) {
            String outcome =
                check.outcome() == Verification.Outcome.FAILED
                    ? "FAILED"
                    : Text.word(check.outcome());
            summary.line(outcome, Text.word(check.subject()) + ": " + check.detail());
          }
          summary.line(
              "Verdict", verification.valid() ? "the plan is valid" : "the plan is rejected");
        });
  }

  /** Returns the table that the plan was made with, unless it is gone or the user gave another. */
  private Optional<Path> recordedTable(Design plan, String option) {
    String recorded = plan.origin().options().get(option);
    if (recorded == null || given("--" + option)) {
      return Optional.empty();
    }
    // A sheet or variable may follow its file's name after a colon.
    return Stream.of(recorded, recorded.replaceFirst(":[^:/\\\\]*$", ""))
        .filter(name -> new File(located(name)).exists())
        .findFirst()
        .map(name -> Path.of(located(name) + recorded.substring(name.length())));
  }

  private String recordedCost(Design plan) {
    String recorded = plan.origin().options().getOrDefault("cost", "unit");
    String table = Options.parse(recorded).values().get("file");
    return table == null ? recorded : recorded.replace("file=" + table, "file=" + located(table));
  }

  /** A plan names its tables as they were typed; from another folder, they are sought nearby. */
  private String located(String recorded) {
    File typed = new File(recorded);
    return Stream.of(
            typed,
            new File(new File(file).getParentFile(), typed.getName()),
            new File(planFile.toFile().getParentFile(), typed.getName()))
        .filter(File::isFile)
        .findFirst()
        .orElse(typed)
        .getPath();
  }
}
