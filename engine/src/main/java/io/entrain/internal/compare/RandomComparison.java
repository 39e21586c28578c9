package io.entrain.internal.compare;

import io.entrain.Comparison;
import io.entrain.Entrain;
import io.entrain.Listener;
import io.entrain.core.Plan;
import io.entrain.core.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Solvers compared over generated problems.
 *
 * @param comparisons one for each problem
 * @param disagreements the folders in which the first few disputed problems were saved
 */
public record RandomComparison(List<Comparison> comparisons, List<Path> disagreements) {
  private static final int MAX_SAVED = 20;
  private static final int WARM_UP_PROBLEMS = 10;

  /** How one solver fared; it is beaten where its plan is dearer than another's. */
  public record Tally(
      long optimal,
      long feasible,
      long infeasible,
      long declined,
      long beaten,
      double worstGap,
      double seconds) {}

  public static RandomComparison run(
      Entrain entrain, List<String> solvers, int count, long seed, Path folder, Listener listener) {
    List<Comparison> comparisons = new ArrayList<>();
    List<Path> saved = new ArrayList<>();
    Random random = new Random(seed);
    for (int number = 1; number <= count; number++) {
      RandomProblem problem = new RandomProblem(random);
      Comparison comparison = entrain.compare(problem.network(), problem.request(), solvers);
      comparisons.add(comparison);
      if (!comparison.agree() && saved.size() < MAX_SAVED) {
        Path place = folder.resolve("seed-" + seed + "-problem-" + number);
        problem.save(place);
        saved.add(place);
      }
      listener.progress("compare", number, count);
    }
    return new RandomComparison(comparisons, saved);
  }

  /** Loads the solvers' classes and native libraries, so that the times leave out start-up. */
  public static void warmUp(Entrain entrain, List<String> solvers) {
    Random random = new Random(0);
    for (int i = 0; i < WARM_UP_PROBLEMS; i++) {
      RandomProblem problem = new RandomProblem(random);
      entrain.compare(problem.network(), problem.request(), solvers);
    }
  }

  public Tally tally(int solver) {
    List<Comparison.Entry> entries =
        comparisons.stream().map(comparison -> comparison.entries().get(solver)).toList();
    double[] gaps =
        comparisons.stream()
            .mapToDouble(comparison -> comparison.gap(comparison.entries().get(solver)).orElse(0))
            .toArray();
    return new Tally(
        count(entries, Optional.of(Status.OPTIMAL)),
        count(entries, Optional.of(Status.FEASIBLE)),
        count(entries, Optional.of(Status.INFEASIBLE)),
        count(entries, Optional.empty()),
        Arrays.stream(gaps).filter(gap -> gap > 0).count(),
        Arrays.stream(gaps).max().orElse(0),
        entries.stream().mapToLong(entry -> entry.time().toNanos()).sum() / 1e9);
  }

  private static long count(List<Comparison.Entry> entries, Optional<Status> status) {
    return entries.stream().filter(entry -> entry.plan().map(Plan::status).equals(status)).count();
  }
}
