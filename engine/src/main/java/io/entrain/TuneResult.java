package io.entrain;

import io.entrain.core.Design;
import io.entrain.simulation.SimulationSettings;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A plan that was found by simulation, and what it was measured to do. Nothing here is proved. An
 * error is the relative error of the worst cluster, and infinite if the run diverged. Only Entrain
 * implements these interfaces, and later releases may add to them.
 */
public interface TuneResult {
  /** Returns the plan. If the goal is not met, it is the one that came closest. */
  Design design();

  /** Returns whether the plan met the goal in every one of the fresh runs. */
  default boolean met() {
    return shortfall().isEmpty();
  }

  /** Returns how the plan missed the goal, in words, if it did. */
  Optional<String> shortfall();

  /** Returns the error in each of the fresh runs, whose seeds the search never saw. */
  List<Double> errors();

  /** Returns the largest of the {@link #errors}. */
  default double error() {
    return Collections.max(errors());
  }

  /** Returns the seed of the first fresh run. The others count up from it. */
  long firstSeed();

  /** Returns the settings of the fresh run that did worst, with which {@link Runs} repeats it. */
  SimulationSettings worstRun();

  /** Returns the tolerance that was asked for, if any. */
  OptionalDouble tolerance();

  /** Returns the most that the plan was allowed to cost, if there was a limit. */
  OptionalDouble budget();

  /** Returns whether the clusters had to stay apart. */
  boolean apart();

  /**
   * Returns, by cost, the plans that did better than all cheaper ones, this one among them. The
   * others' errors are those of the search's own runs, which are few and may be short.
   */
  List<? extends Point> curve();

  /** Returns the cheapest plan that was found with a guarantee, if there is one. */
  Optional<? extends Point> proved();

  /** Returns how many simulations the search and the measurement took, short ones included. */
  int simulations();

  /** Returns whether the time limit ended the search. */
  boolean cutShort();

  /** Returns where the plan comes from; see {@link Point#family}. */
  String family();

  /** A plan that was tried. */
  interface Point {
    /** Returns what its edits cost. */
    double cost();

    /** Returns its error, the largest if it had several runs. */
    double error();

    /** Returns whether clusters merged that had to stay apart. */
    boolean merged();

    /** Returns "unedited", "small-steps" or, if the clusters have a synchronous state, "exact". */
    String family();
  }
}
