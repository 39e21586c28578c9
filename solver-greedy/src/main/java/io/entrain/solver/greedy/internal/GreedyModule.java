package io.entrain.solver.greedy.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.Solver;
import io.entrain.solver.greedy.GreedySolver;
import io.entrain.solver.greedy.PaperSolver;

/** Offers {@code greedy} and {@code paper}. */
public final class GreedyModule extends AbstractModule {
  public GreedyModule() {}

  @Override
  protected void configure() {
    MapBinder<String, Solver> solvers =
        MapBinder.newMapBinder(binder(), String.class, Solver.class);
    solvers.addBinding("greedy").toInstance(new GreedySolver());
    solvers.addBinding("paper").toInstance(new PaperSolver());
  }
}
