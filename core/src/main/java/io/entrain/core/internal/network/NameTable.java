package io.entrain.core.internal.network;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct names in the order of their arrival: a hash table over one array of UTF-8. */
final class NameTable {
  private static final int MAX_SLOTS = 1 << 29;
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int SHORT_NAME = 7;

  // Random, so that no file can be made to collide. Nothing that is returned depends on it.
  private final long seed = ThreadLocalRandom.current().nextLong();
  private final PackedNames names = new PackedNames(16, 64);

  // Two words a slot: the key, then the name's index + 1. A short name is its own key.
  private long[] slots = new long[2 * 16];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int touched;

  int intern(byte[] utf8, int from, int to) {
    return intern(key(utf8, from, to), utf8, from, to);
  }

  /**
   * Gives a handle to each of the names that has none yet, marked -1. One by one, every name would
   * wait for up to three cache misses in turn; touching the memory of all first overlaps the waits.
   */
  void internAll(byte[] utf8, int[] bounds, int count, int[] handles) {
    long[] keys = new long[count];
    int[] likely = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = handles[i] < 0 ? key(utf8, bounds[2 * i], bounds[2 * i + 1]) : 0;
      likely[i] = home(keys[i]);
    }
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (int) slots[likely[i] + 1];
    }
    for (int i = 0; i < count; i++) {
      likely[i] = keys[i] < 0 ? indexOfKey(keys[i], likely[i]) : 0;
    }
    touched = sum + names.touch(likely);
    for (int i = 0; i < count; i++) {
      if (handles[i] < 0) {
        handles[i] = ~intern(keys[i], utf8, bounds[2 * i], bounds[2 * i + 1]);
      }
    }
  }

  private int indexOfKey(long key, int home) {
    int slot = home;
    while (slots[slot + 1] != 0 && slots[slot] != key) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return Math.max(0, (int) slots[slot + 1] - 1);
  }

  private int intern(long key, byte[] utf8, int from, int to) {
    int slot = home(key);
    for (; slots[slot + 1] != 0; slot = (slot + 2) & (slots.length - 1)) {
      int index = (int) slots[slot + 1] - 1;
      if (slots[slot] == key && (key >= 0 || names.matches(index, utf8, from, to))) {
        return index;
      }
    }
    names.append(utf8, from, to);
    slots[slot] = key;
    slots[slot + 1] = names.size();
    if (names.size() > slots.length / 3) {
      grow();
    }
    return names.size() - 1;
  }

  /** Returns the names and frees the table. */
  boolean isEmpty() {
    return names.isEmpty();
  }

  PackedNames seal() {
    slots = new long[0];
    return names;
  }

  private long key(byte[] utf8, int from, int to) {
    if (to - from <= SHORT_NAME) {
      long end = 1L << (8 * (to - from));
      return end | (EightBytes.at(utf8, from) & (end - 1));
    }
    long hash = seed + to - from;
    for (int at = from; at < to; at += Long.BYTES) {
      hash = (hash ^ EightBytes.at(utf8, Math.min(at, to - Long.BYTES))) * MIX;
      hash = (hash ^ (hash >>> 32)) * MIX;
      hash ^= hash >>> 29;
    }
    return hash | Long.MIN_VALUE;
  }

  private int home(long key) {
    long mixed = (key ^ seed) * MIX;
    return (int) (((mixed ^ (mixed >>> 32)) * MIX) >>> 32) & (slots.length - 2);
  }

  private void grow() {
    if (slots.length / 2 >= MAX_SLOTS) {
      throw new InputException("a network can have at most " + Text.count(names.size(), "name"));
    }
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        int slot = home(old[from]);
        while (slots[slot + 1] != 0) {
          slot = (slot + 2) & (slots.length - 1);
        }
        slots[slot] = old[from];
        slots[slot + 1] = old[from + 1];
      }
    }
  }
}
