package io.entrain.simulation.internal;

import io.entrain.core.internal.Progress;
import io.entrain.simulation.internal.result.ErrorPremises;
import io.entrain.simulation.internal.result.TrajectorySink;
import java.util.Optional;

/** Hears from a simulation while it runs. Each part is optional. */
public interface SimulationObserver {
  SimulationObserver NONE = new SimulationObserver() {};

  /** Returns where to report steps done. Without a fixed time the total is an estimate. */
  default Progress progress() {
    return Progress.NONE;
  }

  /** Hears a one-line warning or caveat. These depend on the arguments alone. */
  default void notice(CharSequence message) {}

  /** Puts a caveat or advice, for the result, into the reader's words. */
  default String worded(CharSequence message) {
    return message.toString();
  }

  /** Hears how long a long run expects to take, which depends on the machine. */
  default void forecast(String message) {}

  /** Returns what a bound on the error can rest on, if one is wanted. */
  default Optional<ErrorPremises> premises() {
    return Optional.empty();
  }

  /** Returns where to stream the first run's trajectory, if anywhere. */
  default Optional<TrajectorySink> trajectory() {
    return Optional.empty();
  }
}
