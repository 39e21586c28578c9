package io.entrain.simulation.internal.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of numbered tasks on the caller's thread and some helpers. A round lasts
 * microseconds, too short for an executor, which allocates and puts threads to sleep. Each worker
 * starts with the same share every round, whose data its cache holds, and then takes what others
 * have left, so the caller never waits for a helper that has not started.
 */
final class Team implements AutoCloseable {
  private static final int SPINS = 4_000;
  // Keeps the workers' counters in separate cache lines.
  private static final int SPACING = 32;

  interface Task {
    void run(int worker, int index);
  }

  private final int workers;
  private final Thread[] helpers;
  private final AtomicIntegerArray unclaimed;
  private final AtomicInteger unfinished = new AtomicInteger();
  // A helper reads these only after claiming a task, and the round cannot end before that task.
  private int tasks;
  private Task task = (worker, index) -> {};
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  Team(int workers) {
    this.workers = workers;
    unclaimed = new AtomicIntegerArray(SPACING * workers);
    helpers = new Thread[workers - 1];
    for (int i = 0; i < helpers.length; i++) {
      int worker = i + 1;
      helpers[i] = new Thread(() -> help(worker), "entrain-kernel");
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  int size() {
    return workers;
  }

  void runAll(int count, Task round) {
    if (workers == 1) {
      for (int index = 0; index < count; index++) {
        round.run(0, index);
      }
      return;
    }
    task = round;
    tasks = count;
    unfinished.set(tasks);
    for (int owner = 0; owner < workers; owner++) {
      unclaimed.set(SPACING * owner, share(owner));
    }
    wakeHelpers();
    work(0);
    awaitHelpers();
  }

  @Override
  public void close() {
    closed = true;
    wakeHelpers();
  }

  /** Returns how many tasks have a number that leaves this remainder. */
  private int share(int owner) {
    return (tasks + workers - 1 - owner) / workers;
  }

  private void wakeHelpers() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yields to a helper that lost its core mid-task.
  private void awaitHelpers() {
    for (long spins = 0; unfinished.get() > 0; spins++) {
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

  private void work(int worker) {
    int finished = 0;
    for (int turn = 0; turn < workers; turn++) {
      int owner = (worker + turn) % workers;
      for (int left = claim(owner); left > 0; left = claim(owner)) {
        task.run(worker, owner + workers * (share(owner) - left));
        finished++;
      }
    }
    unfinished.addAndGet(-finished);
  }

  /** Takes one of an owner's tasks and returns how many there were, or 0. */
  private int claim(int owner) {
    int left = unclaimed.get(SPACING * owner);
    while (left > 0 && !unclaimed.compareAndSet(SPACING * owner, left, left - 1)) {
      left = unclaimed.get(SPACING * owner);
    }
    return left;
  }

  private void help(int worker) {
    try {
      for (long spins = 0; !closed; spins++) {
        if (unclaimed.get(SPACING * worker) > 0) {
          work(worker);
          spins = 0;
        } else if (spins < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
          spins = 0;
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }
}
