package io.entrain.simulation.internal;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Workers;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.MasterStability.Point;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.model.Digits;
import io.entrain.simulation.internal.model.ModelScales;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.model.Starts;
import io.entrain.simulation.internal.ode.AdaptiveIntegrator;
import io.entrain.simulation.internal.ode.Integrator;
import io.entrain.simulation.internal.run.Exponent;
import io.entrain.simulation.internal.run.ExponentWatch;
import io.entrain.simulation.internal.setup.Schedule;
import io.entrain.simulation.internal.setup.SteepnessCheck;
import io.entrain.simulation.internal.setup.Stepping;
import io.entrain.simulation.internal.setup.Tolerances;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Computes the master stability function. Up to 128 values of q share one free trajectory, so the
 * curve is smooth and its zeros are well defined, and they are integrated side by side.
 */
public final class MasterStabilitySearch {
  private static final int MAX_POINTS = 2_001;
  private static final int POINTS_PER_TRAJECTORY = 128;
  private static final double TIME = 40_000;
  private static final double PERIODS = 100;
  private static final double SHORTEST_SHARE = 0.125;
  private static final double PRECISE = 2e-4;
  private static final double TRANSIENT = 0.05;
  private static final int STEPS_PER_LOOK = 8;
  private static final long MOST_EVALUATIONS = 20_000_000;
  private static final int ATTEMPTS = 8;

  /** Λ at some q, and how the trajectory was followed. */
  private record Part(
      List<Point> points, double time, double step, double stepError, boolean jumped) {}

  private final Oscillator oscillator;
  private final SimulationSettings settings;
  private final SimulationObserver observer;
  private final Stepping stepping;
  private final double time;
  private final WorkMeter meter;

  private MasterStabilitySearch(
      Oscillator oscillator,
      double largest,
      SimulationSettings settings,
      SimulationObserver observer) {
    this.oscillator = oscillator;
    this.settings = settings;
    this.observer = observer;
    ModelScales scales = oscillator.scales();
    stepping =
        new Stepping(
            oscillator,
            largest * couplingNorm(oscillator.model()),
            settings.dt(),
            Optional.empty());
    time = Math.max(TIME / scales.typical(), PERIODS * scales.period());
    if (settings.dt().isEmpty() && largest > 1e6 * scales.typical()) {
      throw new InputException(
          Message.of(
              "%s reaches %s, which needs too small a step; narrow it",
              Setting.Q, Text.number(largest)));
    }
    stepping.stepWarning().ifPresent(observer::notice);
    meter = new WorkMeter(observer, 0, time, stepping, System::nanoTime);
  }

  /** Returns a range from 0 to a little past q̄ or, without a positive one, to suit the model. */
  public static Interval defaultRange(NodeModel model, OptionalDouble qBar) {
    double end =
        qBar.orElse(0) > 0 ? 1.2 * qBar.getAsDouble() : 2 * Oscillator.of(model).scales().typical();
    return new Interval(0, Digits.rounded(end, 2, RoundingMode.CEILING));
  }

  /**
   * Computes Λ at evenly spaced q, both ends included, and its zeros between them. Of the settings,
   * the seed, the step and the threads apply.
   *
   * @throws InputException if the range is unusable or the free node diverges
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static MasterStability search(
      NodeModel model,
      double from,
      double to,
      int points,
      SimulationSettings settings,
      SimulationObserver observer) {
    requireDiffusive(model);
    if (!(from <= to && Math.abs(from) + Math.abs(to) < 1e100)) {
      throw new InputException(
          Message.of(
              "%s must run from a low to a high number, not %s:%s",
              Setting.Q, Text.exact(from), Text.exact(to)));
    }
    if (from < to && (points < 2 || points > MAX_POINTS)) {
      throw new InputException(
          Message.of("%s must be from 2 to %s, not %s", Setting.POINTS, MAX_POINTS, points));
    }
    double[] grid = from == to ? new double[] {from} : Zeros.evenly(from, to, points - 1);
    return new MasterStabilitySearch(Oscillator.of(model), Math.max(-from, to), settings, observer)
        .over(grid);
  }

  private MasterStability over(double[] grid) {
    for (int start = 0; start < ATTEMPTS; start++) {
      int attempt = start;
      List<Part> parts = evaluate(grid, attempt);
      List<Point> points = points(parts);
      if (points.size() == grid.length) {
        List<Double> zeros = Zeros.of(points, finer -> points(evaluate(finer, attempt)));
        meter.report();
        double reached = parts.stream().mapToDouble(Part::time).min().orElseThrow();
        warn(parts, reached);
        return new MasterStability(
            points, zeros, (1 - TRANSIENT) * reached, parts.get(0).step(), settings.seed());
      }
    }
    throw new InputException(
        settings.dt().isPresent()
            ? Message.of(
                "a free node of this model diverges with %s; leave it out to have the step chosen",
                Setting.DT.with(Text.number(settings.dt().getAsDouble())))
            : "a free node of this model diverges, so it has no master stability function; check the parameters and the model's [initial] ranges");
  }

  private void warn(List<Part> parts, double reached) {
    stepping
        .errorWarning(parts.stream().mapToDouble(Part::stepError).max().orElse(0))
        .ifPresent(observer::notice);
    if (oscillator.traits().jumpsInState() || parts.stream().anyMatch(Part::jumped)) {
      observer.notice(
          "the field jumps, and Λ leaves the jumps out, so this exponent cannot be trusted; smooth them, as with tanh(1000*x) for sign(x)");
    }
    if (oscillator.traits().dependsOnTime()) {
      observer.notice(
          "the equations depend on time, so Λ is a mean that reaches only to t = "
              + Text.number(reached, 3));
    } else if (reached < Schedule.leastTime(oscillator)) {
      observer.notice(
          "the run reached its limit at t = "
              + Text.number(reached, 3)
              + ", which is short for this model, so Λ may show only a transient");
    }
  }

  // The steps depend on which q are together, so the parts must not depend on the threads.
  private List<Part> evaluate(double[] grid, int start) {
    int parts = (grid.length + POINTS_PER_TRAJECTORY - 1) / POINTS_PER_TRAJECTORY;
    IntStream.range(0, parts).forEach(unused -> meter.addRun());
    return Workers.map(
        parts,
        settings.threads(),
        part ->
            follow(
                Arrays.copyOfRange(
                    grid, grid.length * part / parts, grid.length * (part + 1) / parts),
                start));
  }

  /** Returns Λ at each q, or at none if the node diverges from this start. */
  private Part follow(double[] q, int start) {
    WorkMeter.Share share = meter.share();
    try (NetworkEquation equation = NetworkEquation.masterStability(oscillator.code(), q)) {
      double[] state = equation.newState();
      new Starts(oscillator.model(), settings.seed(), start).place(0, equation, state, 0);
      int[] followed = oscillator.traits().jumpsInState() ? new int[0] : new int[] {0};
      SteepnessCheck steepness = new SteepnessCheck(oscillator, equation, followed);
      Integrator integrator =
          stepping.fixedStep().isPresent()
              ? stepping.fixed(equation, state, 0, time, false, 0)
              : new AdaptiveIntegrator(
                  equation,
                  state,
                  0,
                  stepping.control(
                      time, Tolerances.forAverage(oscillator, Math.min(1, start)), STEPS_PER_LOOK),
                  steepness);
      // Narrow windows to begin with, in case the limit on work comes early.
      ExponentWatch growth =
          new ExponentWatch(
              integrator.tangent(), time / 0x1p20, TRANSIENT, oscillator.scales().period());
      growth.look(0);
      double end = time * SHORTEST_SHARE;
      while (integrator.time() < end && integrator.evaluations() < MOST_EVALUATIONS) {
        integrator.advance(end);
        if (integrator.obstacle() >= 0
            || equation.rowBeyond(integrator.state(), oscillator.scales().divergenceLimit()) >= 0) {
          return new Part(List.of(), 0, 0, 0, false);
        }
        growth.look(integrator.time());
        share.reach(integrator.time());
        if (integrator.time() >= end && !precise(growth, q.length)) {
          end = Math.min(time, 2 * end);
        }
      }
      List<Point> points =
          IntStream.range(0, q.length).mapToObj(i -> point(q[i], growth.exponent(i))).toList();
      return new Part(
          points,
          integrator.time(),
          integrator.step(),
          integrator.uncontrolledError(),
          steepness.jumped());
    } finally {
      share.finish();
    }
  }

  // On a limit cycle the mean settles long before it does on a chaotic attractor.
  private boolean precise(ExponentWatch growth, int groups) {
    ModelScales scales = oscillator.scales();
    double rate = Math.min(scales.typical(), 2 * Math.PI / scales.period());
    return !oscillator.traits().dependsOnTime()
        && IntStream.range(0, groups)
            .mapToObj(growth::exponent)
            .flatMap(Optional::stream)
            .allMatch(exponent -> exponent.uncertainty() < PRECISE * rate);
  }

  private static void requireDiffusive(NodeModel model) {
    if (!model.diffusive()) {
      throw new InputException(
          model.name()
              + " is coupled through "
              + (model.inputs().isEmpty() ? "an [interaction]" : "[inputs]")
              + ", so its stability depends on more than one number q and it has no master stability function; simulate a cluster to measure its transverse exponent");
    }
  }

  private static Point point(double q, Optional<Exponent> measured) {
    Exponent exponent =
        measured.orElseThrow(
            () ->
                new InputException(
                    "the model's Jacobian is not finite along its trajectory; check for sqrt, log or a division at 0"));
    return new Point(q, exponent.value(), exponent.uncertainty());
  }

  private static List<Point> points(List<Part> parts) {
    return parts.stream().flatMap(part -> part.points().stream()).toList();
  }

  /** Returns the most ones in a row of H, which bounds its eigenvalues. */
  private static long couplingNorm(NodeModel model) {
    return IntStream.range(0, model.dimension())
        .mapToLong(
            row ->
                IntStream.range(0, model.dimension())
                    .filter(column -> model.couples(row, column))
                    .count())
        .max()
        .orElse(0);
  }
}
