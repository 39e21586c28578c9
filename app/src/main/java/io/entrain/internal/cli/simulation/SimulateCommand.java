package io.entrain.internal.cli.simulation;

import io.entrain.Scenario;
import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Plan;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.network.NetworkOptions;
import io.entrain.internal.cli.plan.ClusterOptions;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Integrates a network, after applying a plan if one is given.",
    footer = "  entrain simulate examples/paper20/links.csv --plan entrain-out/plan.json --runs 8")
public final class SimulateCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Apply this plan. Its clusters, model and σ are the defaults.")
  @Nullable Path planFile;

  @Option(names = "--sigma", paramLabel = "S", description = "The coupling strength.")
  @Nullable Double sigma;

  @Option(
      names = "--whole-network",
      description =
          "Integrate also the nodes that cannot influence a cluster, to see whether they join it.")
  boolean wholeNetwork;

  @Mixin ClusterOptions cluster = new ClusterOptions();
  @Mixin SimulationOptions simulation = new SimulationOptions();
  @Mixin StateOptions states = new StateOptions();
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin NetworkOptions reading = new NetworkOptions();

  @Override
  protected List<Path> outputs() {
    return paths(states.finalState, states.trajectory);
  }

  @Override
  protected int execute() {
    SimulationSettings given =
        simulation
            .settings()
            .withScope(
                wholeNetwork || !outputs().isEmpty()
                    ? SimulationSettings.Scope.NETWORK
                    : SimulationSettings.Scope.CLUSTERS);
    Optional<Plan> plan = Optional.ofNullable(planFile).map(entrain()::readPlan);
    LoadedNetwork loaded =
        plan.isPresent() ? reading.loadFor(plan.get(), this, file) : reading.load(this, file);
    Network network = plan.map(found -> found.apply(loaded.network())).orElse(loaded.network());
    Scenario scenario = scenario(loaded, plan);
    SimulationSettings settings = states.applyTo(given, loaded, scenario.model());
    Simulation result =
        states.trajectory == null
            ? entrain().simulate(network, scenario, settings)
            : entrain().simulate(network, scenario, settings, states.trajectory.path());
    states.writeFinalState(result, network, scenario.model(), console());
    return finish(
        result.isSynchronized(),
        () -> SimulationView.json(result, network.direction()),
        summary -> {
          loaded.describe(summary);
          plan.ifPresent(
              found ->
                  summary.line(
                      "Plan",
                      planFile
                          + ": "
                          + found.added().size()
                          + " added, "
                          + found.removed().size()
                          + " removed"));
          summary.line(
              "Model",
              ModelOptions.describe(scenario.model()) + " at σ = " + Text.exact(scenario.sigma()));
          summary.line(
              "Integrated",
              "%s to t = %s in %s of %s, from %s"
                  .formatted(
                      Text.count(result.nodesIntegrated(), "node"),
                      Text.number(result.time()),
                      Text.count(result.steps(), "step"),
                      Text.number(result.dt()),
                      states.initial == null ? "seed " + result.seed() : states.initial));
          SimulationView.describe(summary, "Result", result, true);
          summary.written(outputs().stream().filter(Files::exists).toList());
        });
  }

  private Scenario scenario(LoadedNetwork loaded, Optional<Plan> plan) {
    Optional<Dynamics> planned = plan.flatMap(Plan::dynamics);
    double strength =
        Optional.ofNullable(sigma)
            .or(() -> planned.map(Dynamics::sigma))
            .orElseThrow(Sigma::missing);
    List<List<String>> clusters = cluster.clusters(loaded);
    if (clusters.isEmpty() && plan.isPresent()) {
      clusters = plan.get().clusters().stream().map(ClusterPlan::nodes).toList();
    }
    NodeModel oscillator = model.model(entrain(), planned.map(Dynamics::model));
    Map<String, Interval> box =
        planned
            .filter(unused -> !model.given())
            .flatMap(Dynamics::certificate)
            .map(StabilityCertificate::box)
            .orElse(oscillator.bounds());
    return new Scenario(oscillator, strength, clusters, box);
  }
}
