package io.entrain.tuning.internal;

import io.entrain.core.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A plan that the search has thought of, and what its runs have shown so far. */
public final class Contender {
  private static final double DEVIATIONS = 3;
  // Small steps end at the tolerance, where a run of another length would fail.
  private static final double LEAST_ROOM = 0.02;
  private static final int FEWEST_FOR_A_SPREAD = 4;

  /** Where a plan comes from. */
  public enum Family {
    UNEDITED,
    SMALL_STEPS,
    EXACT
  }

  private final List<Edit> edits;
  private final double cost;
  private final Family family;
  private final double tolerance;
  private final List<Observation> runs = new ArrayList<>();
  private final List<Observation> glimpses = new ArrayList<>();

  Contender(List<Edit> edits, double cost, Family family, double tolerance) {
    this.tolerance = tolerance;
    this.edits = List.copyOf(edits);
    this.cost = cost;
    this.family = family;
  }

  public List<Edit> edits() {
    return edits;
  }

  public double cost() {
    return cost;
  }

  public Family family() {
    return family;
  }

  /** Returns the worst error of its runs of full length or, without any, of its short ones. */
  public double error() {
    return telling().mapToDouble(Observation::error).max().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns its runs of full length. */
  List<Observation> runs() {
    return runs;
  }

  /** Returns its short runs. */
  List<Observation> glimpses() {
    return glimpses;
  }

  /**
   * Returns whether it has had runs of full length, and passed in all, merged or not. A plan with
   * edits must also leave room for the spread of its errors, or the next seed would fail.
   */
  boolean within() {
    double mean = runs.stream().mapToDouble(Observation::error).average().orElse(0);
    double squares = runs.stream().mapToDouble(run -> Math.pow(run.error() - mean, 2)).sum();
    double spread =
        runs.size() < FEWEST_FOR_A_SPREAD || edits.isEmpty()
            ? 0
            : Math.sqrt(squares / (runs.size() - 1));
    return !runs.isEmpty()
        && runs.stream().allMatch(Observation::within)
        && mean
                + Math.max(
                    DEVIATIONS * spread, family == Family.SMALL_STEPS ? LEAST_ROOM * tolerance : 0)
            <= tolerance;
  }

  double pace() {
    return telling().mapToDouble(Observation::pace).max().orElse(0);
  }

  public boolean merged() {
    return telling().anyMatch(Observation::merged);
  }

  private Stream<Observation> telling() {
    return (runs.isEmpty() ? glimpses : runs).stream();
  }

  /** Returns whether a cluster passed in all of its runs. */
  boolean holds(int cluster) {
    return runs.stream().noneMatch(run -> run.failed().get(cluster));
  }
}
