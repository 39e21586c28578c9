package io.entrain.solver.milp.internal.program;

import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.Workers;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The moment by which a whole solve must end, if there is one. */
public final class Deadline {
  /** What {@link #check} throws. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final Duration NEVER = Duration.ofDays(10_000);

  /** How long past the deadline a library may take to hand over what it has found. */
  private static final long GRACE_MILLIS = 250;

  private final long end;

  private Deadline(Duration limit) {
    this.end = System.nanoTime() + limit.toNanos();
  }

  public static Deadline after(Optional<Duration> limit) {
    return new Deadline(limit.filter(given -> given.compareTo(NEVER) < 0).orElse(NEVER));
  }

  /** Returns the moment by which the first of several tasks has had its share of the time. */
  Deadline share(int tasks) {
    return new Deadline(Duration.ofNanos((end - System.nanoTime()) / tasks));
  }

  public boolean passed() {
    Workers.stopIfInterrupted();
    return end - System.nanoTime() <= 0;
  }

  /** Rounds up, and to at least 1, because OR-Tools reads 0 as no limit. */
  public long millisLeft() {
    return 1 + Math.max(0, TimeUnit.NANOSECONDS.toMillis(end - System.nanoTime()));
  }

  /**
   * Runs work that may not look at the clock often enough, and stops waiting for it when time is
   * up. Such work ends by itself on a daemon thread, so it must change nothing that others read.
   */
  public <T> Optional<T> await(Supplier<T> work) {
    if (passed()) {
      return Optional.empty();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "entrain-milp");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get(millisLeft() + GRACE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Workers.stopIfInterrupted();
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Leaves work that is of no use unless it is complete, if time is up. */
  public void check() {
    if (passed()) {
      throw new OutOfTime();
    }
  }

  public static NoAnswerException missed() {
    return new NoAnswerException(
        Message.of(
            "milp found no plan in time, and no proof that there is none; raise %s",
            Setting.TIME_LIMIT));
  }
}
