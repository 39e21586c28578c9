package io.entrain.solver.milp.internal.separable;

import java.util.Arrays;
import java.util.Map;

/**
 * The greatest convex function below what is known of one variable's cost and charges. It is
 * straight between its vertices, so a linear program can take it.
 */
final class LowerHull {
  final KnownCurve curve;

  /** The last may be infinite. */
  final double[] vertices;

  /** The slope from each vertex to the next. */
  final double[] slopes;

  /** The vertex at which it is least. */
  final int anchor;

  final double least;

  private final Map<Double, Double> charges;

  private LowerHull(
      KnownCurve curve, Map<Double, Double> charges, double[] vertices, double[] slopes) {
    this.curve = curve;
    this.charges = charges;
    this.vertices = vertices;
    this.slopes = slopes;
    this.anchor = touching(0);
    double at = vertices[anchor];
    this.least =
        curve.price.applyAsDouble(at)
            + charges.entrySet().stream()
                .mapToDouble(charge -> charge.getKey() == at ? 0 : charge.getValue())
                .sum();
  }

  /** Each charge is paid unless the variable stays at its key, which is a corner. */
  static LowerHull of(KnownCurve curve, Map<Double, Double> charges) {
    double[] points = curve.points();
    double[] vertices = new double[points.length + 1];
    double[] slopes = new double[points.length];
    int count = 0;
    vertices[0] = points[0];
    for (int i = 0; i < points.length && points[i] < curve.high; i++) {
      double end = i + 1 < points.length ? points[i + 1] : curve.high;
      double slope =
          curve.slope(i)
              + (charges.getOrDefault(points[i], 0.0) - charges.getOrDefault(end, 0.0))
                  / (end - points[i]);
      for (; count > 0 && slopes[count - 1] > slope; count--) {
        double before = vertices[count] - vertices[count - 1];
        double share = before / (end - vertices[count - 1]);
        slope = share * slopes[count - 1] + (1 - share) * slope;
      }
      slopes[count++] = slope;
      vertices[count] = end;
    }
    return new LowerHull(
        curve, charges, Arrays.copyOf(vertices, count + 1), Arrays.copyOf(slopes, count));
  }

  double best() {
    return vertices[anchor];
  }

  double low() {
    return vertices[0];
  }

  double high() {
    return vertices[slopes.length];
  }

  double at(double value) {
    double sum = least;
    for (int i = anchor; i < slopes.length && vertices[i] < value; i++) {
      sum += slopes[i] * (Math.min(value, vertices[i + 1]) - vertices[i]);
    }
    for (int i = anchor; i > 0 && vertices[i] > value; i--) {
      sum -= slopes[i - 1] * (vertices[i] - Math.max(value, vertices[i - 1]));
    }
    return sum;
  }

  /** Returns the price of one more unit; infinite at the ceiling. */
  double priceAbove(double value) {
    return value < high() ? slopes[piece(value)] : Double.POSITIVE_INFINITY;
  }

  /** Returns the price of the last unit; minus infinity at the floor. */
  double priceBelow(double value) {
    return value > low() ? slopes[piece(Math.nextDown(value))] : Double.NEGATIVE_INFINITY;
  }

  double vertexAbove(double value) {
    return value < high() ? vertices[piece(value) + 1] : high();
  }

  double vertexBelow(double value) {
    return value > low() ? vertices[piece(Math.nextDown(value))] : low();
  }

  double nearestVertex(double value) {
    double inside = Math.max(low(), Math.min(high(), value));
    double below = vertices[piece(inside)];
    double above = vertexAbove(inside);
    return above - inside < inside - below ? above : below;
  }

  /** Returns the part of the charge for leaving a corner that the hull overlooks at a value. */
  double overlooked(double corner, double value) {
    double below = vertices[piece(value)];
    double above = vertexAbove(value);
    if (value == below || (corner != below && corner != above)) {
      return 0;
    }
    return 1 - Math.abs(value - corner) / (above - below);
  }

  /** Returns the most by which the true cost can lie below the hull's tangent of this slope. */
  double dip(double slope) {
    double point = known(slope);
    return curve.dip(point, charges.getOrDefault(point, 0.0), slope);
  }

  /** Learns more of the cost if it dips by more than is allowed, or is unknown at the value. */
  boolean refine(double slope, double allowed, double value) {
    double point = known(slope);
    return curve.refine(point, charges.getOrDefault(point, 0.0), slope, allowed, value);
  }

  private double known(double slope) {
    double[] points = curve.points();
    return Math.min(vertices[touching(slope)], points[points.length - 1]);
  }

  private int touching(double slope) {
    int vertex = 0;
    while (vertex < slopes.length && slopes[vertex] < slope) {
      vertex++;
    }
    return vertex;
  }

  private int piece(double value) {
    int found = Arrays.binarySearch(vertices, value);
    return found >= 0 ? found : -found - 2;
  }
}
