package io.entrain.solver.milp.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.Solver;
import io.entrain.solver.milp.MilpSolver;

/** Offers {@code milp}. */
public final class MilpModule extends AbstractModule {
  public MilpModule() {}

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, Solver.class)
        .addBinding("milp")
        .toInstance(new MilpSolver());
  }
}
