package io.entrain.tuning.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A weight for each link, with the sums that the costs and the rules about whole nodes need. */
final class Draft {
  // Sums that are kept up step by step must not pass a limit by their rounding.
  private static final double SAFE = 1 - 1e-9;

  private final DesignProblem problem;
  private final List<TunableLink> links;
  private final double ceiling;
  private final int mostEdits;
  private final double[] weights;
  private final double[] costs;
  private final double[] inflows;
  private final int[] edited;

  /** Starts without edits, and then lowers what it must for the ceiling on the inflow. */
  Draft(DesignProblem problem, List<TunableLink> links, double ceiling) {
    this.problem = problem;
    this.links = links;
    this.ceiling = ceiling;
    mostEdits = problem.constraints().maxEditsPerNode().orElse(Integer.MAX_VALUE);
    weights = links.stream().mapToDouble(TunableLink::original).toArray();
    costs = new double[weights.length];
    inflows = new double[problem.network().size()];
    edited = new int[inflows.length];
    Arrays.setAll(inflows, node -> inflow(problem, problem.coupling(), node));
    lowerToCeiling();
  }

  Draft(Draft other) {
    problem = other.problem;
    links = other.links;
    ceiling = other.ceiling;
    mostEdits = other.mostEdits;
    weights = other.weights.clone();
    costs = other.costs.clone();
    inflows = other.inflows.clone();
    edited = other.edited.clone();
  }

  /** Returns what a node receives from outside its cluster; 0 if it is in none. */
  static double inflow(DesignProblem problem, Network coupling, int node) {
    int cluster = problem.clusterOf(node);
    return IntStream.range(0, cluster < 0 ? 0 : coupling.successorCount(node))
        .filter(index -> problem.clusterOf(coupling.successor(node, index)) != cluster)
        .mapToDouble(index -> coupling.successorWeight(node, index))
        .sum();
  }

  double weight(int index) {
    return weights[index];
  }

  /** Returns whether the link may leave its original weight, given its listener's other edits. */
  boolean mayEdit(int index) {
    TunableLink link = links.get(index);
    return others(index, link.node()) < mostEdits
        && (!link.mirrored() || others(index, link.successor()) < mostEdits);
  }

  /** Returns the greatest weight that the link may have, given the others. */
  double highest(int index) {
    TunableLink link = links.get(index);
    double room =
        link.external() ? Math.max(0, Math.min(ceiling, room(link))) : Double.POSITIVE_INFINITY;
    return Math.min(
        link.highest(), weights[index] + (problem.weighted() ? room : Math.floor(room)));
  }

  /** Returns the charge for the nodes that would have no edit but this link's. */
  double charge(int index) {
    TunableLink link = links.get(index);
    return problem.nodeCharge()
        * ((others(index, link.node()) == 0 ? 1 : 0)
            + (link.mirrored() && others(index, link.successor()) == 0 ? 1 : 0));
  }

  void set(int index, double weight) {
    TunableLink link = links.get(index);
    int more = (weight != link.original() ? 1 : 0) - (weights[index] != link.original() ? 1 : 0);
    double rise = link.external() ? weight - weights[index] : 0;
    edited[link.node()] += more;
    inflows[link.node()] += rise;
    if (link.mirrored()) {
      edited[link.successor()] += more;
      inflows[link.successor()] += problem.clusterOf(link.successor()) < 0 ? 0 : rise;
    }
    weights[index] = weight;
    costs[index] = link.cost(weight);
  }

  double cost() {
    return Arrays.stream(costs).sum()
        + problem.nodeCharge() * Arrays.stream(edited).filter(count -> count > 0).count();
  }

  boolean sameAs(Draft other) {
    return Arrays.equals(weights, other.weights);
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (int index = 0; index < weights.length; index++) {
      TunableLink link = links.get(index);
      if (weights[index] != link.original()) {
        edits.add(problem.edit(link.node(), link.successor(), weights[index]));
        if (link.mirrored()) {
          edits.add(problem.edit(link.successor(), link.node(), weights[index]));
        }
      }
    }
    return edits;
  }

  private int others(int index, int node) {
    return edited[node] - (weights[index] != links.get(index).original() ? 1 : 0);
  }

  // Below 0 if an end receives too much.
  private double room(TunableLink link) {
    return (problem.weighted() ? SAFE * ceiling : Math.floor(ceiling)) - fullest(link);
  }

  private double fullest(TunableLink link) {
    return Math.max(inflows[link.node()], link.mirrored() ? inflows[link.successor()] : 0);
  }

  // The cheapest weight goes first and, at one price, what the fewest of the cluster hear.
  private void lowerToCeiling() {
    record Cut(int index, double price, long listeners) {}
    List<Cut> cuts = new ArrayList<>();
    for (int index = 0; index < weights.length; index++) {
      TunableLink link = links.get(index);
      if (link.external() && fullest(link) > ceiling && link.lowest() < link.original()) {
        cuts.add(
            new Cut(
                index,
                (float) (link.cost(link.lowest()) / (link.original() - link.lowest())),
                Arrays.stream(problem.cluster(problem.clusterOf(link.node())))
                    .filter(mate -> problem.network().listens(mate, link.successor()))
                    .count()));
      }
    }
    cuts.sort(Comparator.comparingDouble(Cut::price).thenComparingLong(Cut::listeners));
    for (Cut cut : cuts) {
      TunableLink link = links.get(cut.index());
      if (fullest(link) > ceiling && mayEdit(cut.index())) {
        double left = link.original() + room(link);
        set(
            cut.index(),
            left < link.lowest() + (1 - SAFE) * link.original() ? link.lowest() : left);
      }
    }
  }
}
