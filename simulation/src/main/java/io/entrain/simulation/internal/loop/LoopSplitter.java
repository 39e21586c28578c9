package io.entrain.simulation.internal.loop;

import io.entrain.core.internal.expression.Expr;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts assignments into loops that HotSpot turns into vector instructions. It does so only for a
 * body of under 60 nodes of its own graph that calls nothing, so a larger expression is computed in
 * parts, through temporary columns, and a call such as sin gets a loop to itself.
 */
final class LoopSplitter {
  // In nodes of HotSpot's graph, less what the loop itself takes.
  private static final int BUDGET = 45;
  private static final int ACCESS = 5;

  private final List<List<Assignment>> loops = new ArrayList<>();
  // A part that occurs twice is computed once.
  private final Map<Expr, Expr> spilled = new HashMap<>();
  private int columns;

  /** Splits the assignments; temporary columns are numbered from {@code firstFree}. */
  LoopSplitter(List<Assignment> assignments, int firstFree) {
    columns = firstFree;
    for (Assignment assignment : assignments) {
      append(new Assignment(assignment.column(), shrink(assignment.value())));
    }
  }

  List<List<Assignment>> loops() {
    return loops;
  }

  /** Returns the number of columns that the loops use, temporary ones included. */
  int columns() {
    return columns;
  }

  private Expr shrink(Expr tree) {
    if (Assignment.uniform(tree) || tree instanceof Expr.Variable) {
      return tree;
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : tree.operands()) {
      operands.add(shrink(operand));
    }
    while (cost(List.of(new Assignment(0, rebuild(tree, operands)))) > BUDGET) {
      int last = operands.size() - 1;
      int largest = operations(operands.get(0)) >= operations(operands.get(last)) ? 0 : last;
      if (operations(operands.get(largest)) == 0) {
        return spill(rebuild(tree, operands));
      }
      operands.set(largest, spill(operands.get(largest)));
    }
    return rebuild(tree, operands);
  }

  private Expr spill(Expr tree) {
    Expr column = spilled.get(tree);
    if (column == null) {
      append(new Assignment(columns, tree));
      column = Assignment.column(columns++);
      spilled.put(tree, column);
    }
    return column;
  }

  private void append(Assignment assignment) {
    if (!loops.isEmpty()) {
      List<Assignment> joined = new ArrayList<>(loops.get(loops.size() - 1));
      joined.add(assignment);
      if (cost(joined) <= BUDGET) {
        loops.set(loops.size() - 1, joined);
        return;
      }
    }
    loops.add(List.of(assignment));
  }

  private static Expr rebuild(Expr tree, List<Expr> operands) {
    return tree instanceof Expr.Binary binary
        ? new Expr.Binary(binary.op(), operands.get(0), operands.get(1))
        : new Expr.Unary(((Expr.Unary) tree).op(), operands.get(0));
  }

  private static int cost(List<Assignment> loop) {
    BitSet read = new BitSet();
    int cost = 0;
    for (Assignment assignment : loop) {
      markColumns(assignment.value(), read);
      cost += ACCESS + operations(assignment.value());
    }
    return cost + ACCESS * read.cardinality();
  }

  private static void markColumns(Expr tree, BitSet read) {
    if (tree instanceof Expr.Variable variable && variable.index() >= 0) {
      read.set(variable.index());
    }
    for (Expr operand : tree.operands()) {
      markColumns(operand, read);
    }
  }

  private static int operations(Expr tree) {
    if (Assignment.uniform(tree) || tree instanceof Expr.Variable) {
      return 0;
    }
    int total = ownOperations(tree);
    for (Expr operand : tree.operands()) {
      total += operations(operand);
    }
    return total;
  }

  private static int ownOperations(Expr tree) {
    if (tree instanceof Expr.Binary binary) {
      if (binary.op() != Expr.BinaryOp.POWER) {
        return 1;
      }
      int power = Assignment.smallPower(binary);
      return power == 0 ? BUDGET : Math.abs(power);
    }
    return switch (((Expr.Unary) tree).op()) {
      case NEGATE, ABS, SQRT -> 1;
      default -> BUDGET;
    };
  }
}
