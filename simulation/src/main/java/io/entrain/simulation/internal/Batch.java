package io.entrain.simulation.internal;

import io.entrain.simulation.internal.kernel.Lockstep;
import io.entrain.simulation.internal.kernel.Rows;
import io.entrain.simulation.internal.kernel.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run, or a few that share vector instructions, taken from their starts to their verdicts. */
final class Batch {
  // Steps that another run's stepper has taken for this one.
  private static final Stepper CARRIED = (time, dt) -> {};
  private static final int FEWEST_WORTH_LANES = 3;
  // Lanes speed up the sums, so they gain nothing with few links, or once they outgrow the cache.
  private static final int LEAST_MEAN_DEGREE = 4;
  private static final int MOST_ROWS = 20_000;
  // Visits to links, of about two seconds in all, that repay the Vector API's warm-up.
  private static final double LEAST_WORK = 1e9;

  private final Schedule schedule;
  private final List<Run> runs;
  private final @Nullable Lockstep lockstep;

  private Batch(Experiment experiment, List<Run> runs) {
    this.runs = runs;
    schedule = experiment.schedule;
    lockstep =
        runs.size() < FEWEST_WORTH_LANES
            ? null
            : new Lockstep(
                experiment.oscillator.code().equations(),
                experiment.nodes.layout(),
                experiment.sigma);
  }

  /** Returns how many runs should make a batch. No result depends on it. */
  static int size(Experiment experiment) {
    Rows rows = experiment.nodes.layout().rows();
    int runs = experiment.settings.runs();
    double work = (double) runs * experiment.schedule.plannedSteps() * rows.linkCount();
    boolean worthwhile =
        runs >= FEWEST_WORTH_LANES * experiment.settings.threads()
            && rows.linkCount() >= (long) LEAST_MEAN_DEGREE * rows.size()
            && rows.size() <= MOST_ROWS
            && work >= LEAST_WORK;
    return worthwhile && Lockstep.available() ? Lockstep.LANES : 1;
  }

  /** Completes the runs with numbers from {@code from} to before {@code to}, and records run 0. */
  static List<Run.Outcome> complete(
      Experiment experiment,
      int from,
      int to,
      int threads,
      StepCounter counter,
      Recorder recorder) {
    List<Run> runs = new ArrayList<>();
    try {
      for (int run = from; run < to; run++) {
        runs.add(
            new Run(
                experiment,
                run + 1,
                experiment.start(run, threads),
                counter,
                run == 0 ? recorder : null));
      }
      return new Batch(experiment, runs).complete();
    } finally {
      runs.forEach(run -> run.integrator().close());
    }
  }

  private List<Run.Outcome> complete() {
    runs.forEach(Run::look);
    advance(runs, schedule.plannedSteps(), schedule.fixedTime().orElse(Double.POSITIVE_INFINITY));
    if (schedule.fixedTime().isEmpty()) {
      for (List<Run> open = undecided(runs); !open.isEmpty(); open = undecided(open)) {
        advance(open, open.get(0).nextReview(schedule.mostSteps()), Double.POSITIVE_INFINITY);
      }
    }
    return runs.stream().map(Run::conclude).toList();
  }

  private List<Run> undecided(List<Run> among) {
    return among.stream()
        .filter(run -> run.shortOf(schedule.mostSteps()) && !run.decided())
        .toList();
  }

  // The open runs have all taken the same steps, so they look and review at the same times.
  private void advance(List<Run> open, long last, double endTime) {
    open.forEach(run -> run.expect(last));
    List<Run> moving = new ArrayList<>(open);
    Predicate<Run> stopped = run -> !run.shortOf(last);
    moving.removeIf(stopped);
    while (lockstep != null && moving.size() >= FEWEST_WORTH_LANES) {
      moving.forEach(run -> lockstep.borrow(run.integrator()));
      for (int i = 0; i < moving.size(); i++) {
        moving.get(i).stride(i == 0 ? lockstep : CARRIED, last, endTime);
      }
      lockstep.giveBack();
      moving.forEach(Run::look);
      moving.removeIf(stopped);
    }
    moving.forEach(run -> run.advanceTo(last, endTime));
  }
}
