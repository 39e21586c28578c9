package io.entrain.internal.report.network;

import io.entrain.internal.report.svg.Box;
import io.entrain.internal.report.svg.Extent;
import io.entrain.internal.report.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places a small network so that distances on the page follow distances along links. The stress is
 * lowered one pair of nodes at a time, with shrinking steps, from a seeded start.
 */
final class StressLayout {
  private static final int ROUNDS = 60;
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
    StressLayout layout = new StressLayout(size);
    layout.relax(pairs(scene), new Random(seed));
    layout.turnToLandscape();
    double height = Math.min(600, 170 + 65 * Math.sqrt(size));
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
    List<Pair> pairs = new ArrayList<>();
    for (int start = 0; start < size; start++) {
      int[] hops = new int[size];
      Arrays.fill(hops, size);
      hops[start] = 0;
      for (boolean grew = true; grew; ) {
        grew = false;
        for (Scene.Tie tie : scene.ties()) {
          int near = Math.min(hops[tie.listener()], hops[tie.successor()]);
          if (Math.max(hops[tie.listener()], hops[tie.successor()]) > near + 1) {
            hops[hops[tie.listener()] == near ? tie.successor() : tie.listener()] = near + 1;
            grew = true;
          }
        }
      }
      // Nodes that no path joins are held a few links apart.
      for (int other = 0; other < start; other++) {
        pairs.add(
            new Pair(start, other, hops[other] < size ? hops[other] : 1 + Math.sqrt(size) / 2));
      }
    }
    return pairs;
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
