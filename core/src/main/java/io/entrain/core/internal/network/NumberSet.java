package io.entrain.core.internal.network;

import java.util.Arrays;

/** The names that are plain whole numbers, as a bit each. Its order is their natural order. */
final class NumberSet {
  /** Larger numbers count as text, which keeps the set below 13 MB. */
  static final int LIMIT = 100_000_000;

  private static final int MAX_DIGITS = 8;

  private long[] bits = new long[16];
  private int[] before = new int[0];

  /** Returns the number that the text spells without sign or leading zeros, or else -1. */
  static int parse(byte[] text, int from, int to) {
    int length = to - from;
    if (length == 0 || length > MAX_DIGITS || (text[from] == '0' && length > 1)) {
      return -1;
    }
    long bytes = EightBytes.at(text, from);
    return EightBytes.digits(bytes) < length ? -1 : EightBytes.number(bytes, length);
  }

  int add(int number) {
    int word = number >>> 6;
    if (word >= bits.length) {
      bits = Arrays.copyOf(bits, Math.min(2 * word, LIMIT / Long.SIZE));
    }
    bits[word] |= 1L << number;
    return number;
  }

  /** Returns the members in ascending order, and prepares {@link #rank}. */
  int[] seal() {
    before = new int[bits.length];
    int count = 0;
    for (int word = 0; word < bits.length; word++) {
      before[word] = count;
      count += Long.bitCount(bits[word]);
    }
    int[] members = new int[count];
    int next = 0;
    for (int word = 0; word < bits.length; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        members[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  /** Returns how many members are smaller than this one. */
  int rank(int member) {
    int word = member >>> 6;
    return before[word] + Long.bitCount(bits[word] & ((1L << member) - 1));
  }
}
