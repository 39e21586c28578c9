package io.entrain.solver.milp.internal.balance;

import io.entrain.solver.milp.internal.lever.NodeCharges;
import io.entrain.solver.milp.internal.program.BinaryProgram;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.program.ZeroOneSearch;
import io.entrain.solver.milp.internal.separable.Effort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Balance without weights as an integer program, with a binary for each link within the group.
 *
 * <p>The cuts cannot tell the cells outside the group apart: only how much a cluster receives from
 * them all counts. So a binary there gives every node of the cluster one more link into one cell,
 * and these are taken cheapest first. That spares CP-SAT a vast number of equal choices. Only a
 * charge for each node tells those links apart.
 */
final class LinkRelaxation implements Relaxation {
  /**
   * Variables of which the first so many are set: one for each unit that a row receives from some
   * columns, and at least the given number.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Ladder(int[] variables, int row, int[] columns, int unit, int least) {}

  private final BalanceTable table;
  private final Collection<Integer> clusters;
  private final BinaryProgram program = new BinaryProgram();

  /** The links of each variable but the charges. */
  private final List<LinkBundle> bundles = new ArrayList<>();

  private final Map<List<Integer>, Integer> ofLink = new HashMap<>();
  private final List<Ladder> ladders = new ArrayList<>();
  private final NodeCharges charges;
  private final Optional<BitSet> start;
  private double lowerBound;
  private boolean answered;

  /** A known plan limits what the group's rows may cost. */
  LinkRelaxation(BalanceTable table, Collection<Integer> clusters, Optional<double[][]> known) {
    this.table = table;
    this.clusters = clusters;
    this.charges = new NodeCharges(table.problem);
    double ceiling =
        known.map(plan -> table.cost(plan, table.rows(clusters))).orElse(Double.MAX_VALUE);
    for (int cluster : clusters) {
      List<LinkBundle> steps = new ArrayList<>();
      for (BalanceTable.CellLinks block : table.blocks(cluster)) {
        if (!inGroup(block.columns()[0]) && table.problem.nodeCharge() == 0) {
          steps.addAll(LinkBundle.steps(table, block));
        } else if (block.columns().length == 1) {
          links(block.rows(), block.columns()[0]);
        } else {
          balance(block);
        }
      }
      inOrder(cluster, steps, ceiling);
      table.problem.maxInflow().ifPresent(most -> limitInflow(cluster, most));
    }
    charges.post(program);
    this.start = known.map(this::choice);
  }

  @Override
  public void add(Cut cut) {
    require(
        bundles.stream().mapToLong(bundle -> bundle.sum(cut::factor)).toArray(),
        cut.leastWholeValue(),
        Long.MAX_VALUE);
  }

  /** Rules out this one plan. */
  void exclude(double[][] plan) {
    BitSet linked = choice(plan).get(0, bundles.size());
    require(
        IntStream.range(0, bundles.size()).mapToLong(i -> linked.get(i) ? -1 : 1).toArray(),
        1L - linked.cardinality(),
        Long.MAX_VALUE);
  }

  private void limitInflow(int cluster, double most) {
    int first = table.rows(cluster)[0];
    Cut.Factors inflow =
        (row, column) -> row == first && table.problem.clusterOf(column) != cluster ? 1 : 0;
    require(bundles.stream().mapToLong(bundle -> bundle.sum(inflow)).toArray(), 0, (long) most);
  }

  private void require(long[] factors, long least, long most) {
    int[] used = IntStream.range(0, factors.length).filter(i -> factors[i] != 0).toArray();
    program.require(used, Arrays.stream(used).mapToLong(i -> factors[i]).toArray(), least, most);
  }

  @Override
  public Ending solve(double[][] plan, Effort effort, Deadline deadline) {
    BinaryProgram.Result result = ZeroOneSearch.minimize(program, start, lowerBound, deadline);
    lowerBound = result.lowerBound();
    answered = result.best().isPresent();
    if (answered) {
      Arrays.stream(table.rows(clusters)).forEach(row -> Arrays.fill(plan[row], 0));
      result.best().orElseThrow().get(0, bundles.size()).stream()
          .forEach(i -> bundles.get(i).link(plan));
    }
    if (!result.finished()) {
      return Ending.UNSOLVED;
    }
    return answered ? Ending.SOLVED : Ending.INFEASIBLE;
  }

  @Override
  public boolean answered() {
    return answered;
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  private boolean inGroup(int column) {
    return clusters.contains(table.problem.clusterOf(column));
  }

  private void balance(BalanceTable.CellLinks block) {
    List<int[]> rows =
        Arrays.stream(block.rows()).mapToObj(row -> links(row, block.columns())).toList();
    if (block.even() && table.problem.symmetric()) {
      int unit = unit(block);
      int[] total =
          IntStream.range(0, rows.get(0).length / unit)
              .map(step -> variable(LinkBundle.NONE, false))
              .toArray();
      ladder(new Ladder(total, block.rows()[0], block.columns(), unit, 0));
      rows.forEach(own -> equate(own, total, unit));
    } else if (block.even()) {
      rows.stream().skip(1).forEach(own -> equate(own, rows.get(0), 1));
    }
  }

  /**
   * Returns the number of which a symmetric block's total is a multiple, since its columns' totals
   * are whole too, or each link has two ends in it. CP-SAT would be slow to find that out.
   */
  private int unit(BalanceTable.CellLinks block) {
    int width = block.columns().length;
    if (table.rowOf(block.columns()[0]) == block.rows()[0]) {
      return 1 + width % 2;
    }
    return width
        / BigInteger.valueOf(width).gcd(BigInteger.valueOf(block.rows().length)).intValue();
  }

  private void equate(int[] links, int[] others, int unit) {
    program.require(
        IntStream.concat(Arrays.stream(links), Arrays.stream(others)).toArray(),
        IntStream.range(0, links.length + others.length)
            .mapToLong(i -> i < links.length ? 1 : -unit)
            .toArray(),
        0,
        0);
  }

  private int[] links(int row, int[] columns) {
    int node = table.nodes[row];
    return Arrays.stream(columns)
        .filter(column -> column != node)
        .map(
            column ->
                ofLink.computeIfAbsent(
                    table.mirrored(column) && column < node
                        ? List.of(column, node)
                        : List.of(node, column),
                    link -> links(new int[] {row}, column)))
        .toArray();
  }

  private int links(int[] rows, int column) {
    int variable = variable(LinkBundle.of(table, rows, column), false);
    charges.add(
        variable, table.lever(rows, column), table.low(rows, column), table.high(rows, column));
    return variable;
  }

  /**
   * Unless the inflow is limited, a step that costs nothing is taken, since it can only raise μ.
   */
  private void inOrder(int cluster, List<LinkBundle> steps, double ceiling) {
    steps.sort(LinkBundle.CHEAPEST_FIRST);
    IntStream.Builder variables = IntStream.builder();
    int taken = 0;
    double spent = 0;
    for (LinkBundle step : steps) {
      spent += Math.max(0, step.extraCost());
      if (!(spent > ceiling * (1 + ZeroOneSearch.TOLERANCE) && step.costOfNo() == 0)) {
        boolean free = step.extraCost() <= 0 && table.problem.maxInflow().isEmpty();
        variables.add(variable(step, free));
        taken += free ? 1 : 0;
      }
    }
    int[] beyond =
        Arrays.stream(table.outside(cluster)).filter(column -> !inGroup(column)).toArray();
    ladder(new Ladder(variables.build().toArray(), table.rows(cluster)[0], beyond, 1, taken));
  }

  private void ladder(Ladder ladder) {
    int[] rungs = ladder.variables();
    for (int k = ladder.least() + 1; k < rungs.length; k++) {
      program.require(new int[] {rungs[k - 1], rungs[k]}, new long[] {1, -1}, 0, Long.MAX_VALUE);
    }
    ladders.add(ladder);
  }

  private int variable(LinkBundle bundle, boolean taken) {
    bundles.add(bundle);
    return program.variable(
        taken ? Double.POSITIVE_INFINITY : bundle.costOfNo(), bundle.costOfYes());
  }

  /** Returns a choice that is no dearer than the plan, and meets every cut that the plan meets. */
  private BitSet choice(double[][] plan) {
    BitSet linked = new BitSet();
    IntStream.range(0, bundles.size()).forEach(i -> linked.set(i, bundles.get(i).isIn(plan)));
    for (Ladder ladder : ladders) {
      long received =
          Arrays.stream(ladder.columns()).filter(column -> plan[ladder.row()][column] > 0).count();
      for (int k = 0; k < ladder.variables().length; k++) {
        linked.set(ladder.variables()[k], k < Math.max(ladder.least(), received / ladder.unit()));
      }
    }
    charges.complete(linked, bundles.size());
    return linked;
  }
}
