package io.entrain;

import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import io.entrain.internal.Setup;
import io.entrain.internal.run.ErrorCurve;
import io.entrain.internal.run.LeastCosts;
import io.entrain.internal.run.RunData;
import io.entrain.internal.run.SideBySide;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Tries a plan as the command {@code run} does: verifies it, and simulates with and without it. */
public final class Runs {
  private final Plans plans;
  private final Function<Listener, Simulations> simulations;
  private final Listener listener;
  private final List<Path> trajectories;
  private final Consumer<Network> rewiring;

  Runs(
      Plans plans,
      Function<Listener, Simulations> simulations,
      Listener listener,
      List<Path> trajectories) {
    this(plans, simulations, listener, trajectories, rewired -> {});
  }

  private Runs(
      Plans plans,
      Function<Listener, Simulations> simulations,
      Listener listener,
      List<Path> trajectories,
      Consumer<Network> rewiring) {
    this.rewiring = rewiring;
    this.plans = plans;
    this.simulations = simulations;
    this.listener = listener;
    this.trajectories = trajectories;
  }

  /** Returns runs that also write both trajectories, thinned, as CSV or {@code .npz}. */
  public Runs withTrajectories(Path controlled, Path uncontrolled) {
    return new Runs(plans, simulations, listener, List.of(controlled, uncontrolled), rewiring);
  }

  /** Returns runs that hand over the edited network before they simulate it, to be saved, say. */
  public Runs whenRewired(Consumer<Network> action) {
    return new Runs(plans, simulations, listener, trajectories, action);
  }

  /**
   * Designs a plan for a request that has σ, and tries it.
   *
   * @throws NoAnswerException if there is no plan
   */
  public RunResult run(
      Network network, Request request, Imperfections imperfections, SimulationSettings settings) {
    return run(network, request, plans.design(network, request), imperfections, settings);
  }

  /**
   * Tries the plan that was designed for this request.
   *
   * @throws NoAnswerException if the plan is infeasible
   */
  public RunResult run(
      Network network,
      Request request,
      Design design,
      Imperfections imperfections,
      SimulationSettings settings) {
    for (ClusterDesign cluster : design.clusters()) {
      if (cluster.status() == Status.INFEASIBLE) {
        throw new NoAnswerException("there is no plan: " + cluster.reason());
      }
    }
    Network rewired = design.apply(network);
    rewiring.accept(rewired);
    Setup setup = Setup.of(network, design, imperfections, settings);
    Verification verification =
        request.costs().isEmpty()
            ? plans.verify(network, design)
            : Verifier.verify(network, design, request.surcharges().on(request.costs()));
    Simulations certified = simulations.apply(listener).withCertificateOf(design);
    List<SimulationResult> results =
        new SideBySide(certified::withListener, listener)
            .run(
                network,
                imperfections.isNone() ? setup.settings() : setup.settings().withCorrelation(true),
                List.of(
                    job(
                        setup.unedited().withNetwork(rewired),
                        setup,
                        Setup.needed(network, design),
                        0),
                    job(setup.unedited(), setup, Setup.neededUnedited(network, design), 1)));
    if (design.measured()) {
      return new RunData(
          design,
          verification,
          results.get(0),
          results.get(1),
          List.of(),
          List.of(),
          settings.tolerance());
    }
    // What a simulation of another size has to say is not about the user's network.
    Listener onlyProgress =
        new Listener() {
          @Override
          public void progress(String task, long done, long total) {
            listener.progress("scale", done, total);
          }
        };
    return new RunData(
        design,
        verification,
        results.get(0),
        results.get(1),
        LeastCosts.of(plans.designer(network), network, request, design),
        ErrorCurve.of(
            new SideBySide(certified::withListener, onlyProgress),
            setup,
            results.get(0),
            results.get(1)),
        settings.tolerance());
  }

  private SideBySide.Job<SimulationResult> job(
      CoupledSystem system, Setup setup, List<List<String>> needed, int index) {
    return (simulator, shared) -> {
      SimulationSettings settings =
          shared.watched().isEmpty() ? shared.withWatched(needed) : shared;
      return trajectories.isEmpty()
          ? simulator.simulateNamed(system, setup.clusters(), settings)
          : simulator.simulateNamed(system, setup.clusters(), settings, trajectories.get(index));
    };
  }
}
