package io.entrain.internal.sweep;

import io.entrain.core.internal.Workers;
import java.util.List;
import java.util.function.Consumer;

/** Runs the trials on this machine's cores. */
public final class LocalRunner implements Runner {
  @Override
  public void run(Trials shared, List<Trial> trials, Consumer<Trial.Result> finished) {
    int workers = Math.min(shared.settings().threads(), trials.size());
    int threadsEach = shared.settings().threads() / workers;
    Workers.each(
        trials.size(), workers, index -> shared.simulate(trials.get(index), threadsEach), finished);
  }
}
