package io.entrain.core;

import io.entrain.core.internal.Text;
import java.util.List;
import java.util.Set;

/** Refuses the numbers and the combinations that no problem can have. */
final class ProblemLimits {
  // Its product with any cost stays finite.
  private static final double MAX_TOTAL = 1e100;

  private ProblemLimits() {}

  static void checkGoal(boolean weighted, double[] minTotals, double minMu) {
    double most = weighted ? MAX_TOTAL : Integer.MAX_VALUE;
    for (double least : minTotals) {
      if (!(least >= 0)) {
        throw new InputException("--k must be 0 or more, not " + Text.number(least));
      }
      if (least > most) {
        throw new InputException(
            "--k must be at most %s, not %s".formatted(Text.exact(most), Text.exact(least)));
      }
      if (!weighted && least != Math.rint(least)) {
        throw new InputException(
            "--k counts successors, so it must be a whole number, not %s; with --weighted it is a total of weights"
                .formatted(Text.exact(least)));
      }
    }
    if (!Double.isFinite(minMu)) {
      throw new InputException("the least μ must be a finite number, not " + Text.number(minMu));
    }
  }

  static void checkMaxWeight(boolean weighted, double most) {
    if (!weighted) {
      throw new InputException("--max-weight limits weights, so it needs --weighted");
    }
    if (!(most >= 0 && Double.isFinite(most))) {
      throw new InputException(
          "--max-weight must be a finite number, 0 or more, not " + Text.number(most));
    }
  }

  static void refuseCounting(Set<Feature> features, String option) {
    for (Feature counting : List.of(Feature.MAX_SUCCESSORS, Feature.MAX_EDITS_PER_NODE)) {
      if (features.contains(counting)) {
        throw new InputException(
            "%s counts links, which cannot be combined with %s; leave one of them out, or limit the edits with --protect and --forbid"
                .formatted(counting.flag(), option));
      }
    }
  }
}
