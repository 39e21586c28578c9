package io.entrain;

import io.entrain.core.CostModel;
import io.entrain.core.Extension;
import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.Plan;
import io.entrain.core.Solver;
import io.entrain.core.Verification;
import io.entrain.internal.Registry;
import io.entrain.internal.Version;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.Threshold;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * Entrain for Java programs. It has a part for each job, such as {@link #plans()} and {@link
 * #simulations()}. The module {@code report} turns their results into pages.
 *
 * <pre>{@code
 * Entrain entrain = Entrain.create();
 * Network network = entrain.read(Path.of("links.csv")).network();
 * Design plan = entrain.plans().design(network, Request.of("1", "4", "16").withSigma(2));
 * boolean proved = entrain.plans().verify(network, plan).valid();
 * SimulationResult result =
 *     entrain.simulations().simulate(network, plan, SimulationSettings.defaults());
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
    return Version.current();
  }

  /** Returns an Entrain that sends its notices and progress to the listener. */
  public Entrain withListener(Listener newListener) {
    return new Entrain(registry, thresholds, newListener);
  }

  /** Returns the part that reads and writes networks and their tables. */
  public Networks networks() {
    return new Networks(registry, listener);
  }

  /** Returns the part that finds thresholds. */
  public Thresholds thresholds() {
    return thresholds;
  }

  /** Returns the part that designs and verifies plans, weighted and balanced ones too. */
  public Plans plans() {
    return new Plans(registry, thresholds, listener);
  }

  /** Returns the part that compares solvers. */
  public Comparisons comparisons() {
    return new Comparisons(plans(), listener);
  }

  /** Returns the part that simulates, weighted and imperfect networks too. */
  public Simulations simulations() {
    return new Simulations(listener, Optional.of(new FoundPremises(thresholds, Optional.empty())));
  }

  /** Returns the part that tries a plan: it verifies it, and simulates with and without it. */
  public Runs runs() {
    return new Runs(plans(), simulations()::withListener, listener, List.of());
  }

  /** Returns the part that finds plans by simulation, for any model and any budget. */
  public Tunings tunings() {
    return new Tunings(registry, thresholds, listener);
  }

  /** Returns the part that sweeps over σ and k. */
  public Sweeps sweeps() {
    return new Sweeps(plans(), registry.runner(), listener);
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
    return thresholds.model(nameOrFile);
  }

  /** Reads a network in any known format, in which sources listen to targets. */
  public NetworkFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a network in any known format. */
  public NetworkFile read(Path file, ReadOptions options) {
    return networks().file(file, options);
  }

  /** Reads a network from a stream, which messages call by the given name. */
  public NetworkFile read(InputStream stream, String name, ReadOptions options) {
    return networks().file(stream, name, options);
  }

  /** Returns the network with the positions in a table of nodes and coordinates. */
  public Network readPositions(Path file, Network network, ReadOptions options) {
    return networks().withPositions(file, network, options);
  }

  /** Writes a network as CSV, GraphML or DOT, by the file's extension. */
  public void write(Network network, Path file) {
    networks().write(network, file);
  }

  /**
   * Computes the master stability function at evenly spaced q, with its zeros. Of the settings, the
   * seed, the step and the threads apply.
   */
  public MasterStability masterStability(
      NodeModel model, Interval range, int points, SimulationSettings settings) {
    return simulations().masterStability(model, range, points, settings);
  }

  /**
   * Reads a plan. It is only a claim until it is verified.
   *
   * @deprecated Use {@code plans().read}.
   */
  @Deprecated(since = "1.2.0")
  public Plan readPlan(Path file) {
    return Plan.of(plans().read(file));
  }

  /**
   * Writes a plan as JSON.
   *
   * @deprecated Use {@code plans().write}.
   */
  @Deprecated(since = "1.2.0")
  public void write(Plan plan, Path file) {
    plans().write(plan.toDesign(), file);
  }

  /**
   * Finds a model's threshold q̄ with its certificate, or the reason why there is none.
   *
   * @deprecated Use {@code thresholds().find}.
   */
  @Deprecated(since = "1.2.0")
  public Threshold threshold(NodeModel model, LyapunovForm form) {
    return thresholds.find(model, form).toThreshold();
  }

  /**
   * Finds the cheapest plan. An infeasible problem gives a plan that says why.
   *
   * @throws NoAnswerException if k̄ needs a threshold and none was found, or the solver failed
   * @deprecated Use {@code plans().design}.
   */
  @Deprecated(since = "1.2.0")
  public Plan design(Network network, Request request) {
    return Plan.of(plans().design(network, request));
  }

  /**
   * Gives one problem to each of these solvers, in place of the request's own.
   *
   * @deprecated Use {@code comparisons().compare}.
   */
  @Deprecated(since = "1.2.0")
  public Comparison compare(Network network, Request request, Collection<String> solvers) {
    return OlderForms.compare(comparisons(), network, request, solvers);
  }

  /**
   * Rechecks a plan without a solver, under the cost model that the plan names.
   *
   * @deprecated Use {@code plans().verify}.
   */
  @Deprecated(since = "1.2.0")
  public Verification verify(Network network, Plan plan) {
    return plans().verify(network, plan.toDesign());
  }

  /**
   * Rechecks a plan under a cost model, such as {@code "table:file=costs.csv"}.
   *
   * @deprecated Use {@code plans().verify}.
   */
  @Deprecated(since = "1.2.0")
  public Verification verify(Network network, Plan plan, String cost) {
    return plans().verify(network, plan.toDesign(), cost);
  }

  /**
   * Applies a plan and simulates the result with the plan's model, σ and clusters.
   *
   * @deprecated Use {@code simulations().simulate}.
   */
  @Deprecated(since = "1.2.0")
  public Simulation simulate(Network network, Plan plan, SimulationSettings settings) {
    return simulations().simulate(network, plan.toDesign(), settings).simulation();
  }

  /**
   * Simulates a network as it is. A divergence is a result, not an exception.
   *
   * @deprecated Use {@code simulations().simulate}.
   */
  @Deprecated(since = "1.2.0")
  public Simulation simulate(Network network, Scenario scenario, SimulationSettings settings) {
    return OlderForms.simulate(
        new Simulations(listener), network, scenario, settings, Optional.empty());
  }

  /**
   * Simulates a network as it is, and writes a thinned trajectory of the first run as CSV.
   *
   * @deprecated Use {@code simulations().simulate}.
   */
  @Deprecated(since = "1.2.0")
  public Simulation simulate(
      Network network, Scenario scenario, SimulationSettings settings, Path trajectory) {
    return OlderForms.simulate(
        new Simulations(listener), network, scenario, settings, Optional.of(trajectory));
  }

  /**
   * Designs and simulates every cell of a grid, whose σ and k replace the request's own. The folder
   * receives {@code sweep.csv} and {@code sweep.json}. Cells are saved as they finish, so the same
   * call resumes a sweep that was cut short.
   *
   * @throws InputException if the folder holds another sweep, or one is running in it
   * @deprecated Use {@code sweeps().sweep}.
   */
  @Deprecated(since = "1.2.0")
  public Sweep sweep(
      Network network, Request request, Sweep.Grid grid, SimulationSettings settings, Path folder) {
    return OlderForms.sweep(sweeps(), network, request, grid, settings, folder);
  }

  /**
   * Reads the {@code sweep.json} of a finished sweep.
   *
   * @deprecated Use {@code sweeps().read}.
   */
  @Deprecated(since = "1.2.0")
  public Sweep readSweep(Path file) {
    return OlderForms.readSweep(file);
  }
}
