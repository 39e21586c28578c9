package io.entrain.report.internal.svg;

/**
 * How a label is set.
 *
 * @param anchor which part of the label lies at its position
 */
public record Font(double size, Ink ink, Anchor anchor) {
  /** A part of a label. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** For axis titles and legends: 9 points when a figure is printed 180 mm wide. */
  public static final Font BODY = new Font(13, Ink.TEXT, Anchor.START);

  /** For the values at ticks. */
  public static final Font SMALL = new Font(12, Ink.TEXT, Anchor.START);

  public Font centred() {
    return new Font(size, ink, Anchor.MIDDLE);
  }

  public Font ending() {
    return new Font(size, ink, Anchor.END);
  }

  public Font in(Ink other) {
    return new Font(size, other, anchor);
  }

  public Font sized(double other) {
    return new Font(other, ink, anchor);
  }
}
