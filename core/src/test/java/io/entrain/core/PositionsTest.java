package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Positions.Geometry;
import io.entrain.core.testing.Fixtures;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PositionsTest {
  private static final double EARTH_KM = 6371.0088;

  @Property(seed = "1", tries = 300)
  void theGreatCircleIsTheAngleBetweenUnitVectors(
      @ForAll @IntRange(min = -90, max = 90) int fromLatitude,
      @ForAll @IntRange(min = -180, max = 180) int fromLongitude,
      @ForAll @IntRange(min = -90, max = 90) int toLatitude,
      @ForAll @IntRange(min = -180, max = 180) int toLongitude) {
    Positions globe =
        new Positions(
            Geometry.GLOBE, new double[] {fromLatitude, fromLongitude, toLatitude, toLongitude});
    double[] from = unit(fromLatitude, fromLongitude);
    double[] to = unit(toLatitude, toLongitude);
    double cosine = from[0] * to[0] + from[1] * to[1] + from[2] * to[2];
    assertThat(globe.distance(0, 1))
        .isCloseTo(EARTH_KM * Math.acos(Math.max(-1, Math.min(1, cosine))), within(1e-3));
  }

  @Example
  void measuresInThePlaneAndInSpace() {
    assertThat(new Positions(Geometry.PLANE, new double[] {1, 1, 4, 5}).distance(0, 1))
        .isEqualTo(5);
    assertThat(new Positions(Geometry.SPACE, new double[] {0, 0, 0, 2, 3, 6}).distance(1, 0))
        .isEqualTo(7);
  }

  @Example
  void aNodeMayHaveNoPositionAndTheArrayIsNotShared() {
    double[] coordinates = {0, 0, 1, Double.NaN};
    Positions positions = new Positions(Geometry.PLANE, coordinates);
    coordinates[3] = 1;
    assertThat(List.of(positions.has(0), positions.has(1))).containsExactly(true, false);
    assertThat(positions.distance(0, 1)).isNaN();
    assertThatThrownBy(() -> Fixtures.network("a>b c").withPositions(positions))
        .hasMessage("2 positions for 3 nodes");
  }

  private static double[] unit(int latitude, int longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }
}
