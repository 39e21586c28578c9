package io.entrain.internal.sweep;

import java.util.List;
import java.util.function.Consumer;

/** Decides where a sweep's simulations run. */
@FunctionalInterface
public interface Runner {
  /**
   * Simulates one or more trials, and hands over each result as soon as it is known: in any order
   * and from any thread, but one at a time.
   */
  void run(Trials shared, List<Trial> trials, Consumer<Trial.Result> finished);
}
