package io.entrain.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs independent jobs on several threads. */
public final class Workers {
  private record Finished<T>(int index, T result) {}

  private Workers() {}

  /** Returns the jobs' results in order. */
  public static <T> List<T> map(int jobs, int threads, IntFunction<T> job) {
    SortedMap<Integer, T> results = new TreeMap<>();
    each(
        jobs,
        threads,
        index -> new Finished<>(index, job.apply(index)),
        finished -> results.put(finished.index(), finished.result()));
    return new ArrayList<>(results.values());
  }

  /** Hands over each result as soon as it is known, on the calling thread. */
  public static <T> void each(int jobs, int threads, IntFunction<T> job, Consumer<T> finished) {
    if (threads == 1 || jobs <= 1) {
      for (int index = 0; index < jobs; index++) {
        finished.accept(job.apply(index));
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, threads));
    try {
      CompletionService<T> results = new ExecutorCompletionService<>(pool);
      for (int index = 0; index < jobs; index++) {
        int own = index;
        var unused = results.submit(() -> job.apply(own));
      }
      for (int taken = 0; taken < jobs; taken++) {
        finished.accept(results.take().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      stop(pool);
    }
  }

  /** Throws if the thread was interrupted, and leaves it marked so. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  // Waits, so that no job writes to the caller's sink after the call has ended.
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("the work was interrupted");
  }
}
