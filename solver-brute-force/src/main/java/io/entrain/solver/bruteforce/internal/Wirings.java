package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Workers;
import io.entrain.solver.bruteforce.internal.Tangle.Condition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lists the ways to meet the conditions of a tangle. Without weights, these are all ways. With
 * weights, they are the cheapest vertices for each set of charged nodes: each weight in turn is put
 * at one of its corners, or is left for one of the conditions to settle, by Gauss's elimination.
 */
final class Wirings {
  /** Costs this close count as a tie. */
  static final double TIE = 1e-12;

  private static final int MAX_WIRINGS = 100_000;
  private static final int MAX_STEPS = 2_000_000;

  /** Totals this close count as equal, as 0.1 + 0.2 and 0.3 do. */
  private static final double ROUNDING = 1e-15;

  /** A weight for each unknown of the tangle. The cost leaves out the nodes' charges. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Wiring(double[] weights, double cost, BitSet charged) {}

  /**
   * Says that the sum of factors × values is 0, or at most 0 if it is loose. The last value is the
   * ceiling.
   *
   * @param settles the unknown that follows from this equation, or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and equal to itself alone.
  private record Equation(long[] factors, boolean loose, int settles) {}

  private final boolean weighted;
  private final List<Unknown> unknowns;
  private final List<Equation> given;
  private final double[][] corners;
  private final double[][] cornerCosts;
  private final double[] values;
  private final Map<List<Double>, Wiring> found = new LinkedHashMap<>();
  private final Map<BitSet, Double> leastCosts = new HashMap<>();
  private int steps;

  private Wirings(DesignProblem problem, Tangle tangle) {
    weighted = problem.weighted();
    unknowns = tangle.unknowns();
    given = tangle.conditions().stream().map(this::equation).toList();
    corners = unknowns.stream().map(each -> candidates(problem, each)).toArray(double[][]::new);
    cornerCosts = new double[corners.length][];
    Arrays.setAll(cornerCosts, i -> Arrays.stream(corners[i]).map(unknowns.get(i)::cost).toArray());
    values = new double[corners.length + 1];
    values[corners.length] = problem.maxInflow().orElse(0);
  }

  /** Returns the wirings, the cheapest first. */
  static List<Wiring> of(DesignProblem problem, Tangle tangle) {
    Wirings search = new Wirings(problem, tangle);
    search.tighten(search.given, 0);
    return search.found.values().stream()
        .filter(wiring -> search.worthTrying(wiring.cost, wiring.charged))
        .sorted(Comparator.comparingDouble(Wiring::cost))
        .toList();
  }

  private Equation equation(Condition condition) {
    long[] factors = new long[unknowns.size() + 1];
    Arrays.setAll(factors, i -> i < unknowns.size() ? condition.factor(unknowns.get(i)) : 0);
    factors[unknowns.size()] = condition.capped() ? -1 : 0;
    return new Equation(factors, condition.capped(), -1);
  }

  private static double[] candidates(DesignProblem problem, Unknown unknown) {
    double highest = unknown.corners().max().orElse(0);
    // A weight without a ceiling may be free to raise, and this much is often enough for μ.
    double ample = highest + 2 * Math.max(0, problem.minMu());
    boolean free = problem.weighted() && unknown.cost(ample) == 0;
    return DoubleStream.concat(unknown.corners(), free ? DoubleStream.of(ample) : DoubleStream.of())
        .distinct()
        .boxed()
        .sorted(Comparator.comparingDouble(unknown::cost))
        .mapToDouble(weight -> weight)
        .toArray();
  }

  /** At a vertex, each ceiling is either reached or plays no part. */
  private void tighten(List<Equation> equations, int next) {
    if (next == equations.size()) {
      decide(0, equations, 0, new BitSet());
      return;
    }
    tighten(equations, next + 1);
    Equation ceiling = equations.get(next);
    if (weighted && ceiling.loose) {
      Equation reached = new Equation(ceiling.factors, false, -1);
      tighten(equations.stream().map(e -> e.equals(ceiling) ? reached : e).toList(), next + 1);
    }
  }

  private void decide(int next, List<Equation> equations, double cost, BitSet charged) {
    Workers.stopIfInterrupted();
    if (++steps > MAX_STEPS || found.size() > MAX_WIRINGS) {
      throw new UnsupportedProblemException(
          "it lists at most %s to balance a block, in %s, and these clusters need more"
              .formatted(Text.count(MAX_WIRINGS, "way"), Text.count(MAX_STEPS, "step")));
    }
    if (!worthTrying(cost, charged)) {
      return;
    }
    for (Equation equation : equations) {
      if (equation.settles < 0 && endsBefore(equation, next) && !holds(equation)) {
        return;
      }
    }
    if (next == corners.length) {
      settle(equations);
      return;
    }
    for (int i = 0; i < corners[next].length; i++) {
      values[next] = corners[next][i];
      BitSet more = (BitSet) charged.clone();
      unknowns.get(next).charge(values[next], more);
      decide(next + 1, equations, cost + cornerCosts[next][i], more);
    }
    if (weighted) {
      equations.stream()
          .filter(each -> each.settles < 0 && !each.loose && each.factors[next] != 0)
          .findFirst()
          .ifPresent(pivot -> decide(next + 1, eliminate(next, pivot, equations), cost, charged));
    }
  }

  private static List<Equation> eliminate(int unknown, Equation pivot, List<Equation> equations) {
    long own = pivot.factors[unknown];
    return equations.stream()
        .map(
            each -> {
              if (each.equals(pivot)) {
                return new Equation(pivot.factors, false, unknown);
              }
              long times = each.factors[unknown] * Long.signum(own);
              long[] factors = each.factors.clone();
              for (int i = 0; times != 0 && i < factors.length; i++) {
                factors[i] = factors[i] * Math.abs(own) - times * pivot.factors[i];
              }
              return new Equation(factors, each.loose, each.settles);
            })
        .toList();
  }

  private void settle(List<Equation> equations) {
    for (Equation equation : equations) {
      if (equation.settles >= 0) {
        values[equation.settles] = 0;
        values[equation.settles] = 0 - sum(equation) / equation.factors[equation.settles];
      }
    }
    double[] weights = Arrays.copyOf(values, corners.length);
    double cost = 0;
    BitSet charged = new BitSet();
    for (int i = 0; i < weights.length; i++) {
      cost += unknowns.get(i).cost(weights[i]);
      unknowns.get(i).charge(weights[i], charged);
    }
    if (Double.isFinite(cost)
        && worthTrying(cost, charged)
        && given.stream().allMatch(this::holds)) {
      leastCosts.merge(charged, cost, Math::min);
      found.put(Arrays.stream(weights).boxed().toList(), new Wiring(weights, cost, charged));
    }
  }

  private boolean worthTrying(double cost, BitSet charged) {
    return !weighted || cost <= leastCosts.getOrDefault(charged, cost) * (1 + TIE);
  }

  private boolean endsBefore(Equation equation, int next) {
    return IntStream.range(next, corners.length).allMatch(i -> equation.factors[i] == 0);
  }

  private boolean holds(Equation equation) {
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      size += Math.abs(equation.factors[i] * values[i]);
    }
    double sum = sum(equation);
    return (equation.loose ? sum : Math.abs(sum)) <= ROUNDING * size / 2;
  }

  /** Keeps the rounding errors, so that 10⁷ + 10⁻⁶ − 10⁷ comes out right. */
  private double sum(Equation equation) {
    double sum = 0;
    double error = 0;
    for (int i = 0; i < values.length; i++) {
      double factor = (double) equation.factors[i];
      double term = factor * values[i];
      double next = sum + term;
      error += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      error += Math.fma(factor, values[i], -term);
      sum = next;
    }
    return sum + error;
  }
}
