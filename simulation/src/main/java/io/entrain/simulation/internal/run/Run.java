package io.entrain.simulation.internal.run;

import io.entrain.core.InputException;
import io.entrain.simulation.internal.kernel.ClusterRows;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.model.SlowestMotion;
import io.entrain.simulation.internal.ode.AdaptiveIntegrator;
import io.entrain.simulation.internal.ode.Integrator;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.setup.SteepnessCheck;
import io.entrain.simulation.internal.setup.Stepping;
import io.entrain.simulation.internal.setup.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One integration from one start, and all that watches it. */
public final class Run implements AutoCloseable {
  static final double TRANSIENT = 0.2;
  private static final int MOST_TIMED_CLUSTERS = 32;
  // A look at every node costs as much as a stage of a step.
  private static final int LOOKS_AT_WHOLE = 500;

  public final int number;
  public final NetworkEquation equation;
  public final Integrator integrator;
  public final List<ClusterWatch> watches = new ArrayList<>();
  public final BoxWatch box;

  /** Follows the phases of all nodes, if the model has angles and there is no cluster. */
  public final Optional<ClusterWatch> whole;

  private final Experiment experiment;
  private final Replay replay;
  private final SteepnessCheck steepness;
  private final ExponentWatch growth;
  private final SlowestMotion motion;
  private final Pace pace;
  private @Nullable Consumer<Run> recorder;
  private double wholeDue;
  private @Nullable Escape divergence;
  private double @Nullable [] stepErrors;

  /**
   * Sets a run at its start.
   *
   * @param number which run, from 0
   * @param refinement how often the run has diverged with larger steps
   */
  public Run(
      Experiment experiment,
      Stepping stepping,
      int number,
      int refinement,
      int threads,
      Pace pace) {
    this.experiment = experiment;
    this.number = number;
    this.pace = pace;
    Function<Boolean, NetworkEquation> equations =
        tangent -> experiment.nodes.equation(experiment.settings.seed(), number, threads, tangent);
    equation = equations.apply(experiment.hasTangent());
    box = new BoxWatch(experiment, equation);
    List<ClusterRows> clusters = experiment.nodes.clusters();
    clusters.forEach(cluster -> watches.add(new ClusterWatch(experiment, cluster, equation)));
    whole =
        clusters.isEmpty()
                && experiment.nodes.size() > 1
                && !experiment.system.model().angles().isEmpty()
            ? Optional.of(
                new ClusterWatch(
                    experiment,
                    new ClusterRows(
                        IntStream.range(0, experiment.nodes.size()).toArray(), -1, false),
                    equation))
            : Optional.empty();
    int[] followed =
        IntStream.range(0, clusters.size())
            .filter(i -> equation.groupOf(i) >= 0)
            .map(i -> clusters.get(i).reference())
            .toArray();
    steepness = new SteepnessCheck(experiment.oscillator, equation, followed);
    double planned = experiment.schedule.plannedTime();
    boolean timed = experiment.schedule.fixedTime().isPresent();
    try {
      double[] start = experiment.start(number, equation);
      integrator =
          stepping.fixedStep().isPresent()
              ? stepping.fixed(equation, start, experiment.startTime, planned, timed, refinement)
              : new AdaptiveIntegrator(
                  equation,
                  start,
                  experiment.startTime,
                  stepping.control(
                      planned,
                      Tolerances.forRun(
                          experiment.oscillator, experiment.nodes.work(), timed, refinement),
                      1),
                  steepness);
    } catch (InputException e) {
      equation.close();
      throw e;
    }
    replay = new Replay(experiment, equations, integrator);
    growth =
        new ExponentWatch(
            integrator.tangent(), planned, TRANSIENT, experiment.oscillator.scales().period());
    int[] sampled =
        clusters.stream()
            .limit(MOST_TIMED_CLUSTERS)
            .mapToInt(cluster -> cluster.rows()[0])
            .toArray();
    motion = new SlowestMotion(experiment.oscillator.traits(), equation, sampled, planned);
  }

  /** Shows every look from now on to a recorder, or to none. */
  public void recordTo(@Nullable Consumer<Run> next) {
    recorder = next;
  }

  public double time() {
    return integrator.time();
  }

  public Optional<Escape> divergence() {
    return Optional.ofNullable(divergence);
  }

  /**
   * Returns whether the run has reached neither this time nor so many evaluations, and can go on.
   */
  public boolean shortOf(double time, long evaluations) {
    return divergence == null
        && time() < time * (1 - 1e-13)
        && integrator.evaluations() < evaluations;
  }

  public void advanceTo(double time, long evaluations) {
    expect(time);
    while (shortOf(time, evaluations)) {
      integrator.advance(time);
      look();
    }
  }

  /** Raises the estimate of the time that the run will reach. */
  public void expect(double time) {
    pace.expect(time);
  }

  public void look() {
    double time = time();
    double[] state = integrator.state();
    int row = equation.rowBeyond(state, experiment.oscillator.scales().divergenceLimit());
    if (row >= 0 || integrator.obstacle() >= 0) {
      diverge(row >= 0 ? row : rowAt(integrator.obstacle()), state);
      return;
    }
    for (int i = 0; i < watches.size(); i++) {
      watches.get(i).look(time, state);
      if (watches.get(i).alignReference(state)) {
        integrator.stateChanged();
      }
    }
    if (whole.isPresent() && time >= wholeDue) {
      wholeDue = time + experiment.schedule.plannedTime() / LOOKS_AT_WHOLE;
      whole.get().look(time, state);
    }
    box.look(time, state);
    growth.look(time);
    motion.look(time, state);
    if (recorder != null) {
      recorder.accept(this);
    }
    pace.reach(time);
  }

  /** Returns the slowest time scale that the clusters have shown; 0 if they are at rest. */
  public double period() {
    return motion.period(experiment.oscillator.scales().magnitudes()::range);
  }

  /** Finds out which clusters only the noise keeps moving. */
  public void findRest() {
    if (experiment.noisy() && divergence == null) {
      watches.forEach(watch -> watch.relativeError().movedByNoiseAlone(false));
      List<ClusterWatch> open =
          watches.stream()
              .filter(
                  watch -> !watch.relativeError().atRest() && watch.relativeError().movesLittle())
              .toList();
      if (!open.isEmpty()) {
        replay.findRest(open);
      }
    }
  }

  /** Returns whether the field has proved to jump, although its form did not show it. */
  public boolean jumped() {
    return steepness.jumped();
  }

  /** Goes on with shorter steps if they blur an exponent, and returns whether that is under way. */
  public boolean sharpens(Exponent exponent) {
    if (!growth.restarting() && exponent.blurredBySteps() && integrator.halveSteps()) {
      growth.restart();
    }
    return growth.restarting();
  }

  /** Returns each cluster's exponent: the largest of its own group's and those that drive it. */
  public List<Optional<Exponent>> exponents() {
    List<Optional<Exponent>> ofGroups = new ArrayList<>();
    for (int group = 0; group < equation.groups(); group++) {
      Optional<Exponent> largest = jumped() ? Optional.empty() : exponent(group);
      for (int heard : equation.groupsHeardBy(group)) {
        Optional<Exponent> other = ofGroups.get(heard);
        if (largest.isPresent()
            && (other.isEmpty() || other.get().value() > largest.get().value())) {
          largest = other;
        }
      }
      ofGroups.add(largest);
    }
    return IntStream.range(0, watches.size())
        .map(equation::groupOf)
        .mapToObj(group -> group < 0 ? Optional.<Exponent>empty() : ofGroups.get(group))
        .toList();
  }

  @Override
  public void close() {
    equation.close();
  }

  private Optional<Exponent> exponent(int group) {
    if (!experiment.nodes.fixedStepOnly() || divergence != null) {
      return growth.exponent(group);
    }
    stepErrors = stepErrors == null ? replay.stepErrors() : stepErrors;
    double error = stepErrors[group];
    return growth.exponent(group).map(found -> found.biasedBy(error));
  }

  private int rowAt(int index) {
    return IntStream.range(0, equation.rows())
        .filter(row -> equation.index(row, 0) == index % equation.rows())
        .findFirst()
        .orElseThrow();
  }

  private void diverge(int row, double[] state) {
    double large = 1e3 * experiment.oscillator.scales().amplitude();
    boolean undefined =
        IntStream.range(0, equation.dimension())
            .noneMatch(variable -> Math.abs(state[equation.index(row, variable)]) > large);
    divergence = new Escape(number, time(), experiment.nodes.name(row), undefined);
  }
}
