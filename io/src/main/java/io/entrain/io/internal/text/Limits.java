package io.entrain.io.internal.text;

/** Sizes past which input is refused. docs/formats.md states them. */
public final class Limits {
  /** The bytes in a row of a table, or in one name or value. */
  public static final int LINE = 16 << 20;

  /** The cells in a row of a table. */
  public static final int COLUMNS = 200_000;

  /** The levels of brackets or elements. */
  public static final int NESTING = 200;

  /** The nodes that a file may declare. */
  public static final int NODES = 100_000_000;

  /** The links that a file may declare or imply. */
  public static final long LINKS = 2_000_000_000;

  /** The bytes that a compressed file may unpack to. */
  public static final long UNPACKED = 100L << 30;

  /** How many times its own size a file may unpack to, once past {@link #FREELY_UNPACKED}. */
  public static final int UNPACKING_RATIO = 1000;

  /** The bytes up to which any ratio is accepted. A small sparse matrix packs that well. */
  public static final long FREELY_UNPACKED = 64L << 20;

  private Limits() {}

  /** Returns whether so many packed bytes may unpack to so many. */
  public static boolean mayUnpack(long packed, double unpacked) {
    return unpacked <= UNPACKED
        && unpacked <= Math.max(FREELY_UNPACKED, (double) packed * UNPACKING_RATIO);
  }
}
