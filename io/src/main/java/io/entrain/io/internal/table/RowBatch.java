package io.entrain.io.internal.table;

/** Rows of one simple kind, which are split many at a time. */
public interface RowBatch {
  /**
   * Splits whole lines up to the first that is of another kind, and returns where that one starts.
   */
  int split(byte[] lines, int from, int to, byte delimiter);

  /** Returns how many rows were split. */
  int size();
}
