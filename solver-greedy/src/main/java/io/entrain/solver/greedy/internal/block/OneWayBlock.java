package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A block whose rows must have equal totals, which their ranges allow. Its columns are free. */
public final class OneWayBlock {
  private final int height;
  private final double scale;

  /** The arcs of each row. If all rows hear one node, they are one row of one arc. */
  private final List<List<Arc>> arcs = new ArrayList<>();

  private final List<Pool> rows = new ArrayList<>();
  private final Slider total;

  /**
   * Balances the block somehow.
   *
   * @param links those of each row that may take part
   * @param weights theirs to start from
   */
  public OneWayBlock(LinkPrice[][] links, double[][] weights, boolean oneColumn) {
    height = links.length;
    double largest = 0;
    for (int i = 0; i < links.length; i++) {
      for (int k = 0; k < links[i].length; k++) {
        largest = Math.max(largest, Math.max(links[i][k].weight(), weights[i][k]));
      }
    }
    scale = largest;
    Fineness coarse = Fineness.coarsest(scale);
    if (oneColumn && Arrays.stream(links).allMatch(row -> row.length == 1)) {
      LinkPrice[] column = Arrays.stream(links).map(row -> row[0]).toArray(LinkPrice[]::new);
      total = new Arc(coarse, weights[0][0], column);
      arcs.add(List.of((Arc) total));
      return;
    }
    Amount low = Amount.ZERO;
    Amount common = Amount.of(Double.MAX_VALUE);
    for (int i = 0; i < links.length; i++) {
      List<Arc> row = new ArrayList<>();
      Amount lowest = Amount.ZERO;
      for (int k = 0; k < links[i].length; k++) {
        row.add(new Arc(coarse, weights[i][k], links[i][k]));
        lowest = lowest.plus(links[i][k].lowest());
      }
      arcs.add(row);
      rows.add(new Pool(row));
      rows.get(i).exchange();
      low = low.max(lowest);
      common = common.min(rows.get(i).amount());
    }
    total = new Lockstep(rows, low.max(common));
  }

  /**
   * Gives the blocks the cheapest weights whose totals add up to no more than a ceiling, or to as
   * little as they can. Returns that sum.
   */
  public static double cheapest(List<OneWayBlock> blocks, double ceiling) {
    List<Slider> totals = new ArrayList<>();
    blocks.forEach(block -> totals.add(block.total));
    Pool sum = new Pool(totals);
    sum.reach(Amount.of(ceiling).min(sum.amount()));
    // What is left below the ceiling costs nothing, and the blocks trade with it.
    double least = Math.min(0, sum.amount().value() - ceiling);
    LinkPrice unused =
        new LinkPrice(0, least, Double.POSITIVE_INFINITY, 0, 0, LinkPrice.Bend.NONE, null, 0);
    totals.add(new Arc(Fineness.coarsest(1), 0, unused));
    Pool market = new Pool(totals);
    market.exchange();
    List<Arc> arcs = new ArrayList<>();
    blocks.forEach(block -> block.arcs.forEach(arcs::addAll));
    Refinement.play(arcs, market::refine);
    return sum.amount().value();
  }

  /** Gives the weight of each link, by its row and its place in that. */
  public void write(WeightSink weights) {
    double[] totals = new double[arcs.size()];
    Arrays.fill(totals, total.amount().value());
    double largest =
        arcs.stream()
            .flatMap(List::stream)
            .mapToDouble(arc -> arc.amount().value())
            .max()
            .orElse(0);
    Rounding rounding = new Rounding(totals, largest, scale);
    for (int i = 0; i < arcs.size(); i++) {
      for (int k = 0; k < arcs.get(i).size(); k++) {
        double weight = rounding.of(arcs.get(i).get(k), i, i);
        for (int row = i; row < (rows.isEmpty() ? height : i + 1); row++) {
          weights.set(row, k, weight);
        }
      }
    }
  }

  /**
   * Returns the rows' slopes below the total and above it, as two lines that meet at the cost. A
   * block of one column needs none.
   *
   * @param steep a slope for the rows that can go no further, beyond the sum of all other slopes
   */
  public List<Potentials.Line> lines(double steep) {
    return rows.isEmpty()
        ? List.of()
        : Tilt.guarded(List.of(line(false, steep), line(true, steep)));
  }

  private Potentials.Line line(boolean up, double steep) {
    double[] slopes = new double[rows.size()];
    Arrays.setAll(slopes, i -> Math.max(-steep, Math.min(steep, rows.get(i).slope(up))));
    return Potentials.Line.of(slopes, new double[0]);
  }

  /** Returns the sum of the sizes of all finite slopes. */
  public double steepness() {
    double sum = 0;
    for (Slider row : rows.isEmpty() ? List.of(total) : rows) {
      for (double slope : new double[] {row.slope(false), row.slope(true)}) {
        sum += Double.isFinite(slope) ? Math.abs(slope) : 0;
      }
    }
    return sum;
  }
}
