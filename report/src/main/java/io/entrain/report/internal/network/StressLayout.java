package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places a small network so that distances on the page follow distances along links. The stress is
 * lowered one pair of nodes at a time, with shrinking steps, from seeded starts, of which the one
 * with the fewest crossings wins.
 */
final class StressLayout {
  private static final int ROUNDS = 30;
  private static final int MOST_STARTS = 12;
  private static final int PAIRS_IN_ALL = 4_000;
  private static final double MARGIN = 44;
  private static final double CLEARANCE = 44;

  private final double[] xs;
  private final double[] ys;

  private StressLayout(int size) {
    xs = new double[size];
    ys = new double[size];
  }

  static Placement place(Scene scene, long seed) {
    int size = scene.nodes().size();
    List<Pair> pairs = pairs(scene);
    Random random = new Random(seed);
    StressLayout layout = new StressLayout(size);
    double fewest = Double.POSITIVE_INFINITY;
    for (int start = 0;
        start < Math.max(1, Math.min(MOST_STARTS, PAIRS_IN_ALL / (1 + pairs.size())));
        start++) {
      StressLayout trial = new StressLayout(size);
      trial.relax(pairs, random);
      double crossings = trial.crossings(scene);
      if (crossings < fewest) {
        fewest = crossings;
        layout = trial;
      }
    }
    layout.turnToLandscape();
    double height = Math.min(620, 130 + 65 * Math.sqrt(size));
    double width = Math.min(Svg.WIDTH - 2 * MARGIN, 1.6 * height);
    Box box = new Box((Svg.WIDTH - width) / 2, 26, width, height - 52);
    stretch(layout.xs, box.left(), box.width());
    stretch(layout.ys, box.top(), box.height());
    layout.separate(box);
    return new Placement(
        Placement.spots(scene, layout.xs, layout.ys),
        new Box(2, 2, Svg.WIDTH - 4, height - 4),
        new Svg(),
        height,
        "The layout is computed from seed " + seed + ".");
  }

  private record Pair(int first, int second, double distance) {}

  private static List<Pair> pairs(Scene scene) {
    int size = scene.nodes().size();
    int[] degrees = new int[size];
    for (Scene.Tie tie : scene.ties()) {
      degrees[tie.listener()]++;
      degrees[tie.successor()]++;
    }
    List<Pair> pairs = new ArrayList<>();
    for (int start = 0; start < size; start++) {
      double[] distances = distances(scene, start, degrees);
      // Nodes that no path joins are held a few links apart.
      for (int other = 0; other < start; other++) {
        pairs.add(
            new Pair(
                start,
                other,
                Double.isFinite(distances[other]) ? distances[other] : 1 + Math.sqrt(size) / 2));
      }
    }
    return pairs;
  }

  // Links of the cluster, and links between busy nodes, count as longer, which gives them room.
  private static double[] distances(Scene scene, int start, int[] degrees) {
    double[] distances = new double[degrees.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[start] = 0;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Scene.Tie tie : scene.ties()) {
        int one = tie.listener();
        int other = tie.successor();
        double through =
            Math.min(distances[one], distances[other])
                + Math.sqrt(Math.min(degrees[one], degrees[other]))
                    * (tie.fate() == LinkFate.OTHER ? 1 : 1.35);
        int farther = distances[one] > distances[other] ? one : other;
        if (through < distances[farther]) {
          distances[farther] = through;
          grew = true;
        }
      }
    }
    return distances;
  }

  // Crossings of the links that the plan is about count for more.
  private double crossings(Scene scene) {
    double total = 0;
    for (int i = 0; i < scene.ties().size(); i++) {
      Scene.Tie one = scene.ties().get(i);
      for (int j = 0; j < i; j++) {
        Scene.Tie other = scene.ties().get(j);
        if (separates(one, other) && separates(other, one)) {
          total +=
              (one.fate() == LinkFate.OTHER ? 1 : 2) * (other.fate() == LinkFate.OTHER ? 1 : 2);
        }
      }
    }
    return total;
  }

  private boolean separates(Scene.Tie line, Scene.Tie ends) {
    return side(line, ends.listener()) * side(line, ends.successor()) < 0;
  }

  private double side(Scene.Tie line, int node) {
    int from = line.listener();
    int to = line.successor();
    return (xs[to] - xs[from]) * (ys[node] - ys[from])
        - (ys[to] - ys[from]) * (xs[node] - xs[from]);
  }

  private void relax(List<Pair> pairs, Random random) {
    for (int i = 0; i < xs.length; i++) {
      xs[i] = random.nextDouble();
      ys[i] = random.nextDouble();
    }
    double longest = 1;
    for (Pair pair : pairs) {
      longest = Math.max(longest, pair.distance);
    }
    for (int round = 0; round < ROUNDS; round++) {
      double step =
          longest * longest * StrictMath.pow(0.03 / (longest * longest), round / (ROUNDS - 1.0));
      Collections.shuffle(pairs, random);
      for (Pair pair : pairs) {
        pull(
            pair.first,
            pair.second,
            pair.distance,
            Math.min(1, step / (pair.distance * pair.distance)));
      }
    }
  }

  private void pull(int first, int second, double distance, double share) {
    double dx = xs[first] - xs[second] + 1e-9;
    double dy = ys[first] - ys[second];
    double move = share * (1 - distance / Math.sqrt(dx * dx + dy * dy)) / 2;
    xs[first] -= move * dx;
    ys[first] -= move * dy;
    xs[second] += move * dx;
    ys[second] += move * dy;
  }

  private void turnToLandscape() {
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < xs.length; i++) {
      meanX += xs[i] / xs.length;
      meanY += ys[i] / xs.length;
    }
    double wider = 0;
    double skew = 0;
    for (int i = 0; i < xs.length; i++) {
      wider += (xs[i] - meanX) * (xs[i] - meanX) - (ys[i] - meanY) * (ys[i] - meanY);
      skew += 2 * (xs[i] - meanX) * (ys[i] - meanY);
    }
    double angle = StrictMath.atan2(skew, wider) / 2;
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i] * StrictMath.cos(angle) + ys[i] * StrictMath.sin(angle);
      ys[i] = ys[i] * StrictMath.cos(angle) - xs[i] * StrictMath.sin(angle);
      xs[i] = x;
    }
  }

  private static void stretch(double[] values, double start, double length) {
    Extent extent = Extent.of(values);
    // A chain lies straight; stretching its rounding errors would fold it.
    double scale = length / Math.max(1, extent.span());
    for (int i = 0; i < values.length; i++) {
      values[i] = start + length / 2 + (values[i] - extent.middle()) * scale;
    }
  }

  private void separate(Box box) {
    for (int round = 0; round < 20; round++) {
      for (int i = 0; i < xs.length; i++) {
        for (int j = 0; j < i; j++) {
          double dx = xs[i] - xs[j];
          double dy = ys[i] - ys[j];
          if (dx * dx + dy * dy < CLEARANCE * CLEARANCE) {
            pull(i, j, CLEARANCE, 1);
          }
        }
      }
      for (int i = 0; i < xs.length; i++) {
        xs[i] = Math.max(box.left(), Math.min(box.right(), xs[i]));
        ys[i] = Math.max(box.top(), Math.min(box.bottom(), ys[i]));
      }
    }
  }
}
