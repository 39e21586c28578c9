package io.entrain.simulation.internal;

import io.entrain.core.NodeModel;
import io.entrain.simulation.internal.kernel.CompiledModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node model made ready to simulate. Compiling and timing it is done once and remembered. */
record Oscillator(NodeModel model, CompiledModel code, Pace pace) {
  private static final int REMEMBERED = 32;
  private static final Map<List<?>, Oscillator> CACHE = new LinkedHashMap<>(16, 0.75f, true);

  static synchronized Oscillator of(NodeModel model) {
    // Models are equal whatever the order of their equations, but the state's order matters here.
    List<?> key = List.of(model, model.variables());
    Oscillator oscillator = CACHE.get(key);
    if (oscillator == null) {
      CompiledModel code = new CompiledModel(model);
      oscillator = new Oscillator(model, code, Pace.of(model, code));
      CACHE.put(key, oscillator);
      if (CACHE.size() > REMEMBERED) {
        CACHE.remove(CACHE.keySet().iterator().next());
      }
    }
    return oscillator;
  }

  /** Returns the most ones in a row of H, which bounds its eigenvalues. */
  int couplingNorm() {
    int most = 0;
    for (int row = 0; row < dimension(); row++) {
      int ones = 0;
      for (int column = 0; column < dimension(); column++) {
        ones += model.couples(row, column) ? 1 : 0;
      }
      most = Math.max(most, ones);
    }
    return most;
  }

  int dimension() {
    return model.dimension();
  }
}
