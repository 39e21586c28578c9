package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Workers;
import io.entrain.solver.bruteforce.internal.Wirings.Wiring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Tries every balanced network, and keeps the cheapest that reaches the least μ. Weights can be
 * varied without end, so with weights it tries the cheapest balances only, and declines if none of
 * them will do.
 */
final class BalancedNetworks {
  private static final int MAX_NODES = 24;
  private static final int MAX_NETWORKS = 20_000_000;
  private static final double ROUNDING = 1e-14;

  private final DesignProblem problem;
  private final List<int[]> clusters;
  private final List<Tangle> tangles;
  private final List<List<Wiring>> wirings;

  /** The least that the links of each tangle and all later ones can cost. */
  private final double[] floors;

  private final Wiring[] chosen;
  private final double[][] weights;
  private Optional<List<Edit>> best = Optional.empty();

  /** Only a plan that costs less is of interest. */
  private double bound = Double.POSITIVE_INFINITY;

  private BalancedNetworks(DesignProblem problem) {
    this.problem = problem;
    int size = problem.network().size();
    clusters = Problems.clusters(problem);
    tangles = Tangle.of(problem);
    wirings = tangles.stream().map(tangle -> Wirings.of(problem, tangle)).toList();
    floors = new double[tangles.size() + 1];
    for (int i = tangles.size() - 1; i >= 0; i--) {
      floors[i] = floors[i + 1] + wirings.get(i).stream().mapToDouble(Wiring::cost).min().orElse(0);
    }
    chosen = new Wiring[tangles.size()];
    weights = new double[size][size];
  }

  static DesignSolution solve(DesignProblem problem) {
    if (problem.network().size() > MAX_NODES) {
      throw new UnsupportedProblemException(
          "it balances networks of at most "
              + MAX_NODES
              + " nodes, not "
              + problem.network().size());
    }
    return new BalancedNetworks(problem).search();
  }

  private DesignSolution search() {
    if (wirings.contains(List.of())) {
      return DesignSolution.infeasible();
    }
    // Without μ and the nodes' charges, the first network that is tried is the cheapest.
    if ((!problem.structureAlone() || problem.nodeCharge() > 0)
        && wirings.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_NETWORKS) {
      throw new UnsupportedProblemException(
          "it tries at most "
              + Text.count(MAX_NETWORKS, "balanced network")
              + ", and these clusters have more");
    }
    if (problem.weighted() || problem.structureAlone()) {
      choose(0, 0, new BitSet(), false);
      if (problem.structureAlone()) {
        return DesignSolution.optimal(best.orElseThrow());
      }
      best = Optional.empty();
      bound = Math.nextUp(bound * (1 + 2 * Wirings.TIE));
    }
    choose(0, 0, new BitSet(), true);
    if (best.isEmpty() && problem.weighted()) {
      throw new UnsupportedProblemException(
          "with weights it tries only the cheapest balances, and their μ is too low");
    }
    return best.map(DesignSolution::optimal)
        .orElseGet(
            () ->
                DesignSolution.infeasible(
                    "no balanced plan within the constraints reaches μ = "
                        + Text.roundedUp(problem.minMu(), 4)));
  }

  private void choose(int next, double linksCost, BitSet charged, boolean needsMu) {
    double charges = problem.nodeCharge() * charged.cardinality();
    int decided = next == tangles.size() ? clusters.size() : tangles.get(next).cluster();
    boolean clusterEnds = next > 0 && decided > tangles.get(next - 1).cluster();
    if (linksCost + floors[next] + charges >= bound
        || (needsMu && clusterEnds && !mayReachMu(decided))) {
      return;
    }
    if (next == tangles.size()) {
      offer(linksCost + charges, needsMu);
      return;
    }
    Workers.stopIfInterrupted();
    List<Unknown> unknowns = tangles.get(next).unknowns();
    for (Wiring wiring : wirings.get(next)) {
      if (linksCost + wiring.cost() + floors[next + 1] + charges >= bound) {
        return;
      }
      chosen[next] = wiring;
      for (int i = 0; i < unknowns.size(); i++) {
        unknowns.get(i).write(wiring.weights()[i], weights);
      }
      BitSet more = (BitSet) charged.clone();
      more.or(wiring.charged());
      choose(next + 1, linksCost + wiring.cost(), more, needsMu);
    }
  }

  /**
   * Returns false if L − μI is plainly not positive definite on the first clusters' vectors e_first
   * − e_other, by the pivots of Gauss's elimination.
   */
  private boolean mayReachMu(int clusterCount) {
    List<int[]> basis = new ArrayList<>();
    for (int[] members : clusters.subList(0, clusterCount)) {
      for (int i = 1; i < members.length; i++) {
        basis.add(new int[] {members[0], members[i]});
      }
    }
    int size = basis.size();
    double[][] form = new double[size][size];
    double largest = Math.abs(problem.minMu());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int[] u = basis.get(i);
        int[] v = basis.get(j);
        form[i][j] =
            shifted(u[0], v[0]) - shifted(u[0], v[1]) - shifted(u[1], v[0]) + shifted(u[1], v[1]);
        largest = Math.max(largest, Math.abs(form[i][j]));
      }
    }
    for (int k = 0; k < size; k++) {
      double pivot = form[k][k] + 1e-13 * largest + Double.MIN_NORMAL;
      if (pivot <= 0) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j < size; j++) {
          form[i][j] -= form[i][k] * form[k][j] / pivot;
        }
      }
    }
    return true;
  }

  /** Returns an entry of the symmetric part of L − μI. */
  private double shifted(int node, int other) {
    if (node != other) {
      return -(weights[node][other] + weights[other][node]) / 2;
    }
    double total = -problem.minMu();
    for (double weight : weights[node]) {
      total += weight;
    }
    return total;
  }

  // The problem asks for a μ that can be proved, so the last word is the checker's.
  private void offer(double cost, boolean needsMu) {
    List<Edit> edits = new ArrayList<>();
    for (int tangle = 0; tangle < chosen.length; tangle++) {
      List<Unknown> unknowns = tangles.get(tangle).unknowns();
      for (int i = 0; i < unknowns.size(); i++) {
        unknowns.get(i).edits(chosen[tangle].weights()[i]).forEach(edits::add);
      }
    }
    if (!needsMu || ProvableMu.reached(problem, edits)) {
      best = Optional.of(edits);
      // Sums of the same costs in another order must not pass for cheaper.
      bound = cost * (1 - ROUNDING);
    }
  }
}
