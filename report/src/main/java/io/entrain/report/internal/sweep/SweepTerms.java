package io.entrain.report.internal.sweep;

import io.entrain.SweepResult;

/** The words that differ between kinds of sweep. */
final class SweepTerms {
  private SweepTerms() {}

  /** Returns what k is, in the markup of a figure's label. */
  static String least(SweepResult sweep) {
    return sweep.balanced()
        ? "Least $μ$ asked for, $k$"
        : sweep.weighted() ? "Least total of shared weights $k$" : "Least number of successors $k$";
  }

  /** Returns the legend of a certified cell. A certificate says nothing of imperfections. */
  static String certified(SweepResult sweep) {
    return sweep.imperfections().isEmpty() ? "Certified" : "Certified for the ideal network";
  }
}
