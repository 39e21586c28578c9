package io.entrain.simulation.internal;

import io.entrain.core.internal.Progress;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/** Adds up the steps of runs on several threads, and reports them a few times a second. */
final class StepCounter {
  private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

  private final Progress progress;
  private final LongAdder done = new LongAdder();
  private final AtomicLong total;
  private volatile long lastReport = System.nanoTime();

  StepCounter(Progress progress, long total) {
    this.progress = progress;
    this.total = new AtomicLong(total);
    report();
  }

  void advance(long steps) {
    done.add(steps);
    if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
      report();
    }
  }

  void revise(long moreSteps) {
    total.addAndGet(moreSteps);
  }

  synchronized void report() {
    lastReport = System.nanoTime();
    progress.update(done.sum(), total.get());
  }
}
