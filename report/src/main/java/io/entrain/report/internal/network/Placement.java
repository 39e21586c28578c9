package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the nodes of a scene go.
 *
 * @param spots one for each node of the scene
 * @param area where names may be written
 * @param backdrop what lies under the links, such as axes
 * @param bottom the y below all of it
 * @param note how the nodes were placed, as a sentence for the caption
 */
record Placement(List<Spot> spots, Box area, Svg backdrop, double bottom, String note) {
  /** The size of the names inside and beside nodes. */
  static final double NAME_SIZE = 11.5;

  /** How a node's name is written. */
  enum Naming {
    INSIDE,
    /** Next to the node, if there is room. */
    BESIDE,
    /** Not on top: the backdrop has it, or it is left to the tooltip. */
    NONE
  }

  /** A node's centre and size. */
  record Spot(double x, double y, double radius, Naming naming) {
    Box box() {
      return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    double distance(double otherX, double otherY) {
      return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
  }

  /** Returns the radius at which each of these nodes could hold its name. */
  static double radiusForNames(List<Scene.Node> nodes) {
    double widest = 0;
    for (Scene.Node node : nodes) {
      widest = Math.max(widest, Label.plain(Names.shown(node.name())).width(NAME_SIZE));
    }
    return Math.max(11.5, widest / 2 + 4.5);
  }

  /**
   * Returns spots at these points: large enough for the names if they are short and there is room.
   */
  static List<Spot> spots(Scene scene, double[] xs, double[] ys) {
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < i; j++) {
        closest =
            Math.min(
                closest, (xs[i] - xs[j]) * (xs[i] - xs[j]) + (ys[i] - ys[j]) * (ys[i] - ys[j]));
      }
    }
    double roomy = radiusForNames(scene.nodes());
    boolean inside = roomy <= 17 && Math.sqrt(closest) >= 2.4 * roomy;
    double small = xs.length <= 60 ? 5.5 : xs.length <= 200 ? 4 : 3;
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      double radius = inside ? roomy : scene.nodes().get(i).inCluster() ? small + 2.5 : small;
      spots.add(new Spot(xs[i], ys[i], radius, inside ? Naming.INSIDE : Naming.BESIDE));
    }
    return spots;
  }
}
