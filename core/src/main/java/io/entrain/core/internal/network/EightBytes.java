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

  private static long tail(byte[] text, int from) {
    long word = 0;
    for (int at = text.length - 1; at >= from; at--) {
      word = word << 8 | (text[at] & 0xFF);
    }
    return word;
  }
}
