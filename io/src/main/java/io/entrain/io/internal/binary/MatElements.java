package io.entrain.io.internal.binary;

import io.entrain.io.internal.text.BlockStream;
import io.entrain.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.stream.IntStream;

/** The tagged elements inside one variable of a MATLAB 5 file, read in order. */
final class MatElements extends BlockStream {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;

  // The kind and size of each type of element, by its number.
  private static final String KINDS = " iuiuiuf f  iu";
  private static final int[] SIZES = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

  private final InputStream in;
  private final ByteOrder order;
  private long position;
  private long next;
  private int type;
  private long size;

  MatElements(InputStream in, ByteOrder order) {
    this.in = in;
    this.order = order;
  }

  /** Returns where the next element begins, to come back to with {@link #moveTo}. */
  long next() {
    return next;
  }

  /** Makes the element at a later position the next one. */
  void moveTo(long element) {
    next = element;
  }

  /** Moves to the data of the next element. */
  MatElements advance() throws IOException {
    if (next < position) {
      throw Damage.of("an array is longer than its tag says");
    }
    skipNBytes(next - position);
    int word = word();
    // Up to four bytes share a word with their tag.
    boolean small = word >>> 16 != 0;
    type = word & 0xFFFF;
    size = small ? word >>> 16 : Integer.toUnsignedLong(word());
    next = position + (small ? 4 : (size + 7) & ~7L);
    return this;
  }

  /** Makes the first element inside this one the next, and returns where this one ends. */
  long enter() {
    long end = next;
    next = position;
    return end;
  }

  int type() {
    return type;
  }

  long size() {
    return size;
  }

  NumberStream numbers() throws IOException {
    if (type >= SIZES.length || SIZES[type] == 0) {
      throw Damage.of("an element should hold numbers");
    }
    return new NumberStream(
        this, new NumberType(KINDS.charAt(type), SIZES[type], order), size / SIZES[type]);
  }

  /**
   * Returns the values of a sparse logical array, which MATLAB may tag as doubles but write as
   * bytes.
   */
  NumberStream truths(int count) throws IOException {
    return type == 9 && size < 8L * count
        ? new NumberStream(this, new NumberType('b', 1, order), size)
        : numbers();
  }

  int[] indices(long bound) throws IOException {
    IntStream.Builder indices = IntStream.builder();
    for (NumberStream numbers = numbers(); numbers.hasNext(); ) {
      indices.add(numbers.nextIndex(bound));
    }
    return indices.build().toArray();
  }

  String text() throws IOException {
    String ending = order == ByteOrder.BIG_ENDIAN ? "BE" : "LE";
    String charset =
        switch (type) {
          case 3, 4, 17 -> "UTF-16" + ending;
          case 18 -> "UTF-32" + ending;
          case 16 -> "UTF-8";
          default -> "ISO-8859-1";
        };
    return new String(
        NpyArray.exactly(this, NumberStream.index((double) size, Limits.LINE)),
        Charset.forName(charset));
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    position += Math.max(read, 0);
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int word() throws IOException {
    return ByteBuffer.wrap(NpyArray.exactly(this, 4)).order(order).getInt();
  }
}
