package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.loop.Assignment.column;

import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.simulation.internal.loop.Assignment;
import io.entrain.simulation.internal.loop.Loops;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loops for a small difference δᵢ from a synchronous state x: δᵢ' = Aδᵢ + σ Σⱼ aᵢⱼ B δⱼ, where
 * A = ∂f/∂x + σ Σⱼ aᵢⱼ ∂g/∂x and B = ∂g/∂xⱼ.
 */
final class TangentCode {
  /** An entry of a matrix that is not zero. */
  record Entry(int row, int column, Expr value) {
    double constant() {
      return value.evaluate(new double[0], 0);
    }
  }

  final int dimension;

  /** The variables and parameters of a node. */
  final int inputs;

  /** The entries of ∂g/∂x. */
  final List<Entry> byOwn;

  /** The entries of B. */
  final List<Entry> bySuccessor;

  /** Whether both are constant, as for H(xⱼ − x). A's sum is then a multiple of a row's load. */
  final boolean constantCoupling;

  /** The entries of A that change with the state, with their part of ∂f/∂x. */
  final List<Entry> varying = new ArrayList<>();

  /** Writes those parts to the columns after a node's inputs. */
  final Loops jacobian;

  /** Writes ∂g/∂x and then B to the columns after the interaction's variables. */
  final Loops coupling;

  /** Writes Aδ, from columns of δ, the load and A's varying entries, to the columns after them. */
  final Loops product;

  TangentCode(Expr[][] fieldJacobian, Interaction interaction, int parameters) {
    dimension = fieldJacobian.length;
    inputs = dimension + parameters;
    byOwn = entries(interaction::byOwn);
    bySuccessor = entries(interaction::bySuccessor);
    List<Entry> both = Stream.concat(byOwn.stream(), bySuccessor.stream()).toList();
    constantCoupling = both.stream().allMatch(entry -> constant(entry.value()));
    List<Expr> slopes = new ArrayList<>();
    for (int row = 0; row < dimension; row++) {
      Expr slope = Expr.ZERO;
      for (int v = 0; v < dimension; v++) {
        Expr factor = fieldJacobian[row][v];
        Expr own = interaction.byOwn(row, v);
        if (!constant(factor) || !(constantCoupling || zero(own))) {
          varying.add(new Entry(row, v, factor));
          factor = column(varyingColumn(varying.size() - 1));
        }
        if (constantCoupling && !zero(own)) {
          factor = Assignment.plus(factor, Assignment.times(own, column(loadColumn())));
        }
        slope =
            zero(factor)
                ? slope
                : Separation.added(slope, false, Separation.product(factor, column(v)));
      }
      slopes.add(slope);
    }
    jacobian = loops(varying.stream().map(Entry::value).toList(), inputs);
    coupling = loops(both.stream().map(Entry::value).toList(), inputs + dimension);
    product = loops(slopes, slopeColumn(0));
  }

  int loadColumn() {
    return dimension;
  }

  int varyingColumn(int index) {
    return dimension + 1 + index;
  }

  int slopeColumn(int variable) {
    return varyingColumn(varying.size()) + variable;
  }

  /** Returns c if ∂g/∂x is the constant −c·I, and else 0. */
  double uniformDamping() {
    boolean uniform =
        constantCoupling
            && byOwn.size() == dimension
            && byOwn.stream()
                .allMatch(
                    entry ->
                        entry.row() == entry.column()
                            && entry.constant() == byOwn.get(0).constant());
    return uniform ? -byOwn.get(0).constant() : 0;
  }

  /** Returns the position among the varying entries of the one in the same row and column. */
  int varyingIndex(Entry like) {
    return IntStream.range(0, varying.size())
        .filter(i -> varying.get(i).row() == like.row() && varying.get(i).column() == like.column())
        .findFirst()
        .orElseThrow();
  }

  private List<Entry> entries(BiFunction<Integer, Integer, Expr> matrix) {
    return IntStream.range(0, dimension * dimension)
        .mapToObj(
            i ->
                new Entry(i / dimension, i % dimension, matrix.apply(i / dimension, i % dimension)))
        .filter(entry -> !zero(entry.value()))
        .toList();
  }

  private static Loops loops(List<Expr> values, int first) {
    return new Loops(
        IntStream.range(0, values.size())
            .mapToObj(i -> new Assignment(first + i, values.get(i)))
            .toList(),
        first + values.size());
  }

  private static boolean constant(Expr tree) {
    return !tree.contains(part -> part instanceof Expr.Variable || part instanceof Expr.Time);
  }

  private static boolean zero(Expr tree) {
    return constant(tree) && tree.evaluate(new double[0], 0) == 0;
  }
}
