package io.entrain.simulation.internal.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs the same numbered tasks over and over on the caller's thread and some helpers. A round lasts
 * microseconds, too short for an executor, which allocates and puts threads to sleep. Tasks are
 * claimed one by one, so the caller never waits for a helper that has not started.
 */
final class Team implements AutoCloseable {
  private static final int SPINS = 4_000;

  interface Task {
    void run(int worker, int index);
  }

  private final int tasks;
  private final Task task;
  private final Thread[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  Team(int workers, int tasks, Task task) {
    this.tasks = tasks;
    this.task = task;
    helpers = new Thread[workers - 1];
    for (int i = 0; i < helpers.length; i++) {
      int worker = i + 1;
      helpers[i] = new Thread(() -> help(worker), "entrain-kernel");
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yields to a helper that lost its core mid-task.
  void runAll() {
    if (helpers.length == 0) {
      for (int index = 0; index < tasks; index++) {
        task.run(0, index);
      }
      return;
    }
    unfinished.set(tasks);
    unclaimed.set(tasks);
    wakeHelpers();
    work(0);
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (failure != null) {
        throw new IllegalStateException("a simulation thread failed", failure);
      }
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    wakeHelpers();
  }

  private void wakeHelpers() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private void work(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        task.run(worker, tasks - left);
        unfinished.decrementAndGet();
      }
    }
  }

  private void help(int worker) {
    try {
      for (int spins = 0; !closed; spins++) {
        if (unclaimed.get() > 0) {
          work(worker);
          spins = 0;
        } else if (spins < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }
}
