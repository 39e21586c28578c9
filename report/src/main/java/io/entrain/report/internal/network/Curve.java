package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Svg;

/** A parabola from one node's centre to another's, with a parameter from 0 to 1. */
record Curve(Placement.Spot from, Placement.Spot to, double controlX, double controlY) {
  static Curve of(Placement.Spot from, Placement.Spot to, double bend) {
    double sideways = bend / from.distance(to.x(), to.y());
    return new Curve(
        from,
        to,
        (from.x() + to.x()) / 2 + sideways * (to.y() - from.y()),
        (from.y() + to.y()) / 2 - sideways * (to.x() - from.x()));
  }

  /** Returns a box of this size about a point of the curve. */
  Box around(double at, double width, double height) {
    return new Box(x(at) - width / 2, y(at) - height / 2, width, height);
  }

  /** Draws the part from start to end, with a head of some length whose tip is at a parameter. */
  void drawArrow(Svg svg, double start, double end, double tip, double head, Pen pen) {
    double neck = Math.max(0, tip - 0.75 * head / from.distance(to.x(), to.y()));
    double dx = x(tip) - x(neck);
    double dy = y(tip) - y(neck);
    double norm = Math.sqrt(dx * dx + dy * dy);
    if (norm > 0) {
      svg.stroke(between(start, tip == end ? Math.max(start, neck) : end), pen);
      svg.fill(
          new Outline().arrowhead(x(tip), y(tip), dx / norm, dy / norm, head), pen.ink().colour());
    }
  }

  double x(double at) {
    return blossom(from.x(), controlX, to.x(), at, at);
  }

  double y(double at) {
    return blossom(from.y(), controlY, to.y(), at, at);
  }

  double leaving(double distance) {
    return distance / (2 * from.distance(controlX, controlY));
  }

  double arriving(double distance) {
    return 1 - distance / (2 * to.distance(controlX, controlY));
  }

  // The curve is shallow, so the nearest point is about abreast of the spot along the chord.
  double distance(Placement.Spot spot) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double at = ((spot.x() - from.x()) * dx + (spot.y() - from.y()) * dy) / (dx * dx + dy * dy);
    return at <= 0 || at >= 1 ? Double.POSITIVE_INFINITY : spot.distance(x(at), y(at));
  }

  private Outline between(double start, double end) {
    return new Outline()
        .move(x(start), y(start))
        .bend(
            blossom(from.x(), controlX, to.x(), start, end),
            blossom(from.y(), controlY, to.y(), start, end),
            x(end),
            y(end));
  }

  private static double blossom(double first, double control, double last, double s, double t) {
    return (1 - s) * (1 - t) * first + ((1 - s) * t + s * (1 - t)) * control + s * t * last;
  }
}
