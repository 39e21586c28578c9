package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.Shape;
import java.util.List;

/** The mark of each role that a node can have. */
final class Symbols {
  static final Mark SUCCESSOR = new Mark(Shape.SQUARE, Ink.SAND, Ink.ORANGE);
  static final Mark OTHER = new Mark(Shape.CIRCLE, Ink.PAPER, Ink.MUTED);
  static final List<Mark> CLUSTERS =
      List.of(
          new Mark(Shape.CIRCLE, Ink.BLUE, Ink.BLUE),
          new Mark(Shape.DIAMOND, Ink.PURPLE, Ink.PURPLE),
          new Mark(Shape.HEXAGON, Ink.MUTED, Ink.MUTED),
          new Mark(Shape.TRIANGLE, Ink.TEXT, Ink.TEXT));

  private Symbols() {}

  static Mark of(Scene.Node node, int clusters) {
    return node.inCluster()
        ? cluster(node.cluster(), clusters)
        : node.successor() ? SUCCESSOR : OTHER;
  }

  /** Returns a cluster's mark. Where there are more clusters than marks, all share the first. */
  static Mark cluster(int index, int clusters) {
    return CLUSTERS.get(clusters <= CLUSTERS.size() ? index : 0);
  }
}
