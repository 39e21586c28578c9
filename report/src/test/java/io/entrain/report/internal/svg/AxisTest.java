package io.entrain.report.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static final Label TITLE = Label.plain("t");

  @Test
  void ticksAreRoundAndShareTheirDecimals() {
    assertThat(labels(Axis.exact(-0.32, 0.61, 5, TITLE)))
        .containsExactly("−0.2", "0", "0.2", "0.4", "0.6");
    assertThat(labels(Axis.exact(0, 1.6, 4, TITLE))).containsExactly("0", "0.5", "1.0", "1.5");
    assertThat(labels(Axis.exact(0, 4e-7, 2, TITLE))).containsExactly("0", "2×10^−7", "4×10^−7");
    assertThat(labels(Axis.whole(1, 3, 10, TITLE))).containsExactly("1", "2", "3");
    assertThat(labels(Axis.logarithmic(2e-9, 3, 4, TITLE)))
        .containsExactly("10^−9", "10^−6", "10^−3", "10^0");
  }

  @Property(seed = "1", tries = 300)
  void anyRangeGetsAFewDistinctTicks(
      @ForAll long bits, @ForAll @IntRange(min = -20, max = 20) int spread) {
    double low = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    double high = low + Math.abs(low) * Math.pow(10, spread);
    Assume.that(Math.abs(low) < 1e299 && Math.abs(high) < 1e299);
    Axis axis = Axis.exact(low, high, 5, TITLE);
    assertThat(labels(axis)).hasSizeBetween(2, 9).doesNotHaveDuplicates();
    assertThat(axis.fraction(low)).isBetween(-1e-9, 1 + 1e-9);
    assertThat(axis.fraction(high)).isBetween(-1e-9, 1 + 1e-9);
  }

  private static List<String> labels(Axis axis) {
    return axis.ticks().stream().map(tick -> tick.label().text()).toList();
  }
}
