package io.entrain.simulation.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows that are equal to each other, in ascending order. Clusters that have merged share one. */
final class Company {
  static final Company NONE = new Company(new int[0]);

  private final int[] rows;
  private final int hash;

  Company(int[] rows) {
    this.rows = rows;
    hash = Arrays.hashCode(rows);
  }

  IntStream rows() {
    return Arrays.stream(rows);
  }

  int size() {
    return rows.length;
  }

  /** Returns the rows that are in both. */
  Company shared(Company other) {
    return new Company(rows().filter(row -> Arrays.binarySearch(other.rows, row) >= 0).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Company that && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
