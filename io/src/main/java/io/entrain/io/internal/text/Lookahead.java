package io.entrain.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose beginning can be looked at before it is read, so that pipes work as files do. */
final class Lookahead extends BlockStream {
  private final InputStream in;
  private byte[] head = new byte[0];
  private int size;
  private int position;
  private boolean ended;

  Lookahead(InputStream in) {
    this.in = in;
  }

  /** Returns the first so many bytes, or all if there are fewer. */
  byte[] peek(int count) throws IOException {
    if (count > head.length && !ended) {
      head = Arrays.copyOf(head, count);
    }
    while (size < count && !ended) {
      int read = in.read(head, size, count - size);
      ended = read < 0;
      size += Math.max(read, 0);
    }
    return Arrays.copyOf(head, Math.min(size, count));
  }

  /** Returns the bytes that have been looked at. */
  byte[] seen() {
    return Arrays.copyOf(head, size);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == size) {
      return ended ? -1 : in.read(into, offset, length);
    }
    int count = Math.min(length, size - position);
    System.arraycopy(head, position, into, offset, count);
    position += count;
    return count;
  }
}
