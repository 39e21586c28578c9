package io.entrain.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the known names that a mistyped one most resembles. */
public final class Nearest {
  private static final int SUGGESTIONS = 3;
  private static final int COMPARED_LENGTH = 64;

  private Nearest() {}

  /** Returns up to three of the names, nearest first by edit distance, ignoring letter case. */
  public static List<String> names(String typed, Iterable<String> known) {
    record Candidate(String name, int distance) {}
    String wanted = fold(typed);
    List<Candidate> best = new ArrayList<>();
    for (String name : known) {
      int distance = editDistance(wanted, fold(name));
      if (best.size() < SUGGESTIONS || distance < best.get(SUGGESTIONS - 1).distance()) {
        best.add(new Candidate(name, distance));
        best.sort(Comparator.comparingInt(Candidate::distance));
        best.subList(Math.min(SUGGESTIONS, best.size()), best.size()).clear();
      }
    }
    return best.stream().map(Candidate::name).toList();
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitute = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitute, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
