package io.entrain.report.internal.svg;

/** The least and greatest of some finite values; both 0 if there are none. */
public record Extent(double low, double high, boolean empty) {
  public static final Extent NONE = new Extent(0, 0, true);

  public static Extent of(double... values) {
    return NONE.with(values);
  }

  /** Returns the extent that also covers these values, leaving out those that are not finite. */
  public Extent with(double... values) {
    double least = empty ? Double.POSITIVE_INFINITY : low;
    double most = empty ? Double.NEGATIVE_INFINITY : high;
    for (double value : values) {
      if (value > Double.NEGATIVE_INFINITY && value < Double.POSITIVE_INFINITY) {
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    return least <= most ? new Extent(least, most, false) : NONE;
  }

  public Extent with(Extent other) {
    return other.empty ? this : with(other.low, other.high);
  }

  public double span() {
    return high - low;
  }

  public double middle() {
    return low / 2 + high / 2;
  }
}
