package io.entrain.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Runs independent jobs on several threads and returns their results in order. */
public final class Workers {
  private Workers() {}

  public static <T> List<T> map(int jobs, int threads, IntFunction<T> job) {
    List<T> results = new ArrayList<>();
    if (threads == 1 || jobs == 1) {
      for (int index = 0; index < jobs; index++) {
        results.add(job.apply(index));
      }
      return results;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, threads));
    try {
      List<Future<T>> futures = new ArrayList<>();
      for (int index = 0; index < jobs; index++) {
        int own = index;
        futures.add(pool.submit(() -> job.apply(own)));
      }
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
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
  static void stopIfInterrupted() {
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
    return new CancellationException("the simulation was interrupted");
  }
}
