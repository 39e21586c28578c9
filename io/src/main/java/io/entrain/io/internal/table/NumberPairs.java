package io.entrain.io.internal.table;

import io.entrain.core.internal.network.EightBytes;

/**
 * A batch of rows that are two plain whole numbers, as in most large edge lists. One load of eight
 * bytes finds both the end of a number and its value, which takes a third of the time of splitting
 * first.
 */
public final class NumberPairs implements RowBatch {
  private static final int CAPACITY = 256;

  private final int[] numbers = new int[2 * CAPACITY];
  private int size;

  @Override
  public int size() {
    return size;
  }

  /** Returns the first row's two numbers, then the second's, and so on. */
  public int[] numbers() {
    return numbers;
  }

  @Override
  public int split(byte[] lines, int from, int to, byte delimiter) {
    int at = from;
    int rows = 0;
    for (; rows < CAPACITY && at < to; rows++) {
      long first = EightBytes.at(lines, at);
      int firstDigits = EightBytes.digits(first);
      int middle = at + firstDigits;
      long second = EightBytes.at(lines, middle + 1);
      int secondDigits = EightBytes.digits(second);
      int end = middle + 1 + secondDigits;
      if (lines[middle] != delimiter
          || !isPlain(first, firstDigits)
          || !isPlain(second, secondDigits)) {
        break;
      }
      end += lines[end] == '\r' ? 1 : 0;
      if (end >= to || lines[end] != '\n') {
        break;
      }
      numbers[2 * rows] = EightBytes.number(first, firstDigits);
      numbers[2 * rows + 1] = EightBytes.number(second, secondDigits);
      at = end + 1;
    }
    size = rows;
    return at;
  }

  // With a leading zero it is a name like any other.
  private static boolean isPlain(long text, int digits) {
    return digits > 0 && ((byte) text != '0' || digits == 1);
  }
}
