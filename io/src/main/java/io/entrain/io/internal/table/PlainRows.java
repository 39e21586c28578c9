package io.entrain.io.internal.table;

import io.entrain.core.internal.network.EightBytes;
import io.entrain.io.internal.text.Padding;

/**
 * A batch of rows that need no care: each has the expected number of cells, and no cell is padded
 * or escaped. Nearly all rows of a large file are such, and are split here eight bytes at a time.
 */
public final class PlainRows implements RowBatch {
  /** The most rows in a batch. */
  public static final int CAPACITY = 256;

  private static final int NOT_PLAIN = -1;
  private static final int MAX_WIDTH = 64;

  private final int width;
  private final int[] bounds;
  private byte[] text = new byte[0];
  private int size;

  public PlainRows(int width) {
    this.width = width;
    bounds = new int[width > MAX_WIDTH ? 0 : 2 * width * CAPACITY];
  }

  @Override
  public int size() {
    return size;
  }

  public byte[] text() {
    return text;
  }

  public int from(int row, int cell) {
    return bounds[2 * (row * width + cell)];
  }

  public int to(int row, int cell) {
    return bounds[2 * (row * width + cell) + 1];
  }

  @Override
  public int split(byte[] lines, int from, int to, byte delimiter) {
    text = lines;
    int at = from;
    int rows = 0;
    while (at < to && 2 * width * rows < bounds.length) {
      int next = splitRow(at, 2 * width * rows, delimiter);
      if (next == NOT_PLAIN || next > to) {
        break;
      }
      at = next;
      rows++;
    }
    size = rows;
    return at;
  }

  private int splitRow(int start, int firstBound, byte delimiter) {
    int lastBound = firstBound + 2 * width - 2;
    int at = start;
    for (int bound = firstBound; ; bound += 2) {
      int from = at;
      int to;
      if (text[at] == '"') {
        to = stop(++from, (byte) '"');
        if (text[to] != '"') {
          return NOT_PLAIN;
        }
        at = to + 1;
      } else {
        to = stop(from, delimiter);
        at = to;
      }
      if (!isPlain(from, to)) {
        return NOT_PLAIN;
      }
      bounds[bound] = from;
      bounds[bound + 1] = to;
      if (bound == lastBound) {
        return text[at] == '\n'
            ? at + 1
            : text[at] == '\r' && text[at + 1] == '\n' ? at + 2 : NOT_PLAIN;
      }
      if (text[at++] != delimiter) {
        return NOT_PLAIN;
      }
    }
  }

  // Padding, comment marks, quotes and the apostrophe all come before '(' in ASCII.
  private boolean isPlain(int from, int to) {
    byte first = text[from];
    if (from == to || first == '{' || (first >= 0 && first < '(')) {
      return false;
    }
    return (first > 0 && text[to - 1] > ' ')
        || (Padding.start(text, from, to) == from && Padding.end(text, from, to) == to);
  }

  // Finds the mark or a control character. A borrow spoils only bytes after the first match.
  private int stop(int from, byte mark) {
    for (int at = from; ; at += Long.BYTES) {
      long word = EightBytes.at(text, at);
      long unmarked = word ^ (EightBytes.ONES * mark);
      long found =
          (((word - EightBytes.ONES * ' ') & ~word) | ((unmarked - EightBytes.ONES) & ~unmarked))
              & EightBytes.TOPS;
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }
}
