package io.entrain.io.internal.text;

/** What is trimmed from the ends of a name: white space, and its invisible relatives in Unicode. */
public final class Padding {
  private Padding() {}

  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns where a range of UTF-8 starts once trimmed. */
  public static int start(byte[] utf8, int from, int to) {
    int at = from;
    while (at < to && isPaddingAt(utf8, at)) {
      do {
        at++;
      } while (at < to && continues(utf8[at]));
    }
    return at;
  }

  /** Returns where a range of UTF-8 ends once trimmed. */
  public static int end(byte[] utf8, int from, int to) {
    int end = to;
    for (int at = to - 1; at >= from; at--) {
      if (!continues(utf8[at])) {
        if (!isPaddingAt(utf8, at)) {
          break;
        }
        end = at;
      }
    }
    return end;
  }

  private static boolean isPaddingAt(byte[] utf8, int at) {
    int lead = utf8[at] & 0xFF;
    if (lead < 0xC0) {
      return lead < 0x80 && isPadding(lead);
    }
    int bits = (lead & 0x1F) << 6 | (utf8[at + 1] & 0x3F);
    return lead < 0xF0 && isPadding(lead < 0xE0 ? bits : bits << 6 | (utf8[at + 2] & 0x3F));
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }

  private static boolean isPadding(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
