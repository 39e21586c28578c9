package io.entrain.lmi.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The largest ball inside half-spaces g·p ≥ 0 whose centre has a trace of 1: a linear program.
 *
 * @param centre the point p
 * @param radius negative if the half-spaces leave no such point
 * @param weights the dual value of each half-space; those above zero hold the ball in place
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves the search
record InscribedBall(double[] centre, double radius, double[] weights) {
  private static boolean loaded;

  /** Loads ojAlgo's classes, in one thread at a time since their initializers need each other. */
  private static synchronized void load() {
    if (!loaded) {
      // Otherwise ojAlgo prints a notice on machines that it has no profile for.
      System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
      loaded =
          solve(List.of(new double[] {1, 0}, new double[] {0, 1}), new double[] {1, 1}).isPresent();
    }
  }

  /** Returns the ball, given each g and the trace as a linear form; nothing if the solver fails. */
  static Optional<InscribedBall> inside(List<double[]> normals, double[] trace) {
    load();
    return solve(normals, trace);
  }

  /**
   * Solves the dual, which has a row per coordinate instead of one per half-space: the least r with
   * Σ y·g = r·trace, Σ y = 1 and y ≥ 0.
   */
  private static Optional<InscribedBall> solve(List<double[]> normals, double[] trace) {
    int count = normals.size();
    double[] objective = new double[count + 2];
    objective[count] = 1;
    objective[count + 1] = -1;
    LinearSolver.Builder program = LinearSolver.newBuilder(objective);
    for (int k = 0; k < trace.length; k++) {
      double[] row = new double[count + 2];
      for (int c = 0; c < count; c++) {
        row[c] = normals.get(c)[k];
      }
      row[count] = -trace[k];
      row[count + 1] = trace[k];
      program.equality(0, row);
    }
    double[] total = new double[count + 2];
    Arrays.fill(total, 0, count, 1);
    program.equality(1, total);
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    options.iterations_abort = 20 * (count + trace.length);
    LinearSolver solver = program.build(options);
    Optimisation.Result result = solver.solve();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    double[] centre = new double[trace.length];
    Arrays.setAll(centre, solver::getDualMultiplier);
    double[] weights = new double[count];
    Arrays.setAll(weights, result::doubleValue);
    return Optional.of(new InscribedBall(centre, result.getValue(), weights));
  }
}
