package io.entrain.simulation.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Rows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all runs of one simulation share. */
final class Experiment {
  final Oscillator oscillator;
  final Subnetwork nodes;
  final double sigma;
  final SimulationSettings settings;
  final Schedule schedule;
  private final double @Nullable [] initial;

  Experiment(
      Network network,
      NodeModel model,
      double sigma,
      List<int[]> clusters,
      SimulationSettings settings) {
    if (!(sigma >= 0 && sigma <= 1e100)) {
      throw new InputException("--sigma must be a number from 0 up, not " + Text.exact(sigma));
    }
    for (String variable : settings.box().keySet()) {
      if (!model.variables().contains(variable)) {
        throw new InputException(
            "--bounds names '%s', but the model's variables are %s"
                .formatted(variable, Text.list(model.variables())));
      }
    }
    this.sigma = sigma;
    this.settings = settings;
    initial = settings.initial().orElse(null);
    if (initial != null) {
      checkInitial(initial.length, network.size(), model.dimension(), settings.runs());
    }
    oscillator = Oscillator.of(model);
    nodes = new Subnetwork(network, clusters, settings.scope());
    Pace pace = oscillator.pace();
    Rows rows = nodes.layout().rows();
    schedule =
        Schedule.of(
            initial == null ? pace : pace.covering(initial, oscillator.code()),
            sigma * rows.laplacianRadius() * oscillator.couplingNorm(),
            (long) rows.size() + rows.linkCount(),
            settings);
  }

  /** Returns an integrator at the start of a run, counted from 0. */
  Integrator start(int run, int threads) {
    Integrator integrator =
        new Integrator(oscillator.code().equations(), nodes.layout(), sigma, threads);
    Starts starts = new Starts(oscillator.model(), settings.seed(), run);
    int dimension = oscillator.dimension();
    for (int row = 0; row < nodes.size(); row++) {
      if (initial == null) {
        starts.place(nodes.node(row), integrator, row);
      } else {
        for (int variable = 0; variable < dimension; variable++) {
          integrator.set(row, variable, initial[nodes.node(row) * dimension + variable]);
        }
      }
    }
    return integrator;
  }

  /** Describes the divergence of a row. An extra row is reported as its cluster's first node. */
  Simulation.Divergence divergence(int run, double time, int row, Integrator integrator) {
    boolean notANumber = false;
    for (int variable = 0; variable < oscillator.dimension(); variable++) {
      notANumber |= Double.isNaN(integrator.get(row, variable));
    }
    int named = row;
    for (Subnetwork.Cluster cluster : nodes.clusters()) {
      named = cluster.reference == row ? cluster.rows[0] : named;
    }
    return new Simulation.Divergence(run, time, nodes.name(named), advice(notANumber));
  }

  private String advice(boolean notANumber) {
    if (schedule.dt() > schedule.safeDt()) {
      return "the step is too large; leave out --dt to use " + Text.number(schedule.safeDt());
    }
    return (notANumber ? "check that the equations are defined for all states reached; " : "")
        + (initial == null ? "try another --seed" : "try an --initial state nearer the attractor")
        + ", another --sigma or --coupling, or --dt "
        + Text.number(schedule.dt() / 4, 2)
        + " to rule out the step";
  }

  private static void checkInitial(int values, int nodes, int dimension, int runs) {
    if (values != (long) nodes * dimension) {
      throw new InputException(
          "--initial has %s, but needs %s for each of %s"
              .formatted(Text.count(values, "value"), dimension, Text.count(nodes, "node")));
    }
    if (runs > 1) {
      throw new InputException("--initial makes all --runs the same; leave out one of the two");
    }
  }
}
