package io.entrain.tuning.internal;

/**
 * What a search is after: the cheapest plan whose worst cluster is within the tolerance or, if the
 * budget buys none, the one that comes closest.
 *
 * @param budget the most that a plan may cost, which can be infinite
 * @param apart whether no two clusters may merge
 */
public record Aim(double tolerance, double budget, boolean apart) {
  /** The relative error below which no plan is better than another. */
  public static final double NEGLIGIBLE = 1e-6;
}
