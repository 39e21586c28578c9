package io.entrain.report.internal.svg;

/** The data of an SVG path, to a tenth of a unit. */
public final class Outline {
  private final StringBuilder data = new StringBuilder();

  public Outline move(double x, double y) {
    return point('M', x, y);
  }

  public Outline line(double x, double y) {
    return point('L', x, y);
  }

  /** Adds a parabola that leaves towards the control point. */
  public Outline bend(double controlX, double controlY, double x, double y) {
    return point('Q', controlX, controlY).point(' ', x, y);
  }

  public Outline close() {
    data.append('Z');
    return this;
  }

  public Outline box(Box box) {
    return move(box.left(), box.top())
        .line(box.right(), box.top())
        .line(box.right(), box.bottom())
        .line(box.left(), box.bottom())
        .close();
  }

  /** Adds a rectangle one unit high, in the few bytes that thousands of cells can afford. */
  public Outline cells(int x, int y, int length) {
    move(x, y).data.append('h').append(length).append("v1h-").append(length).append('z');
    return this;
  }

  public Outline circle(double centreX, double y, double wanted) {
    // Rounded first: an arc whose ends are a shade too close is much flatter than half a circle.
    double x = Math.round(10 * centreX) / 10.0;
    double radius = Math.round(10 * wanted) / 10.0;
    move(x - radius, y);
    point('A', radius, radius).data.append(" 0 0 0");
    point(' ', x + radius, y);
    point('A', radius, radius).data.append(" 0 0 0");
    return point(' ', x - radius, y).close();
  }

  public Outline cross(double x, double y, double reach) {
    return move(x - reach, y - reach)
        .line(x + reach, y + reach)
        .move(x - reach, y + reach)
        .line(x + reach, y - reach);
  }

  /** Adds an arrowhead whose tip is at a point and which points along a unit vector. */
  public Outline arrowhead(double x, double y, double alongX, double alongY, double length) {
    double baseX = x - length * alongX;
    double baseY = y - length * alongY;
    double half = 0.36 * length;
    return move(x, y)
        .line(baseX - half * alongY, baseY + half * alongX)
        .line(x - 0.8 * length * alongX, y - 0.8 * length * alongY)
        .line(baseX + half * alongY, baseY - half * alongX)
        .close();
  }

  CharSequence data() {
    return data;
  }

  static StringBuilder append(StringBuilder out, double value) {
    long tenths = Math.round(value * 10);
    if (tenths < 0) {
      out.append('-');
      tenths = -tenths;
    }
    out.append(tenths / 10);
    return tenths % 10 == 0 ? out : out.append('.').append(tenths % 10);
  }

  private Outline point(char command, double x, double y) {
    append(append(data.append(command), x).append(' '), y);
    return this;
  }
}
