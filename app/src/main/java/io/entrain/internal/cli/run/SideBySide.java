package io.entrain.internal.cli.run;

import io.entrain.Entrain;
import io.entrain.Listener;
import io.entrain.Scenario;
import io.entrain.core.Network;
import io.entrain.core.internal.Workers;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simulates a few networks at once, under one progress bar. */
final class SideBySide {
  // A larger network keeps the threads busy by itself, and two of them would need twice the memory.
  private static final int MOST_LINKS = 500_000;

  record Job(Network network, Path trajectory) {}

  private final Entrain entrain;
  private final Listener listener;
  private final Map<Integer, Long> done = new HashMap<>();
  private final Map<Integer, Long> totals = new HashMap<>();

  SideBySide(Entrain entrain, Listener listener) {
    this.entrain = entrain;
    this.listener = listener;
  }

  List<Simulation> simulate(Scenario scenario, SimulationSettings settings, List<Job> jobs) {
    boolean small = jobs.stream().allMatch(job -> job.network().linkCount() <= MOST_LINKS);
    int atOnce = small ? Math.min(jobs.size(), settings.threads()) : 1;
    SimulationSettings shared = settings.withThreads(settings.threads() / atOnce);
    return Workers.map(
        jobs.size(),
        atOnce,
        index ->
            entrain
                .withListener(listenerOf(index))
                .simulate(
                    jobs.get(index).network(), scenario, shared, jobs.get(index).trajectory()));
  }

  private Listener listenerOf(int job) {
    return new Listener() {
      @Override
      public boolean speaksCommandLine() {
        return listener.speaksCommandLine();
      }

      @Override
      public void notice(String message) {
        listener.notice(message);
      }

      @Override
      public void progress(String task, long steps, long total) {
        synchronized (SideBySide.this) {
          done.put(job, steps);
          totals.put(job, total);
          listener.progress(task, sum(done), sum(totals));
        }
      }
    };
  }

  private static long sum(Map<Integer, Long> byJob) {
    return byJob.values().stream().mapToLong(Long::longValue).sum();
  }
}
