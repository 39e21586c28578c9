package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.Potentials;
import io.entrain.solver.greedy.internal.block.ArcTable.Entry;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A block whose m rows must each sum to some t, and whose n columns to t·m/n. For each t that is a
 * transportation problem, and for whole links its answer is whole if both sums are.
 */
public final class SymmetricBlock {
  private final ArcTable table;
  private final Flow flow;
  private final TotalSearch search;
  private final boolean feasible;

  /**
   * Solves the block.
   *
   * @param scale its greatest weight
   * @param cap t stays at or below this, unless the links' ranges need more
   */
  public SymmetricBlock(
      int rows, int columns, BlockLinks links, double scale, boolean whole, double cap) {
    table = new ArcTable(rows, columns, links, scale);
    flow = new Flow(table);
    int spacing = whole ? spacing(rows, columns) : 0;
    Amount[] totals = table.totals();
    double[] asRows = new double[totals.length];
    Arrays.setAll(
        asRows, node -> totals[node].value() * (node < rows ? 1 : columns / (double) rows));
    Arrays.sort(asRows);
    double plenty = asRows[asRows.length - 1];
    double spread = Math.max(plenty - asRows[0], Math.ulp(plenty));
    search = new TotalSearch(flow, spacing, plenty, cap);
    feasible =
        search.run(
            Amount.of(asRows[asRows.length / 2]), spread / Math.max(4, totals.length / 8), 0);
    if (feasible) {
      List<Arc> arcs = table.arcs();
      Refinement.play(arcs, this::refine);
      // A curved cost that has reached 0 is cut no finer, so its pieces cannot be trusted.
      if (arcs.stream().allMatch(Arc::linear)
          || (arcs.stream().noneMatch(Arc::smooth)
              && arcs.stream().anyMatch(arc -> arc.cost() > 0))) {
        search.sharpen();
        flow.tidy();
      }
    }
  }

  /** Returns the least t above 0 at which both sums are whole. */
  public static int spacing(int rows, int columns) {
    return columns / BigInteger.valueOf(rows).gcd(BigInteger.valueOf(columns)).intValue();
  }

  private void refine(Fineness fineness) {
    flow.refine(fineness);
    // A first step in the total that is longer than some link's pieces could take very many.
    double stride = fineness.scale();
    for (Entry entry : table.entries) {
      stride = Math.min(stride, entry.arc().stride());
    }
    search.run(
        flow.total(), Math.max(stride, fineness.shortest()), fineness.sag() * table.nodes() / 4);
  }

  /** Returns why no t will do, if none will. */
  public Optional<Obstacle> obstacle() {
    return feasible ? Optional.empty() : Optional.of(search.obstacle());
  }

  /** Returns t. */
  public double total() {
    return flow.total().value();
  }

  /** Gives the weights of all links that may have changed. */
  public void write(WeightSink weights) {
    Rounding rounding = rounding();
    for (Entry entry : table.entries) {
      double weight = rounding.of(entry.arc(), entry.row(), entry.column());
      weights.set(entry.row(), entry.column() - table.rows, weight);
    }
  }

  /**
   * Gives the mean of the block and its transpose, above the diagonal. If the links are their own
   * transpose, that is as balanced and by convexity no dearer.
   */
  public void writeMean(WeightSink weights) {
    for (Entry entry : List.copyOf(table.entries)) {
      table.between(entry.column() - table.rows, table.rows + entry.row());
    }
    Rounding rounding = rounding();
    for (Entry entry : table.entries) {
      int column = entry.column() - table.rows;
      if (entry.row() < column) {
        Arc arc = entry.arc();
        Amount other = table.between(column, table.rows + entry.row()).arc().amount();
        arc.reach(arc.amount().plus(other).times(0.5));
        weights.set(entry.row(), column, rounding.of(arc, entry.row(), column));
      }
    }
  }

  private Rounding rounding() {
    double[] totals = new double[table.nodes()];
    Arrays.setAll(
        totals, node -> total() * (node < table.rows ? 1 : table.rows / (double) table.columns));
    double largest =
        table.entries.stream().mapToDouble(entry -> entry.arc().amount().value()).max().orElse(0);
    return new Rounding(totals, largest, table.scale);
  }

  /** Returns the certificate. */
  public List<Potentials.Line> lines() {
    List<Potentials.Line> lines = new ArrayList<>();
    for (double[] potentials : search.lines()) {
      lines.add(
          Potentials.Line.of(
              Arrays.copyOf(potentials, table.rows),
              Arrays.stream(potentials, table.rows, potentials.length).map(p -> -p).toArray()));
    }
    return Tilt.guarded(lines);
  }
}
