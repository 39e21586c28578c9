package io.entrain.simulation;

import java.util.List;

/**
 * The master stability function Λ(q): the largest Lyapunov exponent of δ' = (J − qH)δ along the
 * trajectory of a free node. It shows how cautious a threshold is, and guarantees nothing for a
 * driven cluster.
 *
 * @param points Λ at evenly spaced q
 * @param zeros the q at which Λ changes sign, ascending
 * @param time the time over which Λ was averaged
 * @param dt the mean step
 * @param seed the seed of the node's start
 */
public record MasterStability(
    List<Point> points, List<Double> zeros, double time, double dt, long seed) {
  /** Copies the lists. */
  public MasterStability {
    points = List.copyOf(points);
    zeros = List.copyOf(zeros);
  }

  /**
   * One value of the function.
   *
   * @param q the coupling strength
   * @param exponent Λ(q)
   * @param standardError the uncertainty that comes from averaging over a finite time, and from the
   *     steps
   */
  public record Point(double q, double exponent, double standardError) {}
}
