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

  /** Returns a scale from light to dark whose lightest colour still stands out from white. */
  public static ColourScale sparse(Axis axis) {
    return new ColourScale(
        axis, List.of(0xf3dc8c, 0x9bd0b4, 0x4aa5c0, 0x2268a8, 0x172f66), List.of());
  }

  /** Returns a scale in the hues of removed links below zero, and of added ones above. */
  public static ColourScale change(Axis axis) {
    return new ColourScale(
        axis, List.of(0x8f3000, 0xe0702a, 0xfbd0a4), List.of(0xb4e6d6, 0x1fa888, 0x00503c));
  }

  /** Returns a scale from orange through white at its middle to blue. */
  public static ColourScale diverging(Axis axis) {
    return new ColourScale(
        axis, List.of(0xa83a00, 0xf0a262, 0xf7f7f5, 0x72b2d7, 0x1b3c7c), List.of());
  }

  /** Returns the ink that can be read on a value's colour. */
  public Ink textOn(double value) {
    int rgb = Integer.parseInt(colour(value).substring(1), 16);
    double luma = 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff);
    return luma < 135 ? Ink.PLATE : Ink.PLATE_TEXT;
  }

  public String colour(double value) {
    if (positiveRamp.isEmpty()) {
      return mix(ramp, axis.fraction(value));
    }
    return value < 0
        ? mix(ramp, 1 - value / axis.min())
        : mix(positiveRamp, value == 0 ? 0 : value / axis.max());
  }

  /** Draws the colour bar about a centre, with its axis below it, and returns the y below both. */
  public double drawBar(Svg svg, double centre, double top) {
    Box box = new Box(centre - 190, top, 380, 12);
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
    return box.bottom() + Plot.FOOT;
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
