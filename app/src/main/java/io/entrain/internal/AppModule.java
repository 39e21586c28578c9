package io.entrain.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.CostModel;
import io.entrain.core.Solver;
import io.entrain.internal.compare.BruteForceSolver;
import io.entrain.internal.cost.ConstantCost;
import io.entrain.internal.cost.DistanceCost;
import io.entrain.internal.cost.TableCost;
import io.entrain.internal.cost.UnitCost;
import io.entrain.internal.cost.WeightCost;

/** Offers the built-in cost models and the solver that checks the others. */
public final class AppModule extends AbstractModule {
  public AppModule() {}

  @Override
  protected void configure() {
    MapBinder<String, CostModel> costs =
        MapBinder.newMapBinder(binder(), String.class, CostModel.class);
    costs.addBinding("unit").toInstance(new UnitCost());
    costs.addBinding("constant").toInstance(new ConstantCost());
    costs.addBinding("distance").toInstance(new DistanceCost());
    costs.addBinding("weight").toInstance(new WeightCost());
    costs.addBinding("table").toInstance(new TableCost());
    MapBinder.newMapBinder(binder(), String.class, Solver.class)
        .addBinding("brute-force")
        .toInstance(new BruteForceSolver());
  }
}
