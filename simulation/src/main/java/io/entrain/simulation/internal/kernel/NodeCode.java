package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.loop.Assignment.column;
import static io.entrain.simulation.internal.loop.Assignment.minus;
import static io.entrain.simulation.internal.loop.Assignment.plus;
import static io.entrain.simulation.internal.loop.Assignment.scalar;
import static io.entrain.simulation.internal.loop.Assignment.times;

import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.simulation.internal.loop.Assignment;
import io.entrain.simulation.internal.loop.Loops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The loops for x' = f(x) + σ Σⱼ aⱼ g(xⱼ, x). They read the load σ Σⱼ aⱼ, and the weighted sums of
 * some <i>summands</i> over a node's links. For g = H(xⱼ − x) these are the coupled variables, and
 * x' = f(x) + H(σ·sum − load·x). An input is such a total too, but stands within f.
 *
 * <p>The stages of RK4 store no slope. With the stage values s₂ = x + h/2·k₁, s₃ = x + h/2·k₂ and
 * s₄ = x + h·k₃, the step ends at x + ((s₂ − x) + 2(s₃ − x) + (s₄ − x))/3 + h/6·k₄.
 */
final class NodeCode {
  static final int TIME = 0;
  static final int SIGMA = 1;
  static final int REACH = 2;
  static final int SCALARS = 3;

  /** The further columns that each variable has. */
  enum Role {
    /** The slope, or the stage value being computed. */
    OUTPUT,
    /** The value at the start of the step, until the blend adds the first three slopes. */
    BASE,
    SECOND,
    THIRD
  }

  /**
   * The numbers of the columns. As in the model's trees, the variables come first and the
   * parameters next. Those from the parameters to the sums stay with a block of nodes.
   */
  record Columns(int dimension, int parameters, int sums) {
    int load() {
      return dimension + parameters;
    }

    int sum(int index) {
      return load() + 1 + index;
    }

    /** Returns how many columns stay with a block. */
    int kept() {
      return parameters + 1 + sums;
    }

    @SuppressWarnings("EnumOrdinal") // The order of the roles is the order of the columns.
    int of(Role role, int variable) {
      return sum(sums) + role.ordinal() * dimension + variable;
    }

    int firstTemporary() {
      return of(Role.THIRD, dimension);
    }

    /** Returns where the loops of the summands find a variable of the successor. */
    int heard(int variable) {
      return dimension + parameters + variable;
    }

    /** Returns where those loops leave a summand. */
    int summand(int index) {
      return heard(dimension) + index;
    }
  }

  final Columns columns;

  /** Sets the output to the slope. */
  final Loops slope;

  /** Sets output = base + reach·slope. */
  final Loops stage;

  /** Adds the first three slopes to the base, before the last stage. */
  final Loops blend;

  /** Computes the summands, from columns that are numbered as the interaction's variables. */
  final Loops summands;

  private final List<Expr> summed;
  private final boolean separated;

  private NodeCode(List<Expr> slopes, int parameters, List<Expr> summed, boolean separated) {
    this.summed = summed;
    this.separated = separated;
    columns = new Columns(slopes.size(), parameters, summed.size());
    slope = forEachVariable(Role.OUTPUT, slopes::get);
    stage =
        forEachVariable(
            Role.OUTPUT,
            v -> plus(column(columns.of(Role.BASE, v)), times(scalar(REACH), slopes.get(v))));
    blend = forEachVariable(Role.BASE, this::blended);
    summands =
        new Loops(
            IntStream.range(0, summed.size())
                .mapToObj(k -> new Assignment(columns.summand(k), summed.get(k)))
                .toList(),
            columns.summand(summed.size()));
  }

  /** Returns code that sums the whole of g, link by link. */
  static NodeCode byLink(VectorField field, Interaction interaction, int parameters) {
    Columns columns = new Columns(field.components().size(), parameters, 0);
    List<List<Expr>> totals = new ArrayList<>();
    List<Expr> summed = new ArrayList<>();
    for (Expr g : interaction.components()) {
      totals.add(g.equals(Expr.ZERO) ? List.of() : List.of(total(g, summed, columns)));
    }
    return new NodeCode(slopes(field, interaction, totals), parameters, summed, false);
  }

  /** Returns code whose summands depend on the successor alone, if g allows it. */
  static Optional<NodeCode> separated(VectorField field, Interaction interaction, int parameters) {
    Columns columns = new Columns(field.components().size(), parameters, 0);
    Separation separation = new Separation(columns.heard(0));
    List<List<Expr>> totals = new ArrayList<>();
    List<Expr> summed = new ArrayList<>();
    for (Expr g : interaction.components()) {
      List<Expr> parts = new ArrayList<>();
      totals.add(parts);
      for (Expr addend : addends(g)) {
        Optional<List<Separation.Term>> terms = separation.terms(addend);
        if (terms.isEmpty()) {
          return Optional.empty();
        }
        Expr input = Expr.ZERO;
        for (Separation.Term term : terms.get()) {
          Expr total =
              term.sent().equals(Expr.ONE)
                  ? column(columns.load())
                  : total(term.sent(), summed, columns);
          input = Separation.added(input, term.negative(), Separation.product(total, term.own()));
        }
        parts.add(input);
      }
    }
    return Optional.of(new NodeCode(slopes(field, interaction, totals), parameters, summed, true));
  }

  /** Returns whether the summands depend on the successor alone. */
  boolean separated() {
    return separated;
  }

  /** Returns whether each summand is simply a variable of the successor. */
  boolean linear() {
    return separated && summed.stream().allMatch(Expr.Variable.class::isInstance);
  }

  /** Returns the variable that each summand is, if the code is linear. */
  int[] summedVariables() {
    return summed.stream()
        .mapToInt(tree -> ((Expr.Variable) tree).index() - columns.heard(0))
        .toArray();
  }

  /** Returns the columns that the loops of the summands read. */
  int[] summandInputs() {
    return IntStream.range(0, columns.summand(0))
        .filter(index -> summed.stream().anyMatch(tree -> tree.contains(column(index)::equals)))
        .toArray();
  }

  /**
   * Returns each slope: the field with its inputs' totals put in, and then the slope's own totals.
   */
  private static List<Expr> slopes(
      VectorField field, Interaction interaction, List<List<Expr>> totals) {
    int first = interaction.input(0);
    UnaryOperator<Expr> insert =
        tree ->
            tree instanceof Expr.Variable v && v.index() >= first
                ? totals.get(interaction.dimension() + v.index() - first).stream()
                    .reduce(Assignment::plus)
                    .orElse(Expr.ZERO)
                : tree;
    return IntStream.range(0, interaction.dimension())
        .mapToObj(
            v ->
                totals.get(v).stream()
                    .reduce(field.components().get(v).replace(insert), Assignment::plus))
        .toList();
  }

  private static Expr total(Expr summand, List<Expr> summed, Columns columns) {
    if (!summed.contains(summand)) {
      summed.add(summand);
    }
    return times(scalar(SIGMA), column(columns.sum(summed.indexOf(summand))));
  }

  private static List<Expr> addends(Expr tree) {
    if (tree instanceof Expr.Binary sum && sum.op() == Expr.BinaryOp.ADD) {
      return sum.operands().stream().flatMap(part -> addends(part).stream()).toList();
    }
    return tree.equals(Expr.ZERO) ? List.of() : List.of(tree);
  }

  private Loops forEachVariable(Role target, IntFunction<Expr> value) {
    return new Loops(
        IntStream.range(0, columns.dimension())
            .mapToObj(v -> new Assignment(columns.of(target, v), value.apply(v)))
            .toList(),
        columns.firstTemporary());
  }

  private Expr blended(int variable) {
    Expr start = column(columns.of(Role.BASE, variable));
    Expr second = minus(column(columns.of(Role.SECOND, variable)), start);
    Expr third = minus(column(columns.of(Role.THIRD, variable)), start);
    Expr fourth = minus(column(variable), start);
    Expr sum = plus(plus(second, times(new Expr.Constant(2), third)), fourth);
    return plus(start, times(new Expr.Constant(1.0 / 3), sum));
  }
}
