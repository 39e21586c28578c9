package io.entrain.core.internal;

/**
 * The order of names in which runs of digits compare as numbers: 2 before 10, n2 before n10. Node
 * numbers, ties and the fingerprints in stored plans all follow from it, so it must never change.
 */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** A total order: names that differ only in leading zeros fall back on their characters. */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      if (isDigit(a.charAt(i)) && isDigit(b.charAt(j))) {
        i = skipZeros(a, i);
        j = skipZeros(b, j);
        int longer = digitsFrom(a, i) - digitsFrom(b, j);
        if (longer != 0) {
          return longer;
        }
        for (; i < a.length() && isDigit(a.charAt(i)); i++, j++) {
          if (a.charAt(i) != b.charAt(j)) {
            return a.charAt(i) - b.charAt(j);
          }
        }
      } else if (a.charAt(i) != b.charAt(j)) {
        return a.charAt(i) - b.charAt(j);
      } else {
        i++;
        j++;
      }
    }
    int leftOver = (a.length() - i) - (b.length() - j);
    return leftOver != 0 ? leftOver : a.compareTo(b);
  }

  private static int skipZeros(String name, int from) {
    int at = from;
    while (at < name.length() && name.charAt(at) == '0') {
      at++;
    }
    return at;
  }

  private static int digitsFrom(String name, int from) {
    int at = from;
    while (at < name.length() && isDigit(name.charAt(at))) {
      at++;
    }
    return at - from;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
