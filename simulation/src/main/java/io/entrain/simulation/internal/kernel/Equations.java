package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.Assignment.column;
import static io.entrain.simulation.internal.kernel.Assignment.minus;
import static io.entrain.simulation.internal.kernel.Assignment.plus;
import static io.entrain.simulation.internal.kernel.Assignment.scalar;
import static io.entrain.simulation.internal.kernel.Assignment.times;

import io.entrain.core.internal.expression.Expr;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One RK4 stage of x' = f(x) + H(σ·sum − load·x), compiled, where sum is the total of x over a
 * node's successors and load is σ times their number.
 *
 * <p>The programs work on these columns: for each variable its value at the stage, its value at the
 * start of the step, the result so far and the slope; the load; and a sum for each variable that
 * successors send.
 */
public final class Equations {
  static final int TIME = 0;
  static final int SIGMA = 1;
  static final int WEIGHT = 2;
  static final int REACH = 3;
  static final int FIRST_COEFFICIENT = 4;

  /** A stage that leads to another, and the one that ends the step. */
  record Stages(Program inner, Program last, int columns) {}

  private final List<Expr> field;
  private final boolean[][] coupling;
  private final int[] sent;
  private final int coefficients;
  private @Nullable Stages vectorized;
  private @Nullable Stages fused;

  Equations(List<Expr> field, boolean[][] coupling, int coefficients) {
    this.field = field;
    this.coupling = coupling;
    this.coefficients = coefficients;
    BitSet entering = new BitSet();
    for (boolean[] row : coupling) {
      for (int v = 0; v < row.length; v++) {
        entering.set(v, entering.get(v) || row[v]);
      }
    }
    sent = entering.stream().toArray();
  }

  int dimension() {
    return field.size();
  }

  int scalarCount() {
    return FIRST_COEFFICIENT + coefficients;
  }

  int sentCount() {
    return sent.length;
  }

  int sentVariable(int index) {
    return sent[index];
  }

  int startColumn(int variable) {
    return dimension() + variable;
  }

  int resultColumn(int variable) {
    return 2 * dimension() + variable;
  }

  int loadColumn() {
    return 3 * dimension();
  }

  /** Columns from this one on keep nothing between stages, so a thread's blocks share them. */
  int firstScratchColumn() {
    return loadColumn() + 1;
  }

  int sumColumn(int index) {
    return firstScratchColumn() + index;
  }

  private int slopeColumn(int variable) {
    return sumColumn(sent.length) + variable;
  }

  /**
   * Returns the programs: many short loops that vectorize, or for a handful of nodes a single loop.
   * Both give the same bits. Being separate code, each is also optimized for its own loop lengths.
   */
  synchronized Stages stages(boolean wide) {
    if (wide) {
      if (vectorized == null) {
        int firstFree = slopeColumn(dimension());
        LoopSplitter inner = new LoopSplitter(stage(false), firstFree);
        LoopSplitter last = new LoopSplitter(stage(true), firstFree);
        vectorized =
            new Stages(
                LoopCompiler.compile(inner.loops()),
                LoopCompiler.compile(last.loops()),
                Math.max(inner.columns(), last.columns()));
      }
      return vectorized;
    }
    if (fused == null) {
      fused =
          new Stages(
              LoopCompiler.compile(List.of(stage(false))),
              LoopCompiler.compile(List.of(stage(true))),
              slopeColumn(dimension()));
    }
    return fused;
  }

  private List<Assignment> stage(boolean last) {
    List<Assignment> stage = new ArrayList<>();
    for (int v = 0; v < dimension(); v++) {
      stage.add(new Assignment(slopeColumn(v), slope(v)));
    }
    for (int v = 0; v < dimension(); v++) {
      Expr slope = column(slopeColumn(v));
      Expr result = plus(column(resultColumn(v)), times(scalar(WEIGHT), slope));
      stage.add(new Assignment(resultColumn(v), result));
      if (last) {
        stage.add(new Assignment(startColumn(v), column(resultColumn(v))));
        stage.add(new Assignment(v, column(resultColumn(v))));
      } else {
        stage.add(new Assignment(v, plus(column(startColumn(v)), times(scalar(REACH), slope))));
      }
    }
    return stage;
  }

  private Expr slope(int variable) {
    Expr slope = field.get(variable);
    for (int i = 0; i < sent.length; i++) {
      if (coupling[variable][sent[i]]) {
        Expr heard = times(scalar(SIGMA), column(sumColumn(i)));
        slope = plus(slope, minus(heard, times(column(loadColumn()), column(sent[i]))));
      }
    }
    return slope;
  }
}
