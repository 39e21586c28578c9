package io.entrain.solver.greedy.internal.block;

import io.entrain.solver.greedy.internal.block.ArcTable.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The cheapest weights of a symmetric block for a given total of each row, by successive shortest
 * paths. Paths are found in doubles, but weights move exactly. The last answer is the start for the
 * next total.
 */
final class Flow {
  /** A total may stay off by this fraction where the rules hold it, as one-way totals may. */
  private static final double ROUNDING = 1e-15;

  // Fractions of the largest potential: the rounding of a step, and what many updates add up to.
  private static final double TIE = 4e-16;
  private static final double DRIFT = 1e-13;

  /**
   * Nodes that need more than the links between them and the others can give.
   *
   * @param growth how fast that need grows with the rows' total
   * @param root the total at which it is 0, if it grows or shrinks at all
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Cut(boolean[] inside, double growth, Amount root) {}

  private final ArcTable table;
  private final PathSearch search;

  /** What each row lacks, and what each column has too much. */
  private final Amount[] excesses;

  private final boolean[] sinks;
  private Amount total = Amount.ZERO;
  private Amount spent = Amount.ZERO;
  private double dust;

  Flow(ArcTable table) {
    this.table = table;
    this.excesses = new Amount[table.nodes()];
    this.sinks = new boolean[table.nodes()];
    this.search = new PathSearch(table, sinks);
    recount();
  }

  Amount total() {
    return total;
  }

  /** Returns the cost, up to a constant for each fineness. */
  Amount spent() {
    return spent;
  }

  /** Returns u for the rows and −v for the columns. */
  double[] potentials() {
    return search.potentials.clone();
  }

  /** Returns how fast a number on each node weighs more as the rows' total grows. */
  double slope(double[] potentials) {
    Amount rows = Amount.ZERO;
    Amount columns = Amount.ZERO;
    for (int node = 0; node < potentials.length; node++) {
      if (node < table.rows) {
        rows = rows.plus(potentials[node]);
      } else {
        columns = columns.plus(potentials[node]);
      }
    }
    return rows.minus(columns.times(table.rows).over(table.columns)).value();
  }

  /** Finds the cheapest weights for a total, or the cut that shows there are none. */
  Optional<Cut> route(Amount target) {
    return route(target, false);
  }

  /** Moves the total towards a target for as long as its slope stays what it is. */
  void slide(Amount target) {
    Amount from = total;
    boolean up = from.below(target);
    for (Optional<Cut> cut = route(target, true); cut.isPresent(); ) {
      Amount root = cut.get().root();
      if (!(up ? from.below(root) && root.below(total) : total.below(root) && root.below(from))) {
        route(from, false);
        return;
      }
      cut = route(root, true);
    }
  }

  /** Takes back every edit that is no dearer to make anew, so that few links end up edited. */
  void tidy() {
    double tie = DRIFT * largestPotential();
    for (Entry entry : table.entries) {
      Arc arc = entry.arc();
      Amount original = Amount.of(arc.original());
      boolean up = arc.amount().below(original);
      while ((up ? arc.amount().below(original) : original.below(arc.amount()))
          && Math.abs(arc.slope(up) - price(entry)) <= tie) {
        arc.move(up, arc.room(up));
      }
      table.changed(entry);
    }
    recount();
    // Heavy links go first, or many light ones would be dropped where one edit could do.
    for (double part = 0.25; part > 1e-4; part /= 4) {
      search.narrowest = part * table.scale;
      route(total, true);
    }
    search.narrowest = 0;
    route(total, true).ifPresent(cut -> route(total, false));
  }

  /** Cuts the costs finer. The totals are then off by a few pieces, until the next route. */
  void refine(Fineness fineness) {
    for (Entry entry : table.entries) {
      entry.arc().refine(fineness, price(entry));
      table.changed(entry);
    }
    spent = Amount.ZERO;
    recount();
  }

  private double price(Entry entry) {
    return search.potentials[entry.row()] - search.potentials[entry.column()];
  }

  private void recount() {
    Amount[] totals = table.totals();
    Amount ofColumn = total.times(table.rows).over(table.columns);
    dust = 0;
    for (int node = 0; node < totals.length; node++) {
      excesses[node] = node < table.rows ? total.minus(totals[node]) : totals[node].minus(ofColumn);
      dust = Math.max(dust, Amount.DUST * totals[node].value());
    }
  }

  private Optional<Cut> route(Amount target, boolean free) {
    Amount ofRow = target.minus(total);
    Amount ofColumn = ofRow.times(-table.rows).over(table.columns);
    total = target;
    dust = Math.max(dust, Amount.DUST * target.value());
    for (int node = 0; node < excesses.length; node++) {
      add(node, node < table.rows ? ofRow : ofColumn);
    }
    double bearable = ROUNDING * total.value() * Math.min(1, table.rows / (double) table.columns);
    boolean[] stuck = new boolean[excesses.length];
    for (int source = 0; source < excesses.length; source++) {
      double tie = (free ? DRIFT : TIE) * largestPotential();
      while (!stuck[source] && excesses[source].value() > dust) {
        int sink = search.nearest(source, tie, free);
        if (sink != PathSearch.NONE) {
          augment(source, sink);
        } else {
          for (int node = 0; node < stuck.length; node++) {
            stuck[node] |= search.reached[node];
          }
        }
      }
    }
    centre();
    double limit = (free ? 0 : bearable) + excesses.length * dust;
    return Arrays.stream(excesses).anyMatch(excess -> excess.value() > limit)
        ? Optional.of(cut(stuck))
        : Optional.empty();
  }

  private void augment(int source, int sink) {
    Amount step = excesses[source].min(excesses[sink].negated());
    List<Entry> path = new ArrayList<>();
    for (int node = sink; node != source; node = search.previous[node]) {
      int before = search.previous[node];
      Entry entry = table.between(Math.min(node, before), Math.max(node, before));
      path.add(entry);
      step = step.min(entry.arc().room(node >= table.rows));
    }
    // The steps alternate, and the last one raises its link if it ends at a column.
    boolean up = sink >= table.rows;
    for (Entry entry : path) {
      spent = spent.plus(step.times(up ? entry.arc().slope(true) : -entry.arc().slope(false)));
      entry.arc().move(up, step);
      table.changed(entry);
      up = !up;
    }
    add(source, step.negated());
    add(sink, step);
  }

  private void add(int node, Amount excess) {
    excesses[node] = excesses[node].plus(excess);
    sinks[node] = excesses[node].value() < -dust;
  }

  private Cut cut(boolean[] inside) {
    Amount excess = Amount.ZERO;
    long growth = 0;
    for (int node = 0; node < inside.length; node++) {
      if (inside[node]) {
        excess = excess.plus(excesses[node]);
        growth += node < table.rows ? table.columns : -table.rows;
      }
    }
    Amount root =
        growth == 0 ? total : total.minus(excess.times(table.columns).over((double) growth));
    return new Cut(inside, growth / (double) table.columns, root);
  }

  /** Only differences of potentials count, and those of small numbers are more exact. */
  private void centre() {
    double[] sorted = potentials();
    Arrays.sort(sorted);
    double median = sorted[sorted.length / 2];
    Arrays.setAll(search.potentials, node -> search.potentials[node] - median);
  }

  private double largestPotential() {
    double largest = 0;
    for (double potential : search.potentials) {
      largest = Math.max(largest, Math.abs(potential));
    }
    return largest;
  }
}
