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
 * The RK4 stages of x' = f(x) + H(σ·sum − load·x), compiled, where sum is the total of x over a
 * node's successors and load is σ times their number.
 *
 * <p>No slope is stored. With the stage values s₂ = x + h/2·k₁, s₃ = x + h/2·k₂ and s₄ = x + h·k₃,
 * the step ends at x + ((s₂ − x) + 2(s₃ − x) + (s₄ − x))/3 + h/6·k₄.
 */
public final class Equations {
  static final int TIME = 0;
  static final int SIGMA = 1;
  static final int REACH = 2;
  static final int FIRST_COEFFICIENT = 3;

  /** The columns that each variable has. The load, the sums and temporary columns follow them. */
  enum Role {
    /** The stage value at which the slope is taken. */
    INPUT,
    /** The stage value being computed. */
    OUTPUT,
    /** The value at the start of the step, until the blend adds the first three slopes. */
    BASE,
    SECOND,
    THIRD
  }

  /** A stage sets output = base + reach·slope(input). The blend comes before the last stage. */
  record Programs(Program stage, Program blend, int columns) {}

  private final List<Expr> field;
  private final boolean[][] coupling;
  private final int[] sent;
  private final int coefficients;
  private final int loadColumn;
  private @Nullable Programs vectorized;
  private @Nullable Programs fused;

  Equations(List<Expr> field, boolean[][] coupling, int coefficients) {
    this.field = field;
    this.coupling = coupling;
    this.coefficients = coefficients;
    loadColumn = Role.values().length * field.size();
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

  /** Returns the variables that successors send, in the order of the sums. */
  int[] sentVariables() {
    return sent.clone();
  }

  @SuppressWarnings("EnumOrdinal") // The order of the roles is the order of the columns.
  int columnOf(Role role, int variable) {
    return role.ordinal() * dimension() + variable;
  }

  int loadColumn() {
    return loadColumn;
  }

  int sumColumn(int index) {
    return loadColumn + 1 + index;
  }

  /** Columns from this one on keep nothing between stages, so a thread's blocks share them. */
  int firstTemporaryColumn() {
    return sumColumn(sent.length);
  }

  /**
   * Returns the programs: short loops that vectorize, or for a handful of nodes one loop each. Both
   * give the same bits. Being separate code, each is also optimized for its own loop lengths.
   */
  synchronized Programs programs(boolean wide) {
    if (wide) {
      if (vectorized == null) {
        LoopSplitter stage = new LoopSplitter(stage(), firstTemporaryColumn());
        Program blend = LoopCompiler.compile(blend().stream().map(List::of).toList());
        vectorized = new Programs(LoopCompiler.compile(stage.loops()), blend, stage.columns());
      }
      return vectorized;
    }
    if (fused == null) {
      Program stage = LoopCompiler.compile(List.of(stage()));
      fused = new Programs(stage, LoopCompiler.compile(List.of(blend())), firstTemporaryColumn());
    }
    return fused;
  }

  private List<Assignment> stage() {
    List<Assignment> stage = new ArrayList<>();
    for (int v = 0; v < dimension(); v++) {
      Expr value = plus(column(columnOf(Role.BASE, v)), times(scalar(REACH), slope(v)));
      stage.add(new Assignment(columnOf(Role.OUTPUT, v), value));
    }
    return stage;
  }

  private List<Assignment> blend() {
    List<Assignment> blend = new ArrayList<>();
    for (int v = 0; v < dimension(); v++) {
      Expr start = column(columnOf(Role.BASE, v));
      Expr second = minus(column(columnOf(Role.SECOND, v)), start);
      Expr third = minus(column(columnOf(Role.THIRD, v)), start);
      Expr fourth = minus(column(columnOf(Role.INPUT, v)), start);
      Expr sum = plus(plus(second, times(new Expr.Constant(2), third)), fourth);
      Expr value = plus(start, times(new Expr.Constant(1.0 / 3), sum));
      blend.add(new Assignment(columnOf(Role.BASE, v), value));
    }
    return blend;
  }

  private Expr slope(int variable) {
    Expr slope = field.get(variable);
    for (int i = 0; i < sent.length; i++) {
      if (coupling[variable][sent[i]]) {
        Expr heard = times(scalar(SIGMA), column(sumColumn(i)));
        slope = plus(slope, minus(heard, times(column(loadColumn), column(sent[i]))));
      }
    }
    return slope;
  }
}
