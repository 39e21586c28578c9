package io.entrain.core.contract;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Judges whole tables of weights, of five nodes at most, straight from the definitions, and tries
 * all tables of small whole numbers.
 */
final class RawTables {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-9;
  private static final List<Double> STEPS = List.of(1.0, 0x1p-4, 0x1p-10);

  private final DesignCase given;
  private final RawLink[][] links;
  private final double leastMu;
  private double least;

  /** The least μ plays no part for shared successors. */
  RawTables(DesignCase given, double leastMu) {
    this.given = given;
    this.links = RawLink.allOf(given);
    this.leastMu = leastMu;
  }

  /** Returns the least cost of a whole table: without weights, the optimum. */
  double leastCost() {
    least = NONE;
    fill(before(), 0, table -> least = Math.min(least, cost(table)));
    return least;
  }

  /**
   * Returns the least cost on the ways from a plan to the whole tables that solve the case. All
   * these points solve it too, and under a convex cost, one near a plan that is not the best is
   * likely to be cheaper.
   */
  double leastCostAround(double[][] plan) {
    least = NONE;
    double[][] between = before();
    fill(
        before(),
        0,
        table -> {
          if (Double.isFinite(cost(table))) {
            for (double step : given.goal.weighted() ? STEPS : List.of(1.0)) {
              for (int node = 0; node < table.length; node++) {
                for (int other = 0; other < table.length; other++) {
                  double from = plan[node][other];
                  between[node][other] =
                      step == 1 ? table[node][other] : from + step * (table[node][other] - from);
                }
              }
              least = Math.min(least, price(between));
            }
          }
        });
    return least;
  }

  double[][] after(DesignProblem problem, Design design) {
    List<String> names = IntStream.range(0, links.length).mapToObj(DesignCase::name).toList();
    double[][] table = before();
    for (Edit edit : design.edits()) {
      int node = names.indexOf(problem.network().name(problem.listener(edit)));
      table[node][names.indexOf(problem.network().name(problem.successor(edit)))] = edit.after();
    }
    return table;
  }

  /** Returns what a table costs; infinite if it does not solve the case. */
  double cost(double[][] table) {
    for (int node = 0; node < table.length; node++) {
      for (int other = 0; other < table.length; other++) {
        double weight = table[node][other];
        if (weight < links[node][other].low() - ROUNDING
            || weight > links[node][other].high() + ROUNDING
            || (given.has(Extra.SYMMETRIC) && weight != table[other][node])) {
          return NONE;
        }
      }
      if (node < given.inside() && !rowFits(table, node)) {
        return NONE;
      }
    }
    return !given.goal.balanced() || mu(table) >= leastMu ? price(table) : NONE;
  }

  private double price(double[][] table) {
    double price = 0;
    for (int node = 0; node < table.length; node++) {
      boolean touched = false;
      for (int other = 0; other < table.length; other++) {
        price += links[node][other].price(table[node][other]);
        touched |= table[node][other] != links[node][other].weight();
      }
      price += touched ? given.extras.getOrDefault(Extra.NODE_CHARGE, 0.0) : 0;
    }
    return price;
  }

  private double[][] before() {
    return Arrays.stream(links)
        .map(row -> Arrays.stream(row).mapToDouble(RawLink::weight).toArray())
        .toArray(double[][]::new);
  }

  private void fill(double[][] table, int place, Consumer<double[][]> each) {
    int node = place / table.length;
    int other = place % table.length;
    if (other == 0 && node > 0 && !rowFits(table, node - 1)) {
      return;
    }
    if (node == given.inside()) {
      each.accept(table);
    } else if (given.has(Extra.SYMMETRIC) && other < node) {
      fill(table, place + 1, each);
    } else {
      RawLink link = links[node][other];
      for (int weight = (int) Math.ceil(link.low()); weight <= Math.min(2, link.high()); weight++) {
        table[node][other] = weight;
        if (given.has(Extra.SYMMETRIC)) {
          table[other][node] = weight;
        }
        fill(table, place + 1, each);
      }
    }
  }

  /** Holds a row against the one before it in its cluster, and against the limits on its total. */
  private boolean rowFits(double[][] table, int node) {
    boolean balanced = given.goal.balanced();
    int previous = node > 0 && given.cell(node - 1) == given.cell(node) ? node - 1 : node;
    double[] differences = new double[table.length];
    double inflow = 0;
    for (int other = 0; other < table.length; other++) {
      boolean within = given.cell(other) == given.cell(node);
      if (within
          && !balanced
          && table[node][other] > 0
          && !given.features.contains(Feature.KEEP_INTERNAL)) {
        return false;
      }
      if (!within || given.has(Extra.EQUITABLE)) {
        differences[balanced ? given.cell(other) : other] +=
            table[node][other] - table[previous][other];
      }
      inflow += within ? 0 : table[node][other];
    }
    return inflow <= given.limit(Extra.MAX_INFLOW) + ROUNDING
        && (balanced || inflow >= given.goal.least() - ROUNDING)
        && Arrays.stream(differences).allMatch(difference -> Math.abs(difference) <= ROUNDING);
  }

  /** The cases have one or two directions across the clusters, so μ has a closed form. */
  private double mu(double[][] table) {
    double half = Math.sqrt(0.5);
    double sixth = Math.sqrt(1.0 / 6);
    double[] u = {half, -half, 0, 0, 0};
    double[] v =
        switch (given.inside()) {
          case 2 -> u;
          case 3 -> new double[] {sixth, sixth, -2 * sixth, 0, 0};
          default -> new double[] {0, 0, half, -half, 0};
        };
    double a = form(table, u, u);
    double b = (form(table, u, v) + form(table, v, u)) / 2;
    double c = form(table, v, v);
    return given.inside() == 2 ? a : (a + c) / 2 - Math.hypot((a - c) / 2, b);
  }

  private double form(double[][] table, double[] u, double[] v) {
    double sum = 0;
    for (int node = 0; node < given.inside(); node++) {
      for (int other = 0; other < table.length; other++) {
        sum += table[node][other] * u[node] * (v[node] - v[other]);
      }
    }
    return sum;
  }
}
