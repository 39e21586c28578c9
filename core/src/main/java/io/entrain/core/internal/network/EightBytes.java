package io.entrain.core.internal.network;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Text eight bytes at a time, the first byte lowest. */
public final class EightBytes {
  /** A one in every byte. */
  public static final long ONES = 0x0101010101010101L;

  /** The top bit of every byte. */
  public static final long TOPS = 0x8080808080808080L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private EightBytes() {}

  /** Returns eight bytes, which are zero past the end of the array. */
  public static long at(byte[] text, int from) {
    return from <= text.length - Long.BYTES ? (long) LONGS.get(text, from) : tail(text, from);
  }

  /** Returns how many of the bytes, from the first on, are digits. */
  public static int digits(long text) {
    long values = text ^ (ONES * '0');
    // A carry spoils only bytes after the first that is no digit.
    return Long.numberOfTrailingZeros(((values + ONES * (0x80 - 10)) | values) & TOPS) >>> 3;
  }

  /** Returns the number that the first one to eight bytes spell, which are digits. */
  public static int number(long text, int digits) {
    // The digits move to the top of the word, and are then summed in pairs, fours and eights.
    long ones = (text ^ (ONES * '0')) << (Byte.SIZE * (Long.BYTES - digits));
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  private static long tail(byte[] text, int from) {
    long word = 0;
    for (int at = text.length - 1; at >= from; at--) {
      word = word << 8 | (text[at] & 0xFF);
    }
    return word;
  }
}
