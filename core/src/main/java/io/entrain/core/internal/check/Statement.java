package io.entrain.core.internal.check;

import io.entrain.core.Edit;
import io.entrain.core.Link;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.LinkPrice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * All that the checker knows of a problem. Nodes are numbers, a link is a listener and a successor,
 * and the methods mean what those of {@code DesignProblem} do.
 */
public interface Statement {
  Goal goal();

  /** Returns the links before any edit, each with weight 1 unless weights count. */
  Adjacency links();

  /** Returns the number of a named node, and refuses an unknown name. */
  int node(String name);

  Link link(int node, int successor);

  int listener(Edit edit);

  int successor(Edit edit);

  /** Returns each cluster's nodes in ascending order, which nobody may change. */
  List<int[]> clusters();

  int clusterOf(int node);

  /** Returns what a message calls a cluster. */
  String title(int cluster);

  double minTotal(int cluster);

  OptionalInt maxSuccessors();

  /** Returns the most that a node can receive from outside its cluster, which may be infinite. */
  double maxInflow();

  boolean symmetric();

  boolean equitable();

  boolean mayRaise(int node, int successor);

  double lowest(int node, int successor);

  double highest(int node, int successor);

  double newLinkCeiling();

  /** Returns the listener and the successor of each link that a rule holds below that ceiling. */
  Stream<int[]> barred();

  /** Returns how a cluster's edits together break a rule, if they do. */
  Optional<String> ruleFault(
      int cluster,
      Adjacency edited,
      IntUnaryOperator edits,
      int successors,
      IntToDoubleFunction inflow);

  /** Returns what the rules demand, in words. */
  List<String> rules();

  /** This and the other prices of a link are those that {@code Tariff} lays on a cluster. */
  double addCost(int node, int successor);

  double removeCost(int node, int successor);

  OptionalDouble uniformAdd(int successor);

  LinkPrice price(int node, int successor);

  /**
   * Returns whether the absent links into one cell have one price and, unless barred, one range.
   */
  boolean absentLinksAlike();

  /** Returns whether every {@link #price} is linear, and has no charge. */
  boolean linear();

  /** Returns whether the convex part of a {@link #price} can be other than linear. */
  boolean curved();

  /** Returns what to call the costs that are convex only on their own word, if there are any. */
  Optional<String> unprovedConvex();

  double cost(int node, int successor, double after);

  double nodeCharge();

  /** Returns whether the lower bounds leave out no rule and no cost, and so meet every optimum. */
  boolean boundsAreTight();

  default double weight(int node, int successor) {
    return links().listeningWeight(node, successor);
  }
}
