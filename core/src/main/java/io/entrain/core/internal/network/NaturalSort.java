package io.entrain.core.internal.network;

import io.entrain.core.internal.NaturalOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sorts names into {@link NaturalOrder} without comparing most of them. Each name gets a key whose
 * bytes order it, the keys are sorted four bytes at a time, and only ties go to the comparator.
 */
final class NaturalSort {
  private static final int KEY_BYTES = 128;
  private static final int LONG_RUN = 9;

  private final PackedNames names;
  private final PackedNames keys;
  private final long[] entries;

  private NaturalSort(PackedNames names) {
    this.names = names;
    keys = new PackedNames(names.size(), 64);
    entries = new long[names.size()];
    byte[] key = new byte[KEY_BYTES + 8];
    for (int index = 0; index < entries.length; index++) {
      keys.append(key, 0, writeKey(index, key));
      entries[index] = index;
    }
  }

  /** Returns the indices of the names, first name first. */
  static int[] order(PackedNames names) {
    NaturalSort sort = new NaturalSort(names);
    sort.sort(0, names.size(), 0);
    int[] order = new int[names.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) sort.entries[i];
    }
    return order;
  }

  // A run of digits becomes its length, then its digits two to a byte, leading zeros left out.
  private int writeKey(int index, byte[] key) {
    int length = 0;
    int at = 0;
    while (at < names.length(index) && length < KEY_BYTES) {
      int next = names.byteAt(index, at);
      if (!isDigit(next)) {
        // Java orders U+E000..U+FFFF after the supplementary characters; UTF-8 has them before.
        key[length++] = (byte) (next == 0xEE || next == 0xEF ? next + 0x10 : next);
        at++;
        continue;
      }
      while (names.byteAt(index, at) == '0') {
        at++;
      }
      int end = at;
      while (isDigit(names.byteAt(index, end))) {
        end++;
      }
      key[length++] = (byte) ('0' + Math.min(end - at, LONG_RUN));
      for (int shift = 24; end - at >= LONG_RUN && shift >= 0; shift -= 8) {
        key[length++] = (byte) ((end - at) >>> shift);
      }
      for (; at < end && length < KEY_BYTES; at += 2) {
        int low = at + 1 < end ? names.byteAt(index, at + 1) - '0' : 0;
        key[length++] = (byte) ((names.byteAt(index, at) - '0') << 4 | low);
      }
      at = end;
    }
    return Math.min(length, KEY_BYTES);
  }

  private void sort(int from, int to, int depth) {
    boolean exhausted = true;
    for (int i = from; i < to; i++) {
      int index = (int) entries[i];
      int word = 0;
      for (int offset = depth; offset < depth + Integer.BYTES; offset++) {
        word = word << 8 | keys.byteAt(index, offset);
      }
      entries[i] = (long) (word ^ Integer.MIN_VALUE) << 32 | index;
      exhausted &= keys.length(index) <= depth;
    }
    if (exhausted) {
      sortByComparing(from, to);
      return;
    }
    Arrays.sort(entries, from, to);
    int tieStart = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || entries[i] >> 32 != entries[tieStart] >> 32) {
        if (i - tieStart > 1) {
          sort(tieStart, i, depth + Integer.BYTES);
        }
        tieStart = i;
      }
    }
  }

  private void sortByComparing(int from, int to) {
    Map<String, Long> tied = new TreeMap<>(NaturalOrder::compare);
    for (int i = from; i < to; i++) {
      tied.put(names.get((int) entries[i]), entries[i]);
    }
    if (tied.size() != to - from) {
      throw new IllegalArgumentException("two nodes have the same name");
    }
    int next = from;
    for (long entry : tied.values()) {
      entries[next++] = entry;
    }
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
