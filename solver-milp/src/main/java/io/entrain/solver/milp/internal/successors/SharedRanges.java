package io.entrain.solver.milp.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.internal.message.Setting;
import io.entrain.solver.milp.internal.lever.Lever;
import io.entrain.solver.milp.internal.program.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The weights that the constraints let one cluster share: a column for each node outside it, with a
 * range. Nothing here asks for a price, so it is quick under any cost model.
 */
public final class SharedRanges {
  /** A total may fall short by this fraction, as 0.1 + 0.2 + 0.7 does of 1. */
  private static final double SHORTFALL = 4e-16;

  public final DesignProblem problem;
  final int[] members;
  final int[] columns;
  final double[] low;
  final double[] high;
  final double minTotal;

  /** The edits that remove internal links, which no choice of weights changes. */
  final List<Edit> internalEdits = new ArrayList<>();

  private final int cluster;

  /** The nodes to which some member listens. */
  private final BitSet heard = new BitSet();

  public SharedRanges(DesignProblem problem, int cluster) {
    this.problem = problem;
    this.cluster = cluster;
    this.members = problem.cluster(cluster);
    this.minTotal = problem.minTotal(cluster);
    this.columns =
        IntStream.range(0, problem.network().size())
            .filter(node -> problem.clusterOf(node) != cluster)
            .toArray();
    this.low = new double[columns.length];
    this.high = new double[columns.length];
    Arrays.fill(high, Double.POSITIVE_INFINITY);
    Arrays.stream(members)
        .flatMap(member -> Arrays.stream(problem.network().successors(member)))
        .forEach(heard::set);
    boolean strangersAlike =
        problem.constraints().forbiddenLinks().isEmpty()
            && problem.rules().stream()
                .noneMatch(rule -> rule.name().equals(Setting.RANGE.option()));
    for (int column = 0; column < columns.length; column++) {
      int rows = strangersAlike && !heard.get(columns[column]) ? 1 : members.length;
      for (int row = 0; row < rows; row++) {
        low[column] = Math.max(low[column], problem.lowest(members[row], columns[column]));
        high[column] = Math.min(high[column], problem.highest(members[row], columns[column]));
      }
    }
    problem.share(cluster, new int[0], new double[0]).stream()
        .filter(edit -> problem.clusterOf(problem.listener(edit)) == cluster)
        .filter(edit -> problem.clusterOf(problem.successor(edit)) == cluster)
        .forEach(internalEdits::add);
  }

  /** Returns whether there is a plan, apart from any budget of edits. */
  public boolean possible() {
    return internalEdits.stream()
            .allMatch(edit -> problem.lowest(problem.listener(edit), problem.successor(edit)) == 0)
        && IntStream.range(0, columns.length).allMatch(column -> low[column] <= high[column])
        && Math.min(maxTotal(), Arrays.stream(high).sum()) >= minTotal * (1 - SHORTFALL)
        && Arrays.stream(low).sum() * (1 - SHORTFALL) <= maxTotal();
  }

  double maxTotal() {
    OptionalInt most = problem.constraints().maxSuccessors();
    double inflow = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    return Math.min(
        most.isPresent() ? most.getAsInt() : inflow,
        problem.weighted() ? inflow : Math.floor(inflow));
  }

  Lever lever(int column) {
    return new Lever(problem, members, columns[column]);
  }

  /** Returns weights that ignore the prices and any budget of edits, for when time runs out. */
  double[] anyWeights() {
    double[] weights = low.clone();
    double total = Arrays.stream(low).sum();
    for (int column = 0; column < columns.length && total < maxTotal(); column++) {
      double most = Math.min(high[column], low[column] + (maxTotal() - total));
      weights[column] = Math.max(low[column], Math.min(most, median(column)));
      total += weights[column] - low[column];
    }
    for (int column = 0; column < columns.length && total < minTotal; column++) {
      double raised = Math.min(high[column], weights[column] + (minTotal - total));
      total += raised - weights[column];
      weights[column] = raised;
    }
    return weights;
  }

  /** Returns the plan of {@link #anyWeights}, unless it breaks the budget of edits. */
  DesignSolution hurried() {
    List<Edit> edits = edits(anyWeights());
    int budget = problem.constraints().maxEditsPerNode().orElse(Integer.MAX_VALUE);
    if (edits.stream()
        .filter(edit -> problem.clusterOf(problem.listener(edit)) == cluster)
        .collect(Collectors.groupingBy(problem::listener, Collectors.counting()))
        .values()
        .stream()
        .anyMatch(count -> count > budget)) {
      throw Deadline.missed();
    }
    return DesignSolution.feasible(edits, 0);
  }

  List<Edit> edits(double[] weights) {
    int[] used = IntStream.range(0, columns.length).filter(column -> weights[column] > 0).toArray();
    return problem.share(
        cluster,
        Arrays.stream(used).map(column -> columns[column]).toArray(),
        Arrays.stream(used).mapToDouble(column -> weights[column]).toArray());
  }

  private double median(int column) {
    if (!heard.get(columns[column])) {
      return 0;
    }
    double[] weights = new double[members.length];
    Arrays.setAll(weights, row -> problem.weight(members[row], columns[column]));
    Arrays.sort(weights);
    return weights[(weights.length - 1) / 2];
  }
}
