package io.entrain.solver.milp.internal.balance;

import io.entrain.solver.milp.internal.lever.WeightModel;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.separable.Effort;
import io.entrain.solver.milp.internal.separable.LinearRow;
import io.entrain.solver.milp.internal.separable.SeparableProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Balance with weights as a program with a variable for each weight that can differ from the rest.
 */
final class WeightRelaxation implements Relaxation {
  private final BalanceTable table;
  private final int[] rows;
  private final WeightModel model;

  /**
   * For each of the group's rows of the table, the variable of each column; −1 for its own node.
   */
  private final int[][] variables;

  private final SeparableProgram program;
  private int count;
  private boolean answered;

  WeightRelaxation(BalanceTable table, Collection<Integer> clusters, Deadline deadline) {
    this.table = table;
    this.rows = table.rows(clusters);
    this.model =
        new WeightModel(
            table.problem,
            Arrays.stream(rows)
                .mapToDouble(row -> Arrays.stream(table.weight[row]).reduce(0, Math::max))
                .reduce(table.problem.minMu(), Math::max));
    this.variables = new int[table.nodes.length][];
    for (int row : rows) {
      variables[row] = new int[table.weight[row].length];
      Arrays.fill(variables[row], -1);
    }
    List<LinearRow> conditions = new ArrayList<>();
    for (int cluster : clusters) {
      for (BalanceTable.CellLinks block : table.blocks(cluster)) {
        addVariables(block, deadline);
        if (block.even() && block.columns().length > 1) {
          conditions.addAll(sameTotals(block));
        }
      }
      table.problem.maxInflow().ifPresent(most -> conditions.add(inflow(cluster, most)));
    }
    this.program = model.program(conditions);
  }

  private void addVariables(BalanceTable.CellLinks block, Deadline deadline) {
    deadline.check();
    if (block.columns().length == 1) {
      addVariable(block.rows(), block.columns()[0]);
      return;
    }
    for (int row : block.rows()) {
      deadline.check();
      for (int column : block.columns()) {
        if (variables[row][column] < 0 && column != table.nodes[row]) {
          addVariable(new int[] {row}, column);
        }
      }
    }
  }

  private void addVariable(int[] moved, int column) {
    count =
        1
            + model.add(
                table.lever(moved, column), table.low(moved, column), table.high(moved, column));
    for (int row : moved) {
      variables[row][column] = count - 1;
      if (table.mirrored(column)) {
        variables[table.rowOf(column)][table.nodes[row]] = count - 1;
      }
    }
  }

  private List<LinearRow> sameTotals(BalanceTable.CellLinks block) {
    List<LinearRow> same = new ArrayList<>();
    for (int i = 1; i < block.rows().length; i++) {
      SortedMap<Integer, Double> terms = new TreeMap<>();
      for (int column : block.columns()) {
        terms.merge(variables[block.rows()[0]][column], -1.0, Double::sum);
        terms.merge(variables[block.rows()[i]][column], 1.0, Double::sum);
      }
      terms.remove(-1);
      terms.values().removeIf(factor -> factor == 0);
      same.add(
          new LinearRow(
              terms.keySet().stream().mapToInt(variable -> variable).toArray(),
              terms.values().stream().mapToDouble(factor -> factor).toArray(),
              0,
              0,
              false));
    }
    return same;
  }

  private LinearRow inflow(int cluster, double most) {
    int[] first = variables[table.rows(cluster)[0]];
    return LinearRow.total(
        Arrays.stream(table.outside(cluster)).map(column -> first[column]).toArray(),
        Double.NEGATIVE_INFINITY,
        most);
  }

  @Override
  public void add(Cut cut) {
    long[] factors = new long[count];
    forEachLink((row, column, variable) -> factors[variable] += cut.factor(row, column));
    int[] used = IntStream.range(0, count).filter(i -> factors[i] != 0).toArray();
    double divisor = (double) cut.divisor();
    program.cut(
        used,
        Arrays.stream(used).mapToDouble(i -> factors[i] / divisor).toArray(),
        table.problem.minMu());
  }

  @Override
  public Ending solve(double[][] plan, Effort effort, Deadline deadline) {
    Ending ending = program.solve(effort, deadline);
    answered = ending == Ending.SOLVED;
    if (answered) {
      write(program.values(), plan);
    }
    return ending;
  }

  /**
   * Makes the group's rows of a nearly balanced plan balance. Edits below the resolution are noise.
   */
  boolean mend(double[][] plan, double resolution, Deadline deadline) {
    double[] values = new double[count];
    forEachLink((row, column, variable) -> values[variable] = plan[row][column]);
    boolean mended = program.mend(values, resolution, deadline);
    write(values, plan);
    return mended;
  }

  @Override
  public boolean answered() {
    return answered;
  }

  boolean exhausted() {
    return program.exhausted();
  }

  private void write(double[] values, double[][] plan) {
    forEachLink((row, column, variable) -> plan[row][column] = values[variable]);
  }

  private interface LinkAction {
    void at(int row, int column, int variable);
  }

  private void forEachLink(LinkAction action) {
    for (int row : rows) {
      for (int column = 0; column < variables[row].length; column++) {
        if (variables[row][column] >= 0) {
          action.at(row, column, variables[row][column]);
        }
      }
    }
  }

  @Override
  public double lowerBound() {
    return program.lowerBound();
  }

  @Override
  public void close() {
    program.close();
  }
}
