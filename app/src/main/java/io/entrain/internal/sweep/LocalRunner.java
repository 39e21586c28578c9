package io.entrain.internal.sweep;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Runs the trials on this machine's cores. */
public final class LocalRunner implements Runner {
  @Override
  public void run(Bench bench, List<Trial> trials, Consumer<Trial.Result> finished) {
    int workers = Math.min(bench.settings().threads(), trials.size());
    int threadsEach = bench.settings().threads() / workers;
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      CompletionService<Trial.Result> results = new ExecutorCompletionService<>(pool);
      long pending =
          trials.stream()
              .map(trial -> results.submit(() -> bench.simulate(trial, threadsEach)))
              .toList()
              .size();
      for (; pending > 0; pending--) {
        finished.accept(results.take().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the sweep was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
