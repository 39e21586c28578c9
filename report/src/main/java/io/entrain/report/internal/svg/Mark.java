package io.entrain.report.internal.svg;

/** A symbol for a node or a value. */
public record Mark(Shape shape, Ink fill, Ink edge) {
  public void draw(Svg svg, double x, double y, double radius) {
    svg.shape(
        shape.trace(new Outline(), x, y, radius), fill, Pen.solid(edge, radius < 4 ? 0.7 : 1.2));
  }
}
