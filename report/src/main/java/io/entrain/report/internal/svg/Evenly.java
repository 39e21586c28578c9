package io.entrain.report.internal.svg;

import java.util.ArrayList;
import java.util.List;

/** Thins what is too much to show. */
public final class Evenly {
  private Evenly() {}

  /** Returns at most so many items, evenly spaced from the first to the last. */
  public static <T> List<T> sample(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    List<T> chosen = new ArrayList<>();
    for (long i = 0; i < most; i++) {
      chosen.add(items.get((int) (i * (items.size() - 1) / (most - 1))));
    }
    return chosen;
  }
}
