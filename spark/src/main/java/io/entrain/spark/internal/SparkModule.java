package io.entrain.spark.internal;

import com.google.inject.AbstractModule;
import io.entrain.internal.sweep.Runner;

/** Has sweeps simulated on Spark. */
public final class SparkModule extends AbstractModule {
  public SparkModule() {}

  @Override
  protected void configure() {
    bind(Runner.class).toInstance(new SparkRunner());
  }
}
