package io.entrain.report.internal.page;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;

/** The places of a figure's panels when each cluster gets one: side by side, two to a row. */
public final class Panels {
  /** How many clusters get a panel. */
  public static final int MOST = 4;

  private Panels() {}

  /**
   * Returns the frame of one panel.
   *
   * @param margin the room for the vertical axis
   * @param head the room above each panel
   */
  public static Box box(int index, int count, double top, double margin, double head) {
    int columns = count == 1 ? 1 : 2;
    int row = index / columns;
    double width = (double) Svg.WIDTH / columns;
    double height = count == 1 ? 250 : 200;
    return new Box(
        width * (index % columns) + margin,
        top + head + row * (head + height + Plot.FOOT + 8),
        width - margin - 20,
        height);
  }

  /** Returns the sentence that says which clusters are left out, if any are. */
  public static String note(int clusters) {
    return clusters <= MOST
        ? ""
        : " Only the first " + MOST + " of the " + Prose.whole(clusters) + " clusters are shown.";
  }
}
