package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.loop.Assignment.column;

import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.simulation.internal.loop.Assignment;
import io.entrain.simulation.internal.loop.Loops;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loops for a small difference δᵢ from a synchronous state x: δᵢ' = Aδᵢ + σ Σⱼ aᵢⱼ B δⱼ, where
 * A = ∂f/∂x + σ Σⱼ aᵢⱼ ∂g/∂x and B = ∂g/∂xⱼ. Where f reads an input u = σ Σⱼ aᵢⱼ h, a slope of g
 * includes that of h times ∂f/∂u.
 */
final class TangentCode {
  /** An entry of a matrix that is not zero. */
  record Entry(int row, int column, Expr value) {
    double constant() {
      return value.evaluate(new double[0], 0);
    }
  }

  final int dimension;

  /** The first column of the successor's variables; a node's own and its parameters come before. */
  final int heard;

  /** The first column of the inputs. */
  final int inputs;

  /** The first column after those, where the loops at sites and on links leave their results. */
  final int results;

  /** Whether A or B depends on an input's value. */
  final boolean readsInputs;

  /** Writes a link's part of each input to the results. */
  final Loops summands;

  /** The entries of ∂g/∂x. */
  final List<Entry> byOwn;

  /** The entries of B. */
  final List<Entry> bySuccessor;

  /** Whether both are constant, as for H(xⱼ − x). A's sum is then a multiple of a row's load. */
  final boolean constantCoupling;

  /** The entries of A that change with the state, with their part of ∂f/∂x. */
  final List<Entry> varying = new ArrayList<>();

  /** Writes those parts to the results. */
  final Loops jacobian;

  /** Writes ∂g/∂x and then B to the results. */
  final Loops coupling;

  /** Writes Aδ, from columns of δ, the load and A's varying entries, to the columns after them. */
  final Loops product;

  TangentCode(VectorField field, Interaction interaction) {
    dimension = interaction.dimension();
    heard = interaction.firstOfSuccessor();
    inputs = interaction.input(0);
    results = interaction.input(interaction.inputs());
    byOwn =
        entries((row, v) -> field.through(interaction, row, part -> interaction.byOwn(part, v)));
    bySuccessor =
        entries(
            (row, v) -> field.through(interaction, row, part -> interaction.bySuccessor(part, v)));
    List<Entry> both = Stream.concat(byOwn.stream(), bySuccessor.stream()).toList();
    readsInputs =
        Stream.concat(both.stream(), entries(field::jacobian).stream())
            .anyMatch(
                entry ->
                    entry
                        .value()
                        .contains(part -> part instanceof Expr.Variable v && v.index() >= inputs));
    constantCoupling = !readsInputs && both.stream().allMatch(entry -> constant(entry.value()));
    List<Expr> slopes = new ArrayList<>();
    for (int row = 0; row < dimension; row++) {
      Expr slope = Expr.ZERO;
      for (int v = 0; v < dimension; v++) {
        Expr factor = field.jacobian(row, v);
        Expr own = entry(byOwn, row, v);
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
    jacobian = loops(varying.stream().map(Entry::value).toList(), results);
    coupling = loops(both.stream().map(Entry::value).toList(), results);
    summands =
        loops(
            interaction.components().subList(dimension, dimension + interaction.inputs()), results);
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

  private static Expr entry(List<Entry> matrix, int row, int column) {
    return matrix.stream()
        .filter(entry -> entry.row() == row && entry.column() == column)
        .map(Entry::value)
        .findFirst()
        .orElse(Expr.ZERO);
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
