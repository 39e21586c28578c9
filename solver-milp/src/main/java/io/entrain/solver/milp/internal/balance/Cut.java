package io.entrain.solver.milp.internal.balance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A condition that every plan meets: a sum of its weights with whole factors is at least μ times a
 * whole divisor.
 */
final class Cut {
  interface Factors {
    long of(int row, int column);
  }

  private final BalanceTable table;
  private final int[] rows;
  private final Factors factors;
  private final long divisor;

  private Cut(BalanceTable table, int[] rows, Factors factors, long divisor) {
    this.table = table;
    this.rows = rows;
    this.factors = factors;
    this.divisor = divisor;
  }

  /**
   * Returns yᵀLy ≥ μ·yᵀy, in which the link from i to v counts y_i(y_i − y_v). The vector over the
   * rows is stretched so that its largest entry has this size, and rounded to whole numbers that
   * sum to 0 on each cluster. So the condition holds exactly, however rough the eigenvector.
   */
  static Cut near(BalanceTable table, double[] vector, int size) {
    double factor = size / Arrays.stream(vector).map(Math::abs).max().orElseThrow();
    long[] entries = Arrays.stream(vector).mapToLong(entry -> Math.round(factor * entry)).toArray();
    for (int cluster = 0; cluster < table.clusterCount(); cluster++) {
      int[] rows = table.rows(cluster);
      long sum = Arrays.stream(rows).mapToLong(row -> entries[row]).sum();
      int sign = Long.signum(sum);
      Arrays.stream(rows)
          .boxed()
          .sorted(Comparator.comparingDouble(row -> sign * (factor * vector[row] - entries[row])))
          .limit(Math.abs(sum))
          .toList()
          .forEach(row -> entries[row] -= sign);
    }
    return new Cut(
        table,
        IntStream.range(0, entries.length).filter(row -> entries[row] != 0).toArray(),
        (row, column) ->
            entries[row]
                * (entries[row] - (table.rowOf(column) < 0 ? 0 : entries[table.rowOf(column)])),
        Arrays.stream(entries).map(entry -> entry * entry).sum());
  }

  /**
   * Returns t + W/(n − 1) ≥ μ for each cluster. That is the mean of its eigenvalues, if its n nodes
   * each receive t from outside and W from each other in all.
   */
  static List<Cut> ofMeans(BalanceTable table) {
    return IntStream.range(0, table.clusterCount())
        .mapToObj(
            cluster -> {
              int[] rows = table.rows(cluster);
              Factors factors =
                  (row, column) -> {
                    if (table.problem.clusterOf(column) == cluster) {
                      return row >= rows[0] && row <= rows[rows.length - 1] ? 1 : 0;
                    }
                    return row == rows[0] ? rows.length - 1 : 0;
                  };
              return new Cut(table, rows, factors, rows.length - 1);
            })
        .toList();
  }

  /** Returns the clusters on whose links alone the condition depends. */
  SortedSet<Integer> clusters() {
    return Arrays.stream(rows)
        .mapToObj(row -> table.problem.clusterOf(table.nodes[row]))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  long factor(int row, int column) {
    return factors.of(row, column);
  }

  long divisor() {
    return divisor;
  }

  /** Returns the sum for a plan. */
  double value(double[][] plan) {
    double value = 0;
    for (int row : rows) {
      for (int column = 0; column < plan[row].length; column++) {
        value += plan[row][column] == 0 ? 0 : plan[row][column] * factor(row, column);
      }
    }
    return value;
  }

  /** Returns the least that the sum may be where weights are 0 or 1, and it is a whole number. */
  long leastWholeValue() {
    BigDecimal exact = new BigDecimal(table.problem.minMu()).multiply(BigDecimal.valueOf(divisor));
    // No plan comes near this, and the solver's sums stay exact.
    BigDecimal far = BigDecimal.valueOf(1L << 52);
    return exact.min(far).max(far.negate()).setScale(0, RoundingMode.CEILING).longValueExact();
  }
}
