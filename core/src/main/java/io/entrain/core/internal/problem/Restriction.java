package io.entrain.core.internal.problem;

import io.entrain.core.Network;
import io.entrain.core.internal.message.Setting;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * What one kind of {@code Rule} means. It narrows the range of single links, or checks a cluster's
 * edits as a whole. Links are given by listener and successor, in the network as it is coupled.
 */
public interface Restriction {
  /** How a rule bears on the edits, which says when to blame it and what the bounds make of it. */
  enum Effect {
    /** It keeps weights from falling. */
    KEEPS,
    /** It keeps weights from rising. */
    BARS,
    /** It keeps weights from falling and from rising. */
    HOLDS,
    /** It is part of the structure that the goal asks for. */
    SHAPES,
    /** It limits what a cluster receives, which the lower bound takes into account. */
    LIMITS,
    /** It ties links together in a way that the lower bounds ignore, so they need not be tight. */
    TIES
  }

  /**
   * A cluster after the edits.
   *
   * @param network the edited links by which the clusters' nodes listen
   * @param edits how many links of a node were edited
   * @param successors how many nodes the whole cluster listens to
   * @param inflow what each of its nodes receives from outside it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Edited(
      Network network,
      int[] nodes,
      IntUnaryOperator edits,
      int successors,
      IntToDoubleFunction inflow) {}

  Setting setting();

  /** Returns the parameter: true for a rule that has none, a number, or a set of links. */
  default Object value() {
    return true;
  }

  /** Returns what the rule demands, in plain words. */
  String description();

  Effect effect();

  /** Refuses a problem in which the rule has no meaning. */
  default void requireFits(Network network, Goal goal) {}

  /** Returns whether it bars some absent links and not others, without listing them. */
  default boolean tellsAbsentLinksApart() {
    return false;
  }

  default boolean mayRaise(Network network, int node, int successor) {
    return true;
  }

  default boolean mayLower(Network network, int node, int successor) {
    return true;
  }

  /** Returns the least weight to which a link may be lowered, if it may be at all. */
  default double floor(double weight) {
    return 0;
  }

  /** Returns the greatest weight to which a link may be raised, if it may be at all. */
  default double ceiling(double weight) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a weight that no absent link may exceed. Solvers skip all those links if it is 0. */
  default double newLinkCeiling() {
    return ceiling(0);
  }

  /** Returns how the cluster's edits together break the rule, if they do. */
  default Optional<String> fault(Edited cluster) {
    return Optional.empty();
  }
}
