package io.entrain.solver.milp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import io.entrain.core.UnsupportedProblemException;
import java.util.Optional;

/** Loads OR-Tools' native library on first use, and says why when that fails. */
final class OrTools {
  private static final Optional<String> FAILURE = load();

  private OrTools() {}

  /** Returns a CP-SAT solver, which works in integers. The caller must {@code delete} it. */
  static MPSolver newSolver() {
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
    return MPSolver.createSolver("SAT");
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
