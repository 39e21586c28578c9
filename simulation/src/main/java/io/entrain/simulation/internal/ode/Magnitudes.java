package io.entrain.simulation.internal.ode;

/** The size of each variable, against which an error in it is weighed. */
public final class Magnitudes {
  private static final double LEAST_SHARE = 1e-3;

  private final double[] usual;
  private final double[] range;

  /**
   * Takes over the arrays, which hold numbers above 0.
   *
   * @param usual each variable's usual distance from 0
   * @param range how far each variable moves
   */
  public Magnitudes(double[] usual, double[] range) {
    this.usual = usual;
    this.range = range;
  }

  public int variables() {
    return usual.length;
  }

  public double usual(int variable) {
    return usual[variable];
  }

  public double range(int variable) {
    return range[variable];
  }

  /**
   * Returns the unit of error at a value. It is relative, for a concentration that spans decades,
   * but hardly above the range, for a temperature that varies little or a phase that grows.
   */
  public double unit(int variable, double value) {
    double size = Math.abs(value);
    double relative = usual[variable] + size;
    double absolute = range[variable] + LEAST_SHARE * size;
    return relative < absolute ? relative : absolute;
  }
}
