package io.entrain.simulation.internal.series;

import java.util.Arrays;

/**
 * Quantities over a run of unknown length, in bounded memory: each one's mean, peak or end in up to
 * 32 equal windows of time. When these are full, neighbours merge in pairs. Between two looks a
 * quantity is taken to be linear, so the looks need not be even.
 */
public final class Windows {
  private static final int MOST = 32;
  private static final double SLACK = 1e-9;

  private enum Kind {
    MEAN,
    PEAK,
    END
  }

  private final Kind kind;
  private final int channels;
  private final int most;
  private final double[] cells;
  private final double[] previous;
  private double width;
  private int open;
  private double time;

  private Windows(Kind kind, int channels, int most, double plannedTime) {
    this.kind = kind;
    this.most = most;
    this.channels = channels;
    cells = new double[most * channels];
    previous = new double[channels];
    width = plannedTime / most;
    clearFrom(0);
  }

  public static Windows ofMeans(int channels, double plannedTime) {
    return new Windows(Kind.MEAN, channels, MOST, plannedTime);
  }

  /** Returns means in a quarter of the memory. They may leave out up to the last fifth of a run. */
  public static Windows ofCoarseMeans(int channels, double plannedTime) {
    return new Windows(Kind.MEAN, channels, MOST / 4, plannedTime);
  }

  public static Windows ofPeaks(int channels, double plannedTime) {
    return new Windows(Kind.PEAK, channels, MOST, plannedTime);
  }

  public static Windows ofEnds(int channels, double plannedTime) {
    return new Windows(Kind.END, channels, MOST, plannedTime);
  }

  /** Returns the next time, a tenth or so later, at which a run's halves are whole windows. */
  public static double nextBoundary(double plannedTime, double time) {
    double pair = 2 * plannedTime / MOST;
    while (time / pair + SLACK >= MOST / 2.0) {
      pair *= 2;
    }
    return (Math.floor(time / pair + SLACK) + 1) * pair;
  }

  /** Adds a look. The first must be at time 0. */
  public void add(double now, double[] values) {
    double from = time;
    if (now > time && open < most && now < (open + 1 - SLACK) * width) {
      extend(now - time, values);
      from = now;
    }
    while (now - from > SLACK * width || (from == time && now > time && open < most)) {
      if (open == most) {
        mergePairs();
      }
      double end = (open + 1) * width;
      double to = Math.min(now, end);
      cover((from - time) / (now - time), (to - time) / (now - time), to - from, values);
      if (to >= end - SLACK * width) {
        open++;
      }
      from = to;
    }
    time = now;
    System.arraycopy(values, 0, previous, 0, channels);
  }

  /** Returns the number of whole windows. */
  public int count() {
    return open;
  }

  public double width() {
    return width;
  }

  /** Returns the window that begins so far through the whole ones, from 0 to 1. */
  public int at(double fraction) {
    return (int) Math.round(fraction * open);
  }

  /** Returns a channel's value in one window. */
  public double value(int channel, int window) {
    double cell = cells[window * channels + channel];
    return kind == Kind.MEAN ? cell / width : cell;
  }

  /**
   * Returns a channel's mean or peak between two fractions of the run; NaN if that is too short.
   */
  public double over(int channel, double from, double to) {
    boolean peaks = kind == Kind.PEAK;
    int count = at(to) - at(from);
    double result = peaks ? Double.NEGATIVE_INFINITY : 0;
    for (int window = at(from); window < at(to); window++) {
      result =
          peaks
              ? Math.max(result, value(channel, window))
              : result + value(channel, window) / count;
    }
    return count > 0 ? result : Double.NaN;
  }

  /** Returns a quantity's standard deviation, from the channels of it and of its square. */
  public double deviation(int channel, int squareChannel, double from, double to) {
    double mean = over(channel, from, to);
    return Math.sqrt(Math.max(0, over(squareChannel, from, to) - mean * mean));
  }

  /** Returns whether a steady trend explains most of this deviation in the run's second half. */
  public boolean runsOneWay(int channel, double deviation) {
    // A straight line has 0.87.
    return Math.abs(over(channel, 0.75, 1) - over(channel, 0.5, 0.75)) / 2 > 0.8 * deviation;
  }

  // Most looks fall within the open window.
  private void extend(double duration, double[] values) {
    int first = open * channels;
    switch (kind) {
      case MEAN -> {
        double half = duration / 2;
        for (int channel = 0; channel < channels; channel++) {
          cells[first + channel] += half * (previous[channel] + values[channel]);
        }
      }
      case PEAK -> {
        for (int channel = 0; channel < channels; channel++) {
          double peak = previous[channel] > values[channel] ? previous[channel] : values[channel];
          cells[first + channel] = cells[first + channel] > peak ? cells[first + channel] : peak;
        }
      }
      case END -> System.arraycopy(values, 0, cells, first, channels);
    }
  }

  private void cover(double from, double to, double duration, double[] values) {
    int first = open * channels;
    for (int channel = 0; channel < channels; channel++) {
      double early = (1 - from) * previous[channel] + from * values[channel];
      double late = (1 - to) * previous[channel] + to * values[channel];
      double part =
          switch (kind) {
            case MEAN -> duration * (early + late) / 2;
            case PEAK -> early > late ? early : late;
            case END -> late;
          };
      cells[first + channel] = combine(cells[first + channel], part);
    }
  }

  private double combine(double early, double late) {
    return switch (kind) {
      case MEAN -> early + late;
      case PEAK -> early > late ? early : late;
      case END -> late;
    };
  }

  private void mergePairs() {
    open = most / 2;
    width *= 2;
    for (int window = 0; window < open; window++) {
      for (int channel = 0; channel < channels; channel++) {
        double early = cells[2 * window * channels + channel];
        double late = cells[(2 * window + 1) * channels + channel];
        cells[window * channels + channel] = combine(early, late);
      }
    }
    clearFrom(open);
  }

  private void clearFrom(int window) {
    Arrays.fill(
        cells, window * channels, cells.length, kind == Kind.PEAK ? Double.NEGATIVE_INFINITY : 0);
  }
}
