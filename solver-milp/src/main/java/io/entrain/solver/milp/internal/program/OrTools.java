package io.entrain.solver.milp.internal.program;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.entrain.core.UnsupportedProblemException;
import java.util.Optional;

/** Loads OR-Tools' native library on first use, and says why when that fails. */
public final class OrTools {
  private static final Optional<String> FAILURE = load();

  private OrTools() {}

  /** Declines the problem if the library cannot be loaded. */
  public static void require() {
    if (FAILURE.isPresent()) {
      throw new UnsupportedProblemException(
          String.format(
              "OR-Tools' native library did not load on %s %s (%s); it is unpacked into %s,"
                  + " which must be writable, allow execution and have 100 MB free"
                  + " (set another with JAVA_OPTS=-Djava.io.tmpdir=DIR)",
              System.getProperty("os.name"),
              System.getProperty("os.arch"),
              FAILURE.get(),
              System.getProperty("java.io.tmpdir")));
    }
  }

  /**
   * Returns one of the library's solvers, which the caller must {@code delete}. It is reached
   * through MPSolver, since CP-SAT's own API runs protobuf, which prints a warning on Java 25.
   */
  public static MPSolver newSolver(String name, String parameters) {
    require();
    MPSolver solver = MPSolver.createSolver(name);
    if (!solver.setSolverSpecificParametersAsString(parameters)) {
      solver.delete();
      throw new IllegalStateException(name + " rejected its parameters");
    }
    return solver;
  }

  /** Searches an integer program for its very optimum, for a time. */
  public static MPSolver.ResultStatus search(MPSolver solver, long millis) {
    solver.setTimeLimit(millis);
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return status;
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      // The loader hides its failures until the first native call.
      MPSolver.createSolver("SAT").delete();
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(e.getClass().getSimpleName());
    }
  }
}
