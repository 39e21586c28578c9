package io.entrain.core.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  static byte[] encode(String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    for (int i = 0; i < name.length(); i++) {
      if (Character.isSurrogate(name.charAt(i))) {
        if (!new String(utf8, UTF_8).equals(name)) {
          throw new InputException(
              "the name '" + new String(utf8, UTF_8) + "' has half of a Unicode character");
        }
        break;
      }
    }
    return utf8;
  }

  int intern(byte[] utf8, int from, int to) {
    long key = key(utf8, from, to);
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
  PackedNames seal() {
    slots = new long[0];
    return names;
  }

  private long key(byte[] utf8, int from, int to) {
    if (to - from <= SHORT_NAME) {
      long key = 1;
      for (int at = from; at < to; at++) {
        key = key << 8 | (utf8[at] & 0xFF);
      }
      return key;
    }
    long hash = seed;
    for (int at = from; at < to; at++) {
      hash = Long.rotateLeft((hash ^ utf8[at]) * MIX, 29);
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
