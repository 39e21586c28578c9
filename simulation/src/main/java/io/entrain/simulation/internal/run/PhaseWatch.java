package io.entrain.simulation.internal.run;

import io.entrain.simulation.internal.series.Windows;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Follows a cluster's first angle: how far the phases agree, and whether their frequencies do. */
final class PhaseWatch {
  // In radians. Phases that creep by less in a quarter of the run have settled.
  private static final double CREEP = 1e-3;
  // With more, fine windows for each node would take more memory than the network does.
  private static final int MANY_NODES = 10_000;

  private final int[] places;
  // The order parameter, and then each further node's lead over the first, and that lead's square.
  private final double[] values;
  private final double[] origins;
  private final Windows windows;

  /** The places are those of the angle in the state, where it is never wrapped. */
  PhaseWatch(int[] places, double plannedTime) {
    this.places = places;
    values = new double[2 * places.length - 1];
    origins = new double[places.length];
    windows =
        places.length > MANY_NODES
            ? Windows.ofCoarseMeans(values.length, plannedTime)
            : Windows.ofMeans(values.length, plannedTime);
  }

  void look(double time, double[] state, double orderParameter) {
    values[0] = orderParameter;
    for (int i = 1; i < places.length; i++) {
      double lead = state[places[i]] - state[places[0]];
      origins[i] = time == 0 ? lead : origins[i];
      values[2 * i - 1] = lead - origins[i];
      values[2 * i] = values[2 * i - 1] * values[2 * i - 1];
    }
    windows.add(time, values);
  }

  /** Returns the order parameter at the last look. */
  double now() {
    return values[0];
  }

  /** Returns its mean over the run's second half. */
  double orderParameter() {
    return Math.min(1, windows.over(0, 0.5, 1));
  }

  /**
   * Returns whether, in the second half, no node slipped against the first or drew steadily away.
   */
  boolean locked() {
    return IntStream.range(1, places.length).allMatch(i -> keepsPace(2 * i - 1));
  }

  private boolean keepsPace(int channel) {
    DoubleSummaryStatistics leads =
        IntStream.range(windows.at(0.5), windows.count())
            .mapToDouble(window -> windows.value(channel, window))
            .summaryStatistics();
    leads.accept(values[channel]);
    double shift = Math.abs(windows.over(channel, 0.75, 1) - windows.over(channel, 0.5, 0.75));
    return leads.getMax() - leads.getMin() < Math.PI
        && (shift < CREEP
            || !windows.runsOneWay(channel, windows.deviation(channel, channel + 1, 0.5, 1)));
  }
}
