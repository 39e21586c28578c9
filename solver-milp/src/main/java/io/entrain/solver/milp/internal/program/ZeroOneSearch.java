package io.entrain.solver.milp.internal.program;

import io.entrain.solver.milp.internal.program.BinaryProgram.Result;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Solves a binary program. Its linear relaxation comes first: that often has a whole optimum, and
 * otherwise says which variables are in doubt. CP-SAT then searches over those, and over more of
 * them until the rest are proved not to matter. Parts that no condition ties are solved apart.
 */
public final class ZeroOneSearch {
  /** Costs this close are equal, as far as their sums can tell. */
  public static final double TOLERANCE = 1e-13;

  private static final int FIRST_IN_DOUBT = 500;
  private static final int MAX_SHARES = 8;

  private final BinaryProgram program;
  private final Deadline deadline;
  private final double floor;
  private final double grain;
  private Optional<BitSet> best = Optional.empty();
  private double bestCost = Double.MAX_VALUE;
  private double lowerBound;

  private ZeroOneSearch(BinaryProgram program, double knownBound, Deadline deadline) {
    this.program = program;
    this.deadline = deadline;
    this.floor = program.cost(program.preferred());
    this.grain = program.grain();
    this.lowerBound = Math.max(floor, knownBound);
  }

  /**
   * Searches from a choice that may be allowed or not, and from a lower bound that is known to
   * hold.
   */
  public static Result minimize(
      BinaryProgram program, Optional<BitSet> start, double knownBound, Deadline deadline) {
    Partition partition =
        new Partition(
            program.size(), program.conditions().stream().map(BinaryProgram.Condition::variables));
    if (partition.count() <= 1) {
      return new ZeroOneSearch(program, knownBound, deadline).from(start);
    }
    List<BinaryProgram> parts = program.split(partition);
    List<Result> results = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      int[] members = partition.members(part);
      // A hard part must leave the others time for some answer.
      Deadline share = deadline.share(Math.min(MAX_SHARES, parts.size() - part));
      double known =
          part == parts.size() - 1 && results.stream().allMatch(Result::finished)
              ? knownBound - results.stream().mapToDouble(Result::lowerBound).sum()
              : 0;
      results.add(
          new ZeroOneSearch(parts.get(part), known, share)
              .from(start.map(all -> chosen(members.length, i -> all.get(members[i])))));
      if (results.get(part).finished() && results.get(part).best().isEmpty()) {
        return results.get(part);
      }
    }
    BitSet best = new BitSet();
    for (int part = 0; part < parts.size(); part++) {
      Result result = results.get(part);
      if (!result.finished()) {
        result =
            new ZeroOneSearch(parts.get(part), result.lowerBound(), deadline).from(result.best());
        results.set(part, result);
        if (result.finished() && result.best().isEmpty()) {
          return result;
        }
      }
      int[] members = partition.members(part);
      result.best().ifPresent(own -> own.stream().forEach(i -> best.set(members[i])));
    }
    return new Result(
        Optional.of(best).filter(all -> results.stream().allMatch(own -> own.best().isPresent())),
        Math.max(knownBound, results.stream().mapToDouble(Result::lowerBound).sum()),
        results.stream().allMatch(Result::finished));
  }

  private static BitSet chosen(int size, IntPredicate yes) {
    BitSet choice = new BitSet();
    IntStream.range(0, size).filter(yes).forEach(choice::set);
    return choice;
  }

  private Result from(Optional<BitSet> start) {
    if (Double.isInfinite(floor)) {
      return new Result(Optional.empty(), floor, true);
    }
    start.ifPresent(this::offer);
    offer(program.preferred());
    boolean finished =
        proved()
            || deadline
                .await(() -> FractionalOptimum.of(program, deadline))
                .map(this::run)
                .orElse(false);
    return new Result(best, finished && best.isPresent() ? bestCost : lowerBound, finished);
  }

  private boolean run(FractionalOptimum relaxed) {
    offer(relaxed.rounded);
    lowerBound = Math.max(lowerBound, roundedUp(relaxed.lowerBound));
    long inDoubt = FIRST_IN_DOUBT;
    while (!proved()) {
      double ceiling = bestCost;
      double room = ceiling * (1 + TOLERANCE) - relaxed.lowerBound;
      BitSet doubted = relaxed.mostInDoubt(inDoubt);
      BitSet fixed = program.preferred();
      BitSet free = new BitSet();
      double leastPenalty = Double.POSITIVE_INFINITY;
      // No value that costs more than a whole choice is needed.
      for (int i = 0; i < program.size(); i++) {
        if (program.regret(i) <= ceiling && (relaxed.penalty(i) > room || !doubted.get(i))) {
          fixed.set(i, relaxed.side(i));
          leastPenalty = Math.min(leastPenalty, relaxed.penalty(i));
        } else {
          free.set(i, program.regret(i) <= ceiling);
        }
      }
      double elsewhere = roundedUp(relaxed.lowerBound + leastPenalty);
      SatRun run = new SatRun(program, fixed, free);
      Optional<BitSet> hint = best;
      Result result =
          deadline
              .await(() -> run.solve(hint, deadline))
              .orElse(new Result(Optional.empty(), 0, false));
      result.best().ifPresent(this::offer);
      lowerBound =
          Math.max(lowerBound, Math.min(bestCost, Math.min(result.lowerBound(), elsewhere)));
      if (!result.finished()) {
        return false;
      }
      // With fewer variables and a lower ceiling, CP-SAT's integers resolve finer differences.
      boolean fineEnough = run.resolution() <= 1e-14 * bestCost || bestCost > ceiling / 2;
      if (bestCost <= elsewhere && fineEnough) {
        return true;
      }
      inDoubt = Math.min(8 * inDoubt, Integer.MAX_VALUE);
    }
    return true;
  }

  /** Raises a lower bound to the next cost that a choice can have. */
  private double roundedUp(double bound) {
    double grains = Math.ceil((bound * (1 - 1e-9) - floor) / grain);
    return grain > 0 && Double.isFinite(grains) ? Math.max(bound, floor + grains * grain) : bound;
  }

  private boolean proved() {
    return bestCost <= lowerBound * (1 + TOLERANCE);
  }

  private void offer(BitSet choice) {
    if (program.allows(choice) && program.cost(choice) < bestCost) {
      best = Optional.of(choice);
      bestCost = program.cost(choice);
    }
  }
}
