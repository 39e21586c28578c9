package io.entrain.solver.greedy.internal.charges;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.EditCost;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Status;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Tariff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds a good plan under costs that are not convex. It designs with prices for each unit in their
 * place, and sets each price to what a unit of the link's last change really cost. A small edit
 * that drew a whole charge so becomes dear, and the next plan tends to do without it.
 *
 * <p>The optimum under the convex costs alone is the lower bound.
 */
public final class SlopeScaling {
  private static final int MAX_ROUNDS = 12;
  // A round of balance can hold a whole search for μ.
  private static final int MAX_BALANCED_ROUNDS = 4;

  private final DesignProblem problem;
  private final List<EditCost> rough;
  private final List<EditCost> convex;
  private final Map<Link, Double> lastChange = new HashMap<>();
  private final Map<String, Double> lastChangeAt = new HashMap<>();
  private double typicalChange = 1;

  private SlopeScaling(DesignProblem problem) {
    this.problem = problem;
    this.rough = Tariff.of(problem).rough();
    this.convex = problem.editCosts().stream().filter(cost -> !rough.contains(cost)).toList();
  }

  /** Returns the cheapest of the plans that a solver of convex problems leads to. */
  public static DesignSolution design(
      DesignProblem problem, Function<DesignProblem, DesignSolution> solver) {
    SlopeScaling scaling = new SlopeScaling(problem);
    return scaling.rough.isEmpty() ? solver.apply(problem) : scaling.search(solver);
  }

  /** Returns all that some edits cost. */
  static double cost(DesignProblem problem, List<Edit> edits) {
    return edits.stream()
            .mapToDouble(
                edit -> problem.cost(problem.listener(edit), problem.successor(edit), edit.after()))
            .sum()
        + problem.nodeCharge() * edits.stream().mapToInt(problem::listener).distinct().count();
  }

  private DesignSolution search(Function<DesignProblem, DesignSolution> solver) {
    DesignProblem relaxed = convex.isEmpty() ? priced() : problem.withCosts(convex);
    DesignSolution first = solver.apply(relaxed);
    if (first.status() == Status.INFEASIBLE) {
      return first;
    }
    List<Edit> best = first.edits();
    List<Edit> last = best;
    if (!problem.balanced() && problem.linkCharge() > 0) {
      // Shared weights can be chosen with their charges in view, all but the last. Rounding at
      // a charge's jump can make that fail.
      last = attempt(solver, problem).orElse(last);
      best = cost(problem, last) < cost(problem, best) ? last : best;
    }
    int rounds = problem.balanced() && !problem.structureAlone() ? MAX_BALANCED_ROUNDS : MAX_ROUNDS;
    for (int round = 0; round < rounds && !last.isEmpty(); round++) {
      learn(last);
      Optional<List<Edit>> next = attempt(solver, priced());
      if (next.isEmpty() || (round > 0 && next.get().equals(last))) {
        break;
      }
      last = next.get();
      best = cost(problem, last) < cost(problem, best) ? last : best;
    }
    if (convex.isEmpty()) {
      return DesignSolution.feasible(best, 0);
    }
    double bound =
        first.status() == Status.OPTIMAL ? cost(relaxed, first.edits()) : first.lowerBound();
    return Solutions.withPotentials(
        DesignSolution.feasible(best, bound), Solutions.potentials(first));
  }

  private static Optional<List<Edit>> attempt(
      Function<DesignProblem, DesignSolution> solver, DesignProblem posed) {
    try {
      return Optional.of(solver.apply(posed))
          .filter(found -> found.status() != Status.INFEASIBLE)
          .map(DesignSolution::edits);
    } catch (NoAnswerException e) {
      // The search for μ failed at these prices, or time ran out; the best plan so far stands.
      return Optional.empty();
    }
  }

  private void learn(List<Edit> edits) {
    Map<String, Double> at = new HashMap<>();
    for (Edit edit : edits) {
      lastChange.put(edit.link(), edit.change());
      at.merge(
          problem.network().name(problem.listener(edit)), Math.abs(edit.change()), Double::sum);
    }
    lastChangeAt.putAll(at);
    typicalChange =
        edits.stream().mapToDouble(edit -> Math.abs(edit.change())).average().orElseThrow();
  }

  private DesignProblem priced() {
    List<EditCost> costs = new ArrayList<>(convex);
    costs.add(
        EditCost.linear(
            new LinkCosts() {
              @Override
              public double add(int source, int target) {
                return perUnit(source, target, true);
              }

              @Override
              public double remove(int source, int target) {
                return perUnit(source, target, false);
              }
            }));
    return problem.withCosts(costs);
  }

  private double perUnit(int source, int target, boolean up) {
    Network network = problem.network();
    int node = Orientation.listener(network.direction(), source, target);
    int other = Orientation.successor(network.direction(), source, target);
    double before = problem.weight(node, other);
    double known = lastChange.getOrDefault(network.link(node, other), 0.0);
    double wanted = known != 0 && (known > 0) == up ? Math.abs(known) : typicalChange;
    double after =
        up
            ? Math.min(before + wanted, problem.highest(node, other))
            : Math.max(before - wanted, problem.lowest(node, other));
    double price =
        problem.nodeCharge() / lastChangeAt.getOrDefault(network.name(node), typicalChange);
    for (int k = 0; after != before && k < rough.size(); k++) {
      price += rough.get(k).price(source, target, before, after) / Math.abs(after - before);
    }
    return price;
  }
}
