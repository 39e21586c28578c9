package io.entrain.simulation.internal;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Progress;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Workers;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.MasterStability.Point;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.CompiledModel;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Layout;
import io.entrain.simulation.internal.kernel.Rows;
import io.entrain.simulation.internal.kernel.Tangent;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Computes the master stability function. All q share one free trajectory, so the curve is smooth
 * and its zeros are well defined, and they are integrated side by side in vector lanes.
 */
public final class MasterStabilitySearch {
  public static final int DEFAULT_POINTS = 101;

  private static final int MAX_POINTS = 2_001;
  private static final double TIME = 40_000;
  private static final double TRANSIENT = 0.05;
  private static final double MOST_STEPS = 1e7;
  private static final int STRIDE = 32;
  private static final int SUBDIVISIONS = 16;
  private static final int ATTEMPTS = 8;

  private final Oscillator oscillator;
  private final long seed;
  private final int threads;
  private final double dt;
  private final long looks;
  private final StepCounter counter;

  private MasterStabilitySearch(
      Oscillator oscillator,
      double largest,
      int points,
      long seed,
      Progress progress,
      int threads) {
    this.oscillator = oscillator;
    this.seed = seed;
    this.threads = threads;
    Pace pace = oscillator.pace();
    // An average over the attractor bears a coarser step than a trajectory does.
    dt = 2 * Schedule.safeStep(pace, 2 * largest * oscillator.couplingNorm());
    double steps = TIME / pace.typical() / dt;
    if (steps > 10 * MOST_STEPS) {
      throw new InputException(
          "--q reaches " + Text.number(largest) + ", which needs too small a step; narrow it");
    }
    looks = (long) (Math.min(steps, MOST_STEPS) / STRIDE);
    counter = new StepCounter(progress, looks * (points + SUBDIVISIONS));
  }

  /** Returns a range from 0 to a little past q̄ or, without a positive one, to suit the model. */
  public static Interval defaultRange(NodeModel model, OptionalDouble qBar) {
    double end =
        qBar.orElse(0) > 0 ? 1.2 * qBar.getAsDouble() : 2 * Oscillator.of(model).pace().typical();
    return new Interval(0, Schedule.rounded(end, 2, RoundingMode.CEILING));
  }

  /**
   * Computes Λ at evenly spaced q, both ends included, and its zeros between them.
   *
   * @throws InputException if the range is unusable or the free node diverges
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static MasterStability search(
      NodeModel model,
      double from,
      double to,
      int points,
      long seed,
      Progress progress,
      int threads) {
    if (!(from <= to && Math.abs(from) + Math.abs(to) < 1e100)) {
      throw new InputException(
          "--q must run from a low to a high number, not "
              + Text.exact(from)
              + ":"
              + Text.exact(to));
    }
    if (from < to && (points < 2 || points > MAX_POINTS)) {
      throw new InputException("--points must be from 2 to " + MAX_POINTS + ", not " + points);
    }
    int checkedThreads = SimulationSettings.defaults().withThreads(threads).threads();
    double[] grid = from == to ? new double[] {from} : evenly(from, to, points - 1);
    double largest = Math.max(-4 * from, to);
    return new MasterStabilitySearch(
            Oscillator.of(model), largest, grid.length, seed, progress, checkedThreads)
        .over(grid);
  }

  private MasterStability over(double[] grid) {
    for (int start = 0; start < ATTEMPTS; start++) {
      List<Point> points = evaluate(grid, start);
      if (points.size() == grid.length) {
        List<Double> zeros = zeros(points, start);
        counter.report();
        return new MasterStability(points, zeros, (1 - TRANSIENT) * looks * STRIDE * dt, dt, seed);
      }
    }
    throw new InputException(
        "a free node of this model diverges, so it has no master stability function;"
            + " check the parameters and the model's [initial] ranges");
  }

  // A value that cannot be told from 0, as a limit cycle's at q = 0, starts or ends no bracket.
  private List<Double> zeros(List<Point> points, int start) {
    DoubleStream.Builder finer = DoubleStream.builder();
    Point previous = null;
    for (Point point : points) {
      double noise = 2 * point.standardError() + 1e-5 * oscillator.pace().typical();
      if (Math.abs(point.exponent()) > noise) {
        if (previous != null && differInSign(previous, point)) {
          Arrays.stream(evenly(previous.q(), point.q(), SUBDIVISIONS - 1)).forEach(finer);
        }
        previous = point;
      }
    }
    double[] grid = finer.build().toArray();
    counter.revise(looks * (grid.length - SUBDIVISIONS));
    List<Point> refined = evaluate(grid, start);
    List<Double> zeros = new ArrayList<>();
    for (int bracket = 0; bracket < refined.size(); bracket += SUBDIVISIONS) {
      for (int i = bracket + 1; i < bracket + SUBDIVISIONS; i++) {
        Point a = refined.get(i - 1);
        Point b = refined.get(i);
        if (differInSign(a, b)) {
          zeros.add(a.q() + (b.q() - a.q()) * a.exponent() / (a.exponent() - b.exponent()));
          break;
        }
      }
    }
    return zeros;
  }

  private List<Point> evaluate(double[] grid, int start) {
    int parts = Math.min(threads, (grid.length + SUBDIVISIONS - 1) / SUBDIVISIONS);
    IntFunction<List<Point>> job =
        part -> {
          int from = grid.length * part / parts;
          return follow(Arrays.copyOfRange(grid, from, grid.length * (part + 1) / parts), start);
        };
    return parts == 0
        ? List.of()
        : Workers.map(parts, threads, job).stream().flatMap(List::stream).toList();
  }

  /** Returns Λ at each q, or nothing if the node diverges from this start. */
  private List<Point> follow(double[] q, int start) {
    CompiledModel code = oscillator.code();
    Tangent tangent = Tangent.independent(code, 0, q);
    History[] growth = new History[q.length];
    Arrays.setAll(growth, i -> History.ofValues());
    double limit = 1e12 * Math.max(1, oscillator.pace().amplitude());
    try (Integrator node = new Integrator(code.equations(), new Layout(Rows.isolated(1)), 0, 1)) {
      new Starts(oscillator.model(), seed, start).place(0, node, 0);
      node.attach(tangent);
      for (long look = 1; look <= looks; look++) {
        Workers.stopIfInterrupted();
        for (long step = (look - 1) * STRIDE; step < look * STRIDE; step++) {
          node.step(step * dt, dt);
        }
        if (node.rowBeyond(limit) >= 0) {
          counter.revise((look - 1) * q.length);
          return List.of();
        }
        tangent.normalize();
        for (int i = 0; i < q.length; i++) {
          growth[i].add(look * STRIDE * dt, tangent.logGrowth(i));
        }
        counter.advance(q.length);
      }
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < q.length; i++) {
      Exponent exponent =
          Exponent.of(growth[i], TRANSIENT)
              .orElseThrow(
                  () ->
                      new InputException(
                          "the model's Jacobian is not finite along its trajectory; check for"
                              + " sqrt, log or a division at 0"));
      points.add(new Point(q[i], exponent.value(), exponent.standardError()));
    }
    return points;
  }

  private static boolean differInSign(Point a, Point b) {
    return (a.exponent() > 0) != (b.exponent() > 0);
  }

  private static double[] evenly(double from, double to, int intervals) {
    double[] grid = new double[intervals + 1];
    Arrays.setAll(grid, i -> i == intervals ? to : from + (to - from) * i / intervals);
    return grid;
  }
}
