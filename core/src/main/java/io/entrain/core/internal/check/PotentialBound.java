package io.entrain.core.internal.check;

import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The lower bound that potentials give for a block whose rows all sum to t and, if edits are
 * symmetric, whose columns all sum to ρt, where ρ is the number of rows over that of columns. For
 * any u and v, the block costs at least
 *
 * <pre>Σᵢⱼ min_δ (costᵢⱼ(δ) − (uᵢ + vⱼ)δ) + Σᵢ uᵢ(t − rᵢ) + Σⱼ vⱼ(ρt − cⱼ),</pre>
 *
 * where δ is a link's change, and r and c are the present sums. That is a line in t, so the cost is
 * at least the lowest point of the lines' upper edge.
 */
final class PotentialBound implements TotalCost {
  /** A line by its value at the block's mean total. */
  private record Ray(double value, double slope) {}

  private final LinkPrice[][] links;
  private final boolean symmetric;
  private final boolean curved;
  private final BigDecimal[] rowSums;
  private final BigDecimal[] columnSums;
  private final double mean;
  private final double lowest;
  private final double highest;
  private final double reach;

  /** The step between admissible totals; 0 if all are. */
  private final int step;

  private final List<Ray> rays = new ArrayList<>();
  private double[] flattestRows;
  private double[] flattestColumns;
  private double flattest = Double.POSITIVE_INFINITY;

  /**
   * Takes the links as a table, in which a node's link to itself has no range.
   *
   * @param reach a total beyond which no price need draw the block
   */
  PotentialBound(
      Statement problem, LinkPrice[][] links, List<Potentials.Line> lines, double reach) {
    int rows = links.length;
    int columns = links[0].length;
    this.links = links;
    this.symmetric = problem.symmetric();
    this.curved = problem.curved();
    this.reach = reach;
    this.rowSums = new BigDecimal[rows];
    this.columnSums = new BigDecimal[columns];
    Arrays.fill(rowSums, BigDecimal.ZERO);
    Arrays.fill(columnSums, BigDecimal.ZERO);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows; i++) {
      low = Math.max(low, Arrays.stream(links[i]).mapToDouble(LinkPrice::lowest).sum());
      high = Math.min(high, Arrays.stream(links[i]).mapToDouble(LinkPrice::highest).sum());
      for (int j = 0; j < columns; j++) {
        if (links[i][j].weight() > 0) {
          BigDecimal weight = new BigDecimal(links[i][j].weight());
          rowSums[i] = rowSums[i].add(weight);
          columnSums[j] = columnSums[j].add(weight);
        }
      }
    }
    this.lowest = Math.min(low, high);
    this.highest = high;
    this.mean = Arrays.stream(rowSums).mapToDouble(BigDecimal::doubleValue).sum() / rows;
    this.step =
        problem.goal().weighted()
            ? 0
            : symmetric
                ? columns / BigInteger.valueOf(rows).gcd(BigInteger.valueOf(columns)).intValue()
                : 1;
    this.flattestRows = new double[rows];
    this.flattestColumns = new double[columns];
    rays.add(new Ray(0, 0));
    double largest = 0;
    for (Potentials.Line line : lines) {
      double[] u = line.rows().stream().mapToDouble(price -> price).toArray();
      double[] v =
          Arrays.copyOf(line.columns().stream().mapToDouble(price -> price).toArray(), columns);
      largest =
          DoubleStream.concat(Arrays.stream(u), Arrays.stream(v))
              .map(Math::abs)
              .reduce(largest, Math::max);
      ray(u, v).ifPresent(ray -> keep(ray, u, v));
    }
    // A line that is level but for rounding would sink to 0 far away, so a rising one goes beside
    // it.
    ray(shifted(new double[rows], 2 * largest), new double[columns]).ifPresent(rays::add);
  }

  @Override
  public double least(double price) {
    double top =
        price > 0
            ? Math.min(highest, Math.max(reach, lowestPoint(rays, 0, highest)) + step)
            : highest;
    List<Ray> all = new ArrayList<>(rays);
    if (curved && price != 0) {
      // Under a curved cost, the rows share a price on their total about equally.
      ray(
              shifted(
                  flattestRows,
                  (price - (Double.isFinite(flattest) ? flattest : 0)) / links.length),
              flattestColumns)
          .filter(ray -> ray.slope() * price >= 0)
          .ifPresent(all::add);
    }
    double total = lowestPoint(all, price, top);
    return edge(all, total) - price * total;
  }

  private void keep(Ray ray, double[] u, double[] v) {
    rays.add(ray);
    if (Math.abs(ray.slope()) < Math.abs(flattest)) {
      flattest = ray.slope();
      flattestRows = u;
      flattestColumns = v;
    }
  }

  private static double[] shifted(double[] prices, double shift) {
    return Arrays.stream(prices).map(price -> price + shift).toArray();
  }

  /** The sums are exact, or potentials of any size could make a bound out of their rounding. */
  private Optional<Ray> ray(double[] u, double[] v) {
    BigDecimal value = BigDecimal.ZERO;
    BigDecimal slope = BigDecimal.ZERO;
    for (int i = 0; i < u.length; i++) {
      LinkPrice[] row = links[i];
      double own = affordable(row, u[i], v);
      double gain = IntStream.range(0, v.length).mapToDouble(j -> row[j].gain(own + v[j])).sum();
      if (!Double.isFinite(gain + own)) {
        return Optional.empty();
      }
      value = value.add(new BigDecimal(gain)).subtract(new BigDecimal(own).multiply(rowSums[i]));
      slope = slope.add(new BigDecimal(own));
    }
    BigDecimal columns = BigDecimal.valueOf(v.length);
    slope = slope.multiply(columns);
    for (int j = 0; symmetric && j < v.length; j++) {
      value = value.subtract(new BigDecimal(v[j]).multiply(columnSums[j]));
      slope = slope.add(new BigDecimal(v[j]).multiply(BigDecimal.valueOf(u.length)));
    }
    double atMean = value.multiply(columns).add(slope.multiply(new BigDecimal(mean))).doubleValue();
    return Optional.of(new Ray(atMean / v.length, slope.doubleValue() / v.length))
        .filter(ray -> Double.isFinite(ray.value() + ray.slope()));
  }

  /**
   * Lowers a row's potential until no link gains by rising for ever. Any potential gives a bound.
   */
  private static double affordable(LinkPrice[] row, double wanted, double[] v) {
    double own = wanted;
    for (int j = 0; j < v.length; j++) {
      if (row[j].bend().up() == 0
          && row[j].claimed() == null
          && row[j].highest() == Double.POSITIVE_INFINITY
          && own + v[j] > row[j].add()) {
        own = row[j].add() - v[j];
        own = own + v[j] > row[j].add() ? Math.nextDown(own) : own;
      }
    }
    return own;
  }

  /** Returns an admissible total at which the upper edge less price × total is least. */
  private double lowestPoint(List<Ray> all, double price, double top) {
    DoubleStream.Builder corners = DoubleStream.builder().add(lowest).add(top);
    for (Ray one : all) {
      for (Ray other : all) {
        if (one.slope() < other.slope()) {
          corners.add(mean + (one.value() - other.value()) / (other.slope() - one.slope()));
        }
      }
    }
    return corners
        .build()
        .flatMap(
            total ->
                step == 0
                    ? DoubleStream.of(total)
                    : DoubleStream.of(
                        Math.floor(total / step) * step, Math.ceil(total / step) * step))
        .filter(total -> lowest <= total && total <= top && Double.isFinite(total))
        .boxed()
        .min(Comparator.comparingDouble(total -> edge(all, total) - price * total))
        .orElse(lowest);
  }

  private double edge(List<Ray> all, double total) {
    double edge = 0;
    for (Ray ray : all) {
      double rise = ray.slope() * (total - mean);
      // A crossing is off by its rounding, which a steep line would turn into cost.
      double size =
          Math.abs(ray.value()) + Math.abs(rise) + (step == 0 ? Math.abs(ray.slope() * total) : 0);
      edge = Math.max(edge, ray.value() + rise - 2 * Math.ulp(1.0) * size);
    }
    return edge;
  }
}
