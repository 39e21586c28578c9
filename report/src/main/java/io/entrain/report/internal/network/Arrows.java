package io.entrain.report.internal.network;

import io.entrain.core.Direction;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Svg;
import java.util.BitSet;
import java.util.List;

/** Draws links as arrows, bent where a straight one would hit a node or its opposite. */
final class Arrows {
  private static final double[] BENDS = {0, 14, -14, 26, -26, 40, -40, 58, -58, 80, -80};
  private static final int MOST_ROUTED = 150;
  private static final int CROWD = 40;

  private final Scene scene;
  private final List<Placement.Spot> spots;
  private final Direction direction;
  private final int clusters;
  private final BitSet present = new BitSet();
  private final int[] degrees;
  private final double weight;

  Arrows(Scene scene, Placement placement, Direction direction, int clusters) {
    this.scene = scene;
    this.spots = placement.spots();
    this.direction = direction;
    this.clusters = clusters;
    degrees = new int[spots.size()];
    int strong = 0;
    for (Scene.Tie tie : scene.ties()) {
      present.set(tie.listener() * spots.size() + tie.successor());
      degrees[tie.listener()]++;
      degrees[tie.successor()]++;
      strong += tie.kind() == Scene.Kind.OTHER ? 0 : 1;
    }
    // Lines as wide as those between roomy nodes would bury small ones.
    double heaviest =
        spots.get(0).naming() == Placement.Naming.INSIDE ? 1 : scene.whole() ? 0.9 : 0.72;
    weight =
        Math.max(0.3, Math.min(heaviest, Math.sqrt(CROWD / (double) Math.max(1, strong)) + 0.08));
  }

  /** Returns the pen of a kind of link, at a weight from 0 to 1. */
  Pen pen(Scene.Kind kind, double share) {
    return switch (kind) {
      case OTHER -> Pen.solid(Ink.FAINT, share);
      case KEPT -> Pen.solid(weight < 0.7 && !scene.whole() ? Ink.FAINT : Ink.TEXT, 1.2 * share);
      case REMOVED -> new Pen(Ink.RED, 1.9 * share, share < 0.7 ? "4 2.5" : "6 3.5");
      case ADDED -> Pen.solid(Ink.GREEN, 2.6 * share);
    };
  }

  /** Returns a drawing of the links of one kind. */
  Svg layer(Scene.Kind kind) {
    Svg svg = new Svg();
    Pen pen = pen(kind, kind == Scene.Kind.OTHER ? Math.max(0.7, weight) : weight);
    svg.group("class", "links " + Text.word(kind));
    for (Scene.Tie tie : scene.ties()) {
      if (tie.kind() == kind) {
        boolean listens = direction == Direction.LISTENS;
        draw(
            svg,
            listens ? tie.listener() : tie.successor(),
            listens ? tie.successor() : tie.listener(),
            pen);
      }
    }
    svg.endGroup();
    return svg;
  }

  private void draw(Svg svg, int source, int target, Pen pen) {
    Placement.Spot from = spots.get(source);
    Placement.Spot to = spots.get(target);
    double length = from.distance(to.x(), to.y());
    if (length < 1) {
      return;
    }
    Curve curve = route(source, target, length);
    double head = Math.min(5.5 + 2.4 * pen.width(), 0.5 * length);
    double start = curve.leaving(rim(source, curve.controlX - from.x(), curve.controlY - from.y()));
    double end =
        curve.arriving(rim(target, curve.controlX - to.x(), curve.controlY - to.y()) + 1.5);
    // At a busy node the heads would merge, so they go part of the way along instead.
    boolean busy =
        !scene.whole() && length > 80 && (degrees[target] > 14 || spots.get(target).radius() < 4);
    double tip = !busy ? end : degrees[target] > degrees[source] ? 0.3 : 0.8;
    double neck = Math.max(0, tip - 0.75 * head / length);
    double dx = curve.x(tip) - curve.x(neck);
    double dy = curve.y(tip) - curve.y(neck);
    double norm = Math.sqrt(dx * dx + dy * dy);
    if (start >= end || norm == 0) {
      return;
    }
    svg.group("data-ends", source + " " + target);
    svg.stroke(curve.between(start, busy ? end : Math.max(start, neck)), pen);
    svg.fill(
        new Outline().arrowhead(curve.x(tip), curve.y(tip), dx / norm, dy / norm, head),
        pen.ink().colour());
    svg.endGroup();
  }

  private double rim(int node, double towardsX, double towardsY) {
    return spots.get(node).radius()
        * Symbols.of(scene.nodes().get(node), clusters).shape().edge(towardsX, towardsY);
  }

  private Curve route(int source, int target, double length) {
    boolean opposed =
        present.get(source * spots.size() + target) && present.get(target * spots.size() + source);
    // In a neighbourhood only cluster nodes are avoided: a link that passes another cannot be its.
    int obstacles = scene.whole() || spots.size() <= CROWD ? spots.size() : scene.clusterNodes();
    Curve best =
        Curve.of(
            spots.get(source), spots.get(target), opposed ? Math.min(BENDS[1], length / 5) : 0);
    if (obstacles > MOST_ROUTED || (!scene.whole() && scene.ties().size() > 3 * MOST_ROUTED)) {
      return best;
    }
    double least = Double.POSITIVE_INFINITY;
    for (double bend : BENDS) {
      // Opposite links each bend to their own left, and so apart.
      if ((opposed && bend <= 0) || Math.abs(bend) > 0.4 * length || Math.abs(bend) / 12 >= least) {
        continue;
      }
      Curve curve = Curve.of(spots.get(source), spots.get(target), bend);
      double penalty = Math.abs(bend) / 12;
      for (int node = 0; node < obstacles; node++) {
        Placement.Spot spot = spots.get(node);
        if (node != source && node != target) {
          penalty += Math.max(0, 1.25 * spot.radius() + 5 - curve.distance(spot));
        }
      }
      if (penalty < least) {
        least = penalty;
        best = curve;
      }
    }
    return best;
  }

  /** A parabola from one node's centre to another's, with a parameter from 0 to 1. */
  private record Curve(Placement.Spot from, Placement.Spot to, double controlX, double controlY) {
    static Curve of(Placement.Spot from, Placement.Spot to, double bend) {
      double sideways = bend / from.distance(to.x(), to.y());
      return new Curve(
          from,
          to,
          (from.x() + to.x()) / 2 + sideways * (to.y() - from.y()),
          (from.y() + to.y()) / 2 - sideways * (to.x() - from.x()));
    }

    double x(double at) {
      return blossom(from.x(), controlX, to.x(), at, at);
    }

    double y(double at) {
      return blossom(from.y(), controlY, to.y(), at, at);
    }

    double leaving(double distance) {
      return distance / (2 * from.distance(controlX, controlY));
    }

    double arriving(double distance) {
      return 1 - distance / (2 * to.distance(controlX, controlY));
    }

    // The curve is shallow, so the nearest point is about abreast of the spot along the chord.
    double distance(Placement.Spot spot) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double at = ((spot.x() - from.x()) * dx + (spot.y() - from.y()) * dy) / (dx * dx + dy * dy);
      return at <= 0 || at >= 1 ? Double.POSITIVE_INFINITY : spot.distance(x(at), y(at));
    }

    Outline between(double start, double end) {
      return new Outline()
          .move(x(start), y(start))
          .bend(
              blossom(from.x(), controlX, to.x(), start, end),
              blossom(from.y(), controlY, to.y(), start, end),
              x(end),
              y(end));
    }

    private static double blossom(double first, double control, double last, double s, double t) {
      return (1 - s) * (1 - t) * first + ((1 - s) * t + s * (1 - t)) * control + s * t * last;
    }
  }
}
