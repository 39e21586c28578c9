package io.entrain.internal.run;

import io.entrain.Listener;
import io.entrain.core.internal.Text;
import io.entrain.tuning.internal.Contender;
import io.entrain.tuning.internal.Tuner;
import java.time.Duration;
import java.util.Optional;

/** Keeps the time of a search, and tells the user how it goes. */
public final class SearchClock implements Tuner.Overseer {
  private static final String TASK = "tune";
  private static final int USUAL_SIMULATIONS = 60;
  private static final int FEWEST_LEFT = 10;
  private static final Duration NOTICE_EVERY = Duration.ofSeconds(15);
  private static final Duration LEAST_LEFT = Duration.ofMillis(1);

  private final Listener listener;
  private final Optional<Duration> limit;
  private final long start = System.nanoTime();
  private Duration nextNotice = NOTICE_EVERY;

  /** Starts the clock. */
  public SearchClock(Listener listener, Optional<Duration> limit) {
    this.listener = listener;
    this.limit = limit;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the time that a solver may take, if there is a limit. Most is kept for the rest. */
  public Optional<Duration> solverTime() {
    return left().map(left -> left.dividedBy(4));
  }

  private Optional<Duration> left() {
    return limit
        .map(all -> all.minus(elapsed()))
        .map(left -> left.compareTo(LEAST_LEFT) < 0 ? LEAST_LEFT : left);
  }

  @Override
  public boolean timeIsUp() {
    return left().filter(LEAST_LEFT::equals).isPresent();
  }

  @Override
  public void simulated(int simulations, Optional<Contender> best) {
    listener.progress(TASK, simulations, Math.max(USUAL_SIMULATIONS, simulations + FEWEST_LEFT));
    if (best.isPresent() && elapsed().compareTo(nextNotice) > 0) {
      nextNotice = elapsed().plus(NOTICE_EVERY);
      listener.notice(
          "after %s, the best plan has the error %s at the cost %s%s"
              .formatted(
                  Text.count(simulations, "simulation"),
                  Text.number(best.get().error(), 2),
                  Text.number(best.get().cost()),
                  best.get().merged() ? ", but clusters merge" : ""));
    }
  }

  public void stop() {
    listener.progress(TASK, 1, 1);
  }
}
