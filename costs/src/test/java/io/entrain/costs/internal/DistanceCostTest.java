package io.entrain.costs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.CostModel;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import io.entrain.core.contract.CostModelContract;
import io.entrain.core.testing.Fixtures;
import net.jqwik.api.Example;

class DistanceCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new DistanceCost();
  }

  @Example
  void matchesClosedForms() {
    assertThat(length("distance:scale=2", Positions.Geometry.SPACE, 0, 0, 0, 1, 2, 2)).isEqualTo(6);
    assertThat(length("distance", Positions.Geometry.GLOBE, 90, 0, 0, 123))
        .as("pole to equator, km")
        .isCloseTo(10_007.6, within(0.1));
  }

  @Example
  void aMissingPositionNamesItsNode() {
    assertThatThrownBy(
            () -> length("distance", Positions.Geometry.PLANE, 0, 0, Double.NaN, Double.NaN))
        .hasMessageContaining("'b' has no position");
  }

  private double length(String options, Positions.Geometry geometry, double... coordinates) {
    return costModel()
        .costs(
            Fixtures.network("a b").withPositions(new Positions(geometry, coordinates)),
            Options.parse(options))
        .add(0, 1);
  }
}
