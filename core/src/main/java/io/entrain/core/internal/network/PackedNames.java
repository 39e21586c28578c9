package io.entrain.core.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.core.InputException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** Names end to end in one array of UTF-8. As a list it is read-only. */
public final class PackedNames extends AbstractList<String> implements RandomAccess {
  private static final int MAX_BYTES = 2_000_000_000;

  private byte[] bytes;
  private int[] start;
  private int size;

  public PackedNames(int expectedNames, int expectedBytes) {
    bytes = new byte[expectedBytes];
    start = new int[expectedNames + 1];
  }

  void append(String name) {
    byte[] utf8 = encode(name);
    append(utf8, 0, utf8.length);
  }

  public void append(byte[] utf8, int from, int to) {
    long end = (long) start[size] + to - from;
    if (end > MAX_BYTES) {
      throw new InputException("the names of a network can take at most 2 GB; use shorter names");
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(end + end / 2, MAX_BYTES));
    }
    if (size + 1 == start.length) {
      start = Arrays.copyOf(start, size + size / 2 + 2);
    }
    System.arraycopy(utf8, from, bytes, start[size], to - from);
    start[++size] = (int) end;
  }

  boolean matches(int index, byte[] utf8, int from, int to) {
    return Arrays.equals(bytes, start[index], start[index + 1], utf8, from, to);
  }

  /** Brings names into the cache. The indices are overwritten, and the result means nothing. */
  int touch(int[] indices) {
    for (int i = 0; i < indices.length; i++) {
      indices[i] = start[indices[i]];
    }
    int sum = 0;
    for (int offset : indices) {
      sum +=
          bytes[Math.min(offset, bytes.length - 1)]
              + bytes[Math.min(offset + 15, bytes.length - 1)];
    }
    return sum;
  }

  int length(int index) {
    return start[index + 1] - start[index];
  }

  /** Returns one unsigned byte of a name, or 0 past its end. */
  int byteAt(int index, int offset) {
    return offset < length(index) ? bytes[start[index] + offset] & 0xFF : 0;
  }

  PackedNames inOrder(int[] order) {
    PackedNames sorted = new PackedNames(size, start[size]);
    for (int index : order) {
      sorted.append(bytes, start[index], start[index + 1]);
    }
    return sorted;
  }

  @Override
  public String get(int index) {
    return new String(bytes, start[Objects.checkIndex(index, size)], length(index), UTF_8);
  }

  @Override
  public int size() {
    return size;
  }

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
}
