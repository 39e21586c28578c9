package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a few words on each of some links, where they cover neither a node nor each other. */
final class LinkLabels {
  private static final double[] PLACES = {0.5, 0.6, 0.4, 0.68, 0.32, 0.75, 0.25};
  private static final double SIZE = 11.5;

  private final List<Box> taken = new ArrayList<>();
  private final List<Curve> curves;

  /** Takes the nodes and the links that a label should keep clear of. */
  LinkLabels(List<Placement.Spot> spots, List<Curve> curves) {
    this.curves = curves;
    spots.forEach(spot -> taken.add(spot.box()));
  }

  /** Returns whether there was room, without which nothing is written. */
  boolean write(Svg svg, Curve curve, String text, Ink ink) {
    Label label = Label.plain(text);
    Box best = null;
    long least = Long.MAX_VALUE;
    for (double at : PLACES) {
      Box box = curve.around(at, label.width(SIZE) + 4, SIZE + 3);
      long crossed =
          curves.stream()
              .filter(
                  other ->
                      !other.equals(curve)
                          && crosses(other, curve.around(at, box.width() + 20, box.height() + 12)))
              .count();
      if (crossed < least && taken.stream().noneMatch(box::overlaps)) {
        least = crossed;
        best = box;
      }
    }
    if (best != null) {
      taken.add(best);
      svg.fill(best, Ink.PAPER.colour());
      svg.text(best.centreX(), best.centreY(), label, new Font(SIZE, ink, Font.Anchor.MIDDLE));
    }
    return best != null;
  }

  private static boolean crosses(Curve curve, Box box) {
    return IntStream.range(0, 60).anyMatch(i -> box.contains(curve.x(i / 60.0), curve.y(i / 60.0)));
  }
}
