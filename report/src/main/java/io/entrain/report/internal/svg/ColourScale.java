package io.entrain.report.internal.svg;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.TreeSet;

/**
 * Colours for values. Lightness changes steadily along each ramp, so that the order survives colour
 * blindness and a grey print.
 *
 * @param axis the range of the values, as the colour bar shows it
 * @param ramp the colours from the axis's start, evenly spaced, as 0xRRGGBB
 * @param positiveRamp if not empty, the colours from zero up; the first ramp then ends at zero
 */
public record ColourScale(Axis axis, List<Integer> ramp, List<Integer> positiveRamp) {
  private static final List<Integer> LIGHT_TO_BLUE =
      List.of(0xfdf3d0, 0xb5dcc4, 0x58aec4, 0x2272b0, 0x1b3c7c);
  private static final int STEPS = 48;

  /** Returns a scale from light to dark. */
  public static ColourScale ordered(Axis axis) {
    return new ColourScale(axis, LIGHT_TO_BLUE, List.of());
  }

  /** Returns a scale of blues below zero and reds from zero up, with a jump that shows the sign. */
  public static ColourScale signed(Axis axis) {
    return new ColourScale(
        axis,
        List.of(0x1b3c7c, 0x2272b0, 0x72b2d7, 0xd3e6f3),
        List.of(0xfbc891, 0xe8803a, 0xa83a00));
  }

  public String colour(double value) {
    if (positiveRamp.isEmpty()) {
      return mix(ramp, axis.fraction(value));
    }
    return value < 0
        ? mix(ramp, 1 - value / axis.min())
        : mix(positiveRamp, value == 0 ? 0 : value / axis.max());
  }

  /** Draws the colour bar, with its axis below it. */
  public void drawBar(Svg svg, Box box) {
    Plot bar = new Plot(svg, box, axis, axis.withTicks(List.of()));
    TreeSet<Double> edges = new TreeSet<>();
    for (int step = 0; step <= STEPS; step++) {
      edges.add(axis.value((double) step / STEPS));
    }
    if (!positiveRamp.isEmpty() && axis.covers(0)) {
      edges.add(0.0);
    }
    // Each band runs on to the end under the next ones, so that no seam shows.
    for (double edge : edges.headSet(edges.last())) {
      svg.fill(
          new Box(bar.x(edge), box.top(), box.right() - bar.x(edge), box.height()),
          colour(edge / 2 + requireNonNull(edges.higher(edge)) / 2));
    }
    bar.frame(true, false);
  }

  private static String mix(List<Integer> stops, double share) {
    double at =
        (double) Math.round(STEPS * Math.max(0, Math.min(1, share))) / STEPS * (stops.size() - 1);
    int below = Math.min(stops.size() - 2, (int) at);
    int colour = 1;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (stops.get(below) >> shift) & 0xff;
      int to = (stops.get(below + 1) >> shift) & 0xff;
      colour = (colour << 8) | (int) Math.round(from + (at - below) * (to - from));
    }
    return "#" + Integer.toHexString(colour).substring(1);
  }
}
