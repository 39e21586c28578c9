package org.example.old;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.*;
import io.entrain.solver.greedy.GreedySolver;
import java.util.*;

/** The source of plugin.jar, which also holds the example plug-in, as compiled against 1.0.0. */
public final class OldModule extends AbstractModule {
  /** Claims every feature, and so any that a later release might add. */
  static final class Boastful implements Solver {
    @Override public String description() { return "greedy, claiming everything"; }
    @Override public boolean exact() { return true; }
    @Override public Set<Feature> features() { return EnumSet.allOf(Feature.class); }

    @Override
    public Solution solve(Problem problem, Options options) {
      problem.requireOnly(features());
      return new GreedySolver().solve(problem, options);
    }
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, Solver.class).addBinding("boastful").toInstance(new Boastful());
    MapBinder.newMapBinder(binder(), String.class, NodeModel.class).addBinding("leak").toInstance(
        new NodeModel("leak", "", Map.of("x", "a * x - x^3"), Map.of("a", 0.5), List.of("x"), Map.of("x", new Interval(-2, 2)), Map.of()));
  }
}
