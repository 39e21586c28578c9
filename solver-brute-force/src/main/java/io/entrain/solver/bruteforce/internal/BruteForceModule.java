package io.entrain.solver.bruteforce.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.Solver;

/** Offers the solver {@code brute-force}. */
public final class BruteForceModule extends AbstractModule {
  public BruteForceModule() {}

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, Solver.class)
        .addBinding("brute-force")
        .toInstance(new BruteForceSolver());
  }
}
