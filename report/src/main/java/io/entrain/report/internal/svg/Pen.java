package io.entrain.report.internal.svg;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of dashes and gaps; empty for a solid line
 */
public record Pen(Ink ink, double width, String dashes) {
  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.RED, Ink.GREEN, Ink.PURPLE, Ink.ORANGE, Ink.MUTED);
  private static final List<String> DASHES =
      List.of("", "6 4", "1.8 3.2", "9 3 1.8 3", "3.5 3.5", "13 4");

  /** How many pens {@link #series} has before it repeats. */
  public static final int SERIES = INKS.size();

  public static Pen solid(Ink ink, double width) {
    return new Pen(ink, width, "");
  }

  /** Returns one of a set of pens that differ in both colour and dash. */
  public static Pen series(int index, double width) {
    return new Pen(INKS.get(index % SERIES), width, DASHES.get(index % SERIES));
  }
}
