package io.entrain.costs.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.CostModel;
import io.entrain.core.internal.CostTables;

/** Offers the built-in cost models. */
public final class CostsModule extends AbstractModule {
  public CostsModule() {}

  @Override
  protected void configure() {
    MapBinder<String, CostModel> costs =
        MapBinder.newMapBinder(binder(), String.class, CostModel.class);
    costs.addBinding("unit").toInstance(new UnitCost());
    costs.addBinding("constant").toInstance(new ConstantCost());
    costs.addBinding("distance").toInstance(new DistanceCost());
    costs.addBinding("weight").toInstance(new WeightCost());
    costs.addBinding("formula").toInstance(new FormulaCost());
    Provider<CostTables> tables = getProvider(CostTables.class);
    costs
        .addBinding("table")
        .toInstance(
            new TableCost((file, network, options) -> tables.get().read(file, network, options)));
  }
}
