package io.entrain.report.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolylineTest {
  private static final Box BOX = new Box(0, 0, 100, 100);

  @Test
  void isCutAtTheFrameAndBrokenAtAGap() {
    assertThat(traced(0, 50, 10, 150, 20, 50)).isEqualTo("M0 50L5 100M15 100L20 50");
    assertThat(traced(0, -100, 30, 200)).isEqualTo("M10 0L20 100");
    assertThat(traced(0, 1, 1, 2, 2, Double.NaN, 3, 4, 4, 5)).isEqualTo("M0 1L1 2M3 4L4 5");
    assertThat(traced(0, 0, 1, 1, 2, 2, 3, 3, 4, 0)).isEqualTo("M0 0L3 3L4 0");
  }

  @Property(seed = "1", tries = 50)
  void staysWithinItsToleranceOfEveryPoint(@ForAll long seed) {
    Random random = new Random(seed);
    double pace = 0.02 + random.nextDouble() / 4;
    double[] points = new double[202];
    for (int x = 0; x <= 100; x++) {
      points[2 * x] = x;
      points[2 * x + 1] = 50 + 10 * Math.sin(pace * x) + random.nextDouble() / 10;
    }
    double[] kept =
        Arrays.stream(traced(points).substring(1).split("[L ]", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(kept.length).isLessThan(points.length);
    for (int x = 0, at = 0; x <= 100; x++) {
      at += kept[at + 2] < x ? 2 : 0;
      double y =
          kept[at + 1] + (kept[at + 3] - kept[at + 1]) * (x - kept[at]) / (kept[at + 2] - kept[at]);
      assertThat(y).isCloseTo(points[2 * x + 1], within(0.2 + 0.051));
    }
  }

  private static String traced(double... points) {
    Polyline line = new Polyline(BOX, 0.2);
    for (int i = 0; i < points.length; i += 2) {
      line.add(points[i], points[i + 1]);
    }
    return line.finish().data().toString();
  }
}
