package io.entrain.internal.cli.simulation;

import io.entrain.Simulations;
import io.entrain.core.Cluster;
import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.internal.Setup;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.network.NetworkOptions;
import io.entrain.internal.cli.plan.ClusterOptions;
import io.entrain.internal.json.SimulationJson;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  @Mixin ImperfectionOptions imperfections = new ImperfectionOptions();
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
    Optional<Design> plan = Optional.ofNullable(planFile).map(entrain().plans()::read);
    LoadedNetwork loaded = plan.map(this::loadFor).orElseGet(() -> reading.load(this, file));
    Network unedited = loaded.network();
    CoupledSystem system = system(loaded, unedited, plan);
    plan.flatMap(found -> DesignAccess.claims(found).measurement())
        .filter(measured -> !measured.conditions().isEmpty() && system.imperfections().isNone())
        .ifPresent(
            measured ->
                console()
                    .notice(
                        "the plan was tuned with "
                            + Text.list(measured.conditions())
                            + "; give those options again to repeat its measurement"));
    List<Cluster> named = cluster.clusters(entrain(), loaded);
    List<Cluster> planned =
        plan.stream()
            .flatMap(found -> found.clusters().stream())
            .map(ClusterDesign::cluster)
            .toList();
    List<Cluster> clusters = named.isEmpty() ? planned : named;
    SimulationSettings started = states.applyTo(given, entrain(), loaded, system.model());
    // A certificate says nothing about a model that the options have changed.
    SimulationSettings settings =
        plan.filter(unused -> !model.given())
            .map(found -> Setup.watching(unedited, found, clusters, started))
            .orElse(started);
    Simulations simulations =
        plan.map(entrain().simulations()::withCertificateOf).orElseGet(entrain()::simulations);
    SimulationResult result =
        states.trajectory == null
            ? simulations.simulateNamed(system, clusters, settings)
            : simulations.simulateNamed(system, clusters, settings, states.trajectory.path());
    states.writeFinalState(result, entrain(), console());
    return finish(
        result.isSynchronized(),
        () -> SimulationJson.of(result),
        summary -> {
          loaded.describe(summary);
          plan.ifPresent(found -> summary.line("Plan", planFile + ": " + edits(found)));
          summary.line(
              "Model",
              ModelOptions.describe(system.model())
                  + " at σ = "
                  + Text.exact(system.sigma())
                  + (system.weighted() ? " times the weights" : ""));
          summary.line("Integrated", integration(result));
          SimulationView.describe(summary, "Result", result, true);
          boolean guaranteed =
              plan.stream()
                  .flatMap(found -> found.clusters().stream())
                  .anyMatch(part -> part.guarantee() != Guarantee.NONE);
          SimulationView.describeLapses(summary, result, i -> guaranteed);
          summary.written(outputs().stream().filter(Files::exists).toList());
        });
  }

  private LoadedNetwork loadFor(Design plan) {
    return reading.loadFor(
        plan.origin().options(),
        plan.origin().direction(),
        plan.origin().fingerprint(),
        this,
        file);
  }

  private CoupledSystem system(LoadedNetwork loaded, Network unedited, Optional<Design> plan) {
    Network network = plan.map(found -> found.apply(unedited)).orElse(unedited);
    Optional<Dynamics> planned = plan.flatMap(Design::dynamics);
    double strength =
        Optional.ofNullable(sigma)
            .or(() -> planned.map(Dynamics::sigma))
            .orElseThrow(Sigma::missing);
    NodeModel chosen = model.model(entrain(), planned.map(Dynamics::model));
    return CoupledSystem.of(network, chosen, strength)
        .withWeights(loaded.weighted() || plan.filter(Design::weighted).isPresent())
        .withImperfections(imperfections.imperfections(entrain(), loaded, () -> chosen));
  }

  private static String edits(Design plan) {
    return plan.weighted()
        ? Text.count(plan.edits().size(), "weight") + " changed"
        : plan.added().size() + " added, " + plan.removed().size() + " removed";
  }

  private String integration(SimulationResult run) {
    return "%s%s to t = %s in %s%s by %s, from %s"
        .formatted(
            Text.count(run.nodesIntegrated(), "node"),
            run.startTime() > 0 ? " from t = " + Text.exact(run.startTime()) : "",
            // A run that goes on from here needs this time in full.
            states.finalState == null && run.startTime() == 0
                ? Text.number(run.time())
                : Text.number(run.time(), 13),
            Text.count(run.steps(), "step"),
            simulation.dt == null ? "" : " of " + Text.number(run.dt()),
            run.method(),
            states.initial == null ? "seed " + run.seed() : states.initial);
  }
}
