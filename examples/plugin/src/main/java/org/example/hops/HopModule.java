package org.example.hops;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.CostModel;

/** Gives the cost model its name. */
public final class HopModule extends AbstractModule {
  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, CostModel.class)
        .addBinding("hops")
        .toInstance(new HopCost());
  }
}
