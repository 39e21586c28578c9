package io.entrain;

import io.entrain.core.CostModel;
import io.entrain.core.Extension;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Interval;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.Options;
import io.entrain.core.Plan;
import io.entrain.core.Solver;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import io.entrain.core.internal.verify.OriginCheck;
import io.entrain.internal.Registry;
import io.entrain.internal.sweep.LocalRunner;
import io.entrain.internal.sweep.Study;
import io.entrain.internal.sweep.SweepFile;
import io.entrain.internal.sweep.SweepFolder;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.NetworkReader;
import io.entrain.io.internal.NetworkWriter;
import io.entrain.io.internal.Tables;
import io.entrain.io.internal.model.ModelFile;
import io.entrain.io.internal.plan.PlanFile;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.Threshold;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.MasterStabilitySearch;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;

/**
 * Everything that the command does, for Java programs.
 *
 * <pre>{@code
 * Entrain entrain = Entrain.create();
 * Network network = entrain.read(Path.of("links.csv")).network();
 * Plan plan = entrain.design(network, Request.of("1", "4", "16").withSigma(2));
 * boolean proved = entrain.verify(network, plan).valid();
 * Simulation simulation = entrain.simulate(network, plan, SimulationSettings.defaults());
 * }</pre>
 *
 * <p>An instance may be shared between threads. Bad input is an {@link InputException} whose
 * message names the cause. A file is written whole or not at all.
 */
public final class Entrain {
  private final Registry registry;
  private final Thresholds thresholds;
  private final Listener listener;

  private Entrain(Registry registry, Thresholds thresholds, Listener listener) {
    this.registry = registry;
    this.thresholds = thresholds;
    this.listener = listener;
  }

  /** Starts Entrain with the solvers, cost models and node models on the class path. */
  public static Entrain create() {
    return create(List.of());
  }

  /** Starts Entrain with these plug-in jars as well. */
  public static Entrain create(List<Path> plugins) {
    Registry registry = Registry.load(plugins);
    return new Entrain(registry, new Thresholds(registry), Listener.SILENT);
  }

  /** Returns the version of this release. */
  public static String version() {
    return Objects.requireNonNullElse(
        Entrain.class.getPackage().getImplementationVersion(), "unreleased");
  }

  /** Returns an Entrain that sends its notices and progress to the listener. */
  public Entrain withListener(Listener newListener) {
    return new Entrain(registry, thresholds, newListener);
  }

  /** Returns the solvers by name. */
  public SortedMap<String, Solver> solvers() {
    return registry.solvers();
  }

  /** Returns the cost models by name. */
  public SortedMap<String, CostModel> costModels() {
    return registry.costModels();
  }

  /** Returns the network formats by name. */
  public SortedMap<String, Extension> formats() {
    return Collections.unmodifiableSortedMap(registry.formats());
  }

  /** Returns the names of the node models that need no file. */
  public List<String> modelNames() {
    return List.copyOf(registry.modelNames());
  }

  /** Returns the node model of this name or, if there is none, in this file. */
  public NodeModel model(String nameOrFile) {
    Optional<NodeModel> named = registry.model(nameOrFile);
    if (named.isEmpty() && !new File(nameOrFile).exists()) {
      throw new InputException(
          "there is no model or file '"
              + nameOrFile
              + "'; choose from "
              + String.join(", ", modelNames()));
    }
    return named.orElseGet(() -> ModelFile.read(Path.of(nameOrFile)));
  }

  /** Reads a network in any known format, in which sources listen to targets. */
  public NetworkFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a network in any known format. */
  public NetworkFile read(Path file, ReadOptions options) {
    return new NetworkReader(registry.formats()).read(file, options);
  }

  /** Reads a network from a stream, which messages call by the given name. */
  public NetworkFile read(InputStream stream, String name, ReadOptions options) {
    return new NetworkReader(registry.formats()).read(stream, name, options);
  }

  /** Returns the network with the positions in a table of nodes and coordinates. */
  public Network readPositions(Path file, Network network, ReadOptions options) {
    return network.withPositions(Tables.positions(file, network, options));
  }

  /** Reads a plan. It is only a claim until it is verified. */
  public Plan readPlan(Path file) {
    return PlanFile.read(file);
  }

  /** Writes a plan as JSON. */
  public void write(Plan plan, Path file) {
    PlanFile.write(plan, file);
  }

  /** Writes a network as CSV, GraphML or DOT, by the file's extension. */
  public void write(Network network, Path file) {
    NetworkWriter.write(network, file);
  }

  /** Finds a model's threshold q̄ with its certificate, or the reason why there is none. */
  public Threshold threshold(NodeModel model, LyapunovForm form) {
    return thresholds.of(model, form, InternalLinks.REMOVE);
  }

  /**
   * Finds the cheapest plan. An infeasible problem gives a plan that says why.
   *
   * @throws NoAnswerException if k̄ needs a threshold and none was found, or the solver failed
   */
  public Plan design(Network network, Request request) {
    return planner(network, request).design();
  }

  /** Gives one problem to each of these solvers, in place of the request's own. */
  public Comparison compare(Network network, Request request, Collection<String> solvers) {
    Planner planner = planner(network, request);
    return new Comparison(
        solvers.stream()
            .map(choice -> planner.attempt(request.withSolver(choice).solver()))
            .toList());
  }

  /** Rechecks a plan without a solver, under the cost model that the plan names. */
  public Verification verify(Network network, Plan plan) {
    return verify(network, plan, plan.origin().options().getOrDefault("cost", "unit"));
  }

  /** Rechecks a plan under a cost model, such as {@code "table:file=costs.csv"}. */
  public Verification verify(Network network, Plan plan, String cost) {
    // Another network may lack what the cost model needs, which would hide the real fault.
    if (OriginCheck.mismatch(network, plan.origin()).isPresent()) {
      return Verifier.verify(network, plan, LinkCosts.unit());
    }
    if (cost.equals(Planner.CUSTOM_COSTS)) {
      throw new InputException(
          "the plan's costs came from a program; give them again with --cost, or to Verifier.verify");
    }
    return Verifier.verify(network, plan, registry.costs(network, Options.parse(cost)));
  }

  /** Applies a plan and simulates the result with the plan's model, σ and clusters. */
  public Simulation simulate(Network network, Plan plan, SimulationSettings settings) {
    return simulate(plan.apply(network), Scenario.of(plan), settings);
  }

  /** Simulates a network as it is. A divergence is a result, not an exception. */
  public Simulation simulate(Network network, Scenario scenario, SimulationSettings settings) {
    return new SimulationJob(network, scenario, settings, listener).run();
  }

  /** Simulates a network as it is, and writes a thinned trajectory of the first run as CSV. */
  public Simulation simulate(
      Network network, Scenario scenario, SimulationSettings settings, Path trajectory) {
    return new SimulationJob(network, scenario, settings, listener).runWriting(trajectory);
  }

  /**
   * Computes the master stability function at evenly spaced q, with its zeros. Of the settings, the
   * seed and the threads apply.
   */
  public MasterStability masterStability(
      NodeModel model, Interval range, int points, SimulationSettings settings) {
    return MasterStabilitySearch.search(
        model,
        range.low(),
        range.high(),
        points,
        settings.seed(),
        (done, total) -> listener.progress("msf", done, total),
        settings.threads());
  }

  /**
   * Designs and simulates every cell of a grid, whose σ and k replace the request's own. The folder
   * receives {@code sweep.csv} and {@code sweep.json}. Cells are saved as they finish, so the same
   * call resumes a sweep that was cut short.
   *
   * @throws InputException if the folder holds another sweep, or one is running in it
   */
  public Sweep sweep(
      Network network, Request request, Sweep.Grid grid, SimulationSettings settings, Path folder) {
    Study study = Study.design(this, network, request, grid, settings, listener);
    return SweepFolder.complete(folder, study, new LocalRunner(), listener);
  }

  /** Reads the {@code sweep.json} of a finished sweep. */
  public Sweep readSweep(Path file) {
    return SweepFile.readFinished(file);
  }

  private Planner planner(Network network, Request request) {
    return new Planner(registry, thresholds, listener, network, request);
  }
}
