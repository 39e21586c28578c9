package io.entrain.report.internal.svg;

import java.util.ArrayList;
import java.util.List;

/** A key to a figure's marks. It gets a band of its own, so it never covers data. */
public final class Legend {
  /** Draws a swatch centred on a point. */
  @FunctionalInterface
  public interface Swatch {
    void draw(Svg svg, double x, double y);
  }

  private record Entry(Label label, double width, Swatch swatch) {}

  private static final double ROW = 20;
  private static final double GAP = 18;
  private static final double LINE = 26;

  private final List<Entry> entries = new ArrayList<>();

  public Legend add(Label label, double width, Swatch swatch) {
    entries.add(new Entry(label, width, swatch));
    return this;
  }

  public Legend line(Label label, Pen pen) {
    return add(label, LINE, (svg, x, y) -> svg.line(x - LINE / 2, y, x + LINE / 2, y, pen));
  }

  public Legend markedLine(Label label, Pen pen, Mark mark, double radius) {
    return add(
        label,
        LINE,
        (svg, x, y) -> {
          svg.line(x - LINE / 2, y, x + LINE / 2, y, pen);
          mark.draw(svg, x, y, radius);
        });
  }

  public Legend arrow(Label label, Pen pen) {
    return add(
        label,
        LINE,
        (svg, x, y) -> {
          svg.line(x - LINE / 2, y, x + LINE / 2 - 6, y, pen);
          svg.fill(new Outline().arrowhead(x + LINE / 2, y, 1, 0, 9), pen.ink().colour());
        });
  }

  public Legend mark(Label label, Mark mark, double radius) {
    return add(label, 2 * radius + 2, (svg, x, y) -> mark.draw(svg, x, y, radius));
  }

  public Legend patch(Label label, Ink ink) {
    return add(label, 18, (svg, x, y) -> svg.fill(new Box(x - 9, y - 6, 18, 12), ink.colour()));
  }

  /** Draws the entries in centred rows between two edges, and returns the y below them. */
  public double draw(Svg svg, double left, double right, double top) {
    double bottom = top;
    for (int first = 0; first < entries.size(); bottom += ROW) {
      int end = first + 1;
      double width = span(entries.get(first));
      while (end < entries.size() && width + GAP + span(entries.get(end)) <= right - left) {
        width += GAP + span(entries.get(end++));
      }
      double x = (left + right - width) / 2;
      for (Entry entry : entries.subList(first, end)) {
        entry.swatch.draw(svg, x + entry.width / 2, bottom + ROW / 2);
        svg.text(x + entry.width + 6, bottom + ROW / 2, entry.label, Font.SMALL);
        x += span(entry) + GAP;
      }
      first = end;
    }
    return bottom;
  }

  /** Draws the entries across the figure, and returns the y below them. */
  public double draw(Svg svg, double top) {
    return draw(svg, 8, Svg.WIDTH - 8, top);
  }

  private static double span(Entry entry) {
    return entry.width + 6 + entry.label.width(Font.SMALL.size());
  }
}
