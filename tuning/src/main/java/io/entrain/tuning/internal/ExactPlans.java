package io.entrain.tuning.internal;

import io.entrain.core.Edit;
import java.util.List;
import java.util.Optional;

/** What a search needs from the solvers and the verifier. */
public interface ExactPlans {
  /**
   * Returns edits after which each cluster has a synchronous state, if any can be found.
   *
   * @param strength the least μ
   * @param ceiling the most that a cluster's node may receive from outside, which can be infinite
   */
  Optional<List<Edit>> at(double strength, double ceiling);

  /** Returns the edits of the cheapest plan that is proved to synchronize, if there is one. */
  Optional<List<Edit>> proved();

  /** Returns whether edits obey all rules. */
  boolean obeyed(List<Edit> edits);
}
