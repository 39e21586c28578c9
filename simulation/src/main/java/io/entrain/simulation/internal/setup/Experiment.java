package io.entrain.simulation.internal.setup;

import io.entrain.core.CoupledSystem;
import io.entrain.core.InputException;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.message.Wording;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.kernel.Noise;
import io.entrain.simulation.internal.kernel.Subnetwork;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.model.Starts;
import io.entrain.simulation.internal.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all runs of one simulation share. Within a run, times count from its start. */
public final class Experiment {
  // In a variable's units.
  private static final double FAINT_NOISE = 0.2;
  private static final double EQUAL = 1e-5;
  private static final double ROUNDING = 1e-13;
  // About ten minutes' draws and, for a run that is very short beside its start time, ten seconds'.
  private static final double MOST_SKIPPED_DRAWS = 1e11;
  private static final double QUICKLY_SKIPPED_DRAWS = 2e9;
  private static final double MOST_PARTS = 1e3;

  public final CoupledSystem system;
  public final SimulationSettings settings;
  public final Oscillator oscillator;
  public final Subnetwork nodes;
  public final Stepping stepping;
  public final Schedule schedule;
  public final WatchedBox box;
  public final double startTime;

  /** The variables that links carry. */
  public final int[] coupledVariables;

  /** The error up to which nodes count as equal. */
  public final double tolerance;

  /** How far, in units, the noise alone would carry a node during a run of the usual length. */
  public final double noiseReach;

  private final double[] tolerances;
  private final double @Nullable [] initial;

  public Experiment(CoupledSystem system, List<int[]> clusters, SimulationSettings settings) {
    this.system = system;
    this.settings = settings;
    NodeModel model = system.model();
    startTime = settings.startTime().orElse(0);
    initial = settings.initial().orElse(null);
    if (initial != null) {
      checkInitial(initial.length, system.network().size(), model.dimension(), settings.runs());
    }
    Oscillator nominal = Oscillator.of(model);
    noiseReach = noiseReach(system, nominal);
    nodes = new Subnetwork(system, clusters, settings.scope(), noiseReach < FAINT_NOISE);
    box = new WatchedBox(system, settings, nodes);
    coupledVariables = nodes.coupledVariables();
    for (NodeModel extreme : nodes.extremes()) {
      nominal = nominal.asFastAs(Oscillator.of(extreme));
    }
    oscillator = initial == null ? nominal : nominal.startingFrom(initial, clusters);
    tolerance = oscillator.scales().tolerance();
    tolerances =
        IntStream.range(0, model.dimension())
            .mapToDouble(variable -> Math.min(tolerance, EQUAL * units().of(variable)))
            .toArray();
    stepping = new Stepping(oscillator, nodes.couplingRadius(), settings.dt(), neededMethod());
    Schedule ideal =
        Schedule.of(oscillator, settings.time(), nodes.work(), stepping.evaluationsPerTime());
    schedule =
        perfect() ? ideal : ideal.imperfect(oscillator.scales().period(), nodes.longestDelay());
    stepping.requireFeasible(
        settings.time().orElse(schedule.leastTime()),
        settings.time().isPresent(),
        nodes.work(),
        this::remedy);
    checkStartTime();
  }

  public boolean perfect() {
    return system.imperfections().isNone();
  }

  public boolean noisy() {
    return system.imperfections().noisy();
  }

  public Units units() {
    return oscillator.scales().units();
  }

  /** Returns the gap in one variable up to which nodes near this value count as equal. */
  public double tolerance(int variable, double value) {
    double rounding = ROUNDING * Math.abs(value);
    return tolerances[variable] > rounding ? tolerances[variable] : Math.min(tolerance, rounding);
  }

  /** Returns whether tangents are integrated. One cannot cross a jump of the field. */
  public boolean hasTangent() {
    return settings.exponent() && !oscillator.traits().jumpsInState();
  }

  /** Returns the state at the start of a run, counted from 0. */
  public double[] start(int run, NetworkEquation equation) {
    double[] state = equation.newState();
    Starts starts = new Starts(oscillator.model(), settings.seed(), run);
    int dimension = oscillator.dimension();
    for (int row = 0; row < equation.rows(); row++) {
      if (initial == null) {
        starts.place(nodes.node(row), equation, state, row);
      } else {
        for (int variable = 0; variable < dimension; variable++) {
          state[equation.index(row, variable)] = initial[nodes.node(row) * dimension + variable];
        }
      }
    }
    return state;
  }

  /** Returns how to make the coupling less stiff. */
  public Message remedy() {
    String sigma = Text.number(system.sigma() * stepping.comfortableShare(), 1);
    return Message.of(
        "try %s%s",
        new Wording(Setting.SIGMA + " " + sigma, "σ = " + sigma),
        nodes.heaviestLink() > 1
            ? ", since σ multiplies the weights, or scale the weights down"
            : "");
  }

  // The step depends on the time at the end alone, so a continued run has that of one long run.
  private Optional<Stepping.Needed> neededMethod() {
    if (!nodes.fixedStepOnly()) {
      return Optional.empty();
    }
    double fastest = oscillator.scales().fastest();
    double step =
        nodes.safeStep(
            fastest, (startTime + settings.time().orElse(Double.POSITIVE_INFINITY)) / 100);
    double earlier = startTime > 0 ? nodes.safeStep(fastest, startTime / 100) : step;
    // A delay can make the network swing, in about twice its time, far faster than a free node
    // does.
    double delay = nodes.longestDelay();
    boolean swings = delay * nodes.couplingRadius() > 1 && delay * fastest < 1;
    return Optional.of(
        new Stepping.Needed(
            noisy() ? "stochastic-rk4" : "rk4",
            step,
            earlier,
            swings ? delay / 5 : Double.POSITIVE_INFINITY));
  }

  private void checkStartTime() {
    double step = stepping.fixedStep().orElse(stepping.timeScale() / 100);
    boolean brief = noisy() && startTime > MOST_PARTS * schedule.plannedTime();
    if (startTime / step * (noisy() ? nodes.size() + 10 : 0.1)
        > (brief ? QUICKLY_SKIPPED_DRAWS : MOST_SKIPPED_DRAWS)) {
      throw new InputException(
          Message.of(
              "%s is too late: %s; lower it%s",
              Setting.START_TIME.with(Text.exact(startTime)),
              noisy()
                  ? "the noise up to then would take too long to draw"
                  : "the steps would be lost in its rounding",
              noisy() ? Message.of(", or give another %s for fresh noise", Setting.SEED) : ""));
    }
  }

  private static double noiseReach(CoupledSystem system, Oscillator oscillator) {
    double[] strengths = Noise.strengths(system);
    return Math.sqrt(Schedule.leastTime(oscillator))
        * IntStream.range(0, strengths.length)
            .mapToDouble(variable -> strengths[variable] / oscillator.scales().units().of(variable))
            .max()
            .orElse(0);
  }

  private static void checkInitial(int values, int nodes, int dimension, int runs) {
    if (values != (long) nodes * dimension) {
      throw new InputException(
          Message.of(
              "%s has %s, but needs %s for each of %s",
              Setting.INITIAL, Text.count(values, "value"), dimension, Text.count(nodes, "node")));
    }
    if (runs > 1) {
      throw new InputException(
          Message.of(
              "%s makes all %s the same; leave out one of the two", Setting.INITIAL, Setting.RUNS));
    }
  }
}
