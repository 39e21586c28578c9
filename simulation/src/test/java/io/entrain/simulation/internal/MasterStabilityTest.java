package io.entrain.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.simulation.MasterStability;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class MasterStabilityTest {
  @Test
  void aDecayingNodeGivesMinusOneLessQ() {
    MasterStability result = search(Models.of("x", "x = -x"), -2, 4, 5);

    for (MasterStability.Point point : result.points()) {
      assertThat(point.exponent()).isCloseTo(-1 - point.q(), within(1e-4));
    }
    assertZeros(result, 0.01, -1);
  }

  @Test
  void aPartlyCoupledLinearNodeGivesItsLeadingEigenvalue() {
    for (MasterStability.Point point :
        search(Models.of("x", "x = y", "y = -x"), 0, 30, 7).points()) {
      double q = point.q();
      double leading = -q / 2 + Math.sqrt(Math.max(0, q * q / 4 - 1));
      assertThat(point.exponent()).isCloseTo(leading, within(1e-4));
    }
  }

  @Test
  void startsFromSprottsLyapunovExponents() {
    assertThat(search(Models.lorenz("x", 8.0 / 3), 0, 0, 1).points().get(0).exponent())
        .isCloseTo(0.9056, within(0.01));
    assertThat(search(Models.rossler("x", 5.7), 0, 0, 1).points().get(0).exponent())
        .isCloseTo(0.0714, within(0.005));
  }

  @Test
  void findsTheZerosForTheSystemsOfHuangAndOthers() {
    MasterStability rossler = search(Models.rossler("x", 9), 0, 6, 16);

    assertThat(rossler.zeros()).hasSize(2);
    assertThat(rossler.zeros().get(0)).isCloseTo(0.18, withinPercentage(12));
    assertThat(rossler.zeros().get(1)).isCloseTo(4.62, withinPercentage(3));
    assertZeros(search(Models.lorenz("x", 2), 0, 30, 16), 3, 7.29);
    assertZeros(search(Models.lorenz("y:x", 2), 0, 30, 16), 3, 4.12, 22.45);
  }

  @Test
  void chuasZeroLiesFarBelowItsThresholdOnAnyNumberOfThreads() {
    Interval range = MasterStabilitySearch.defaultRange(Models.CHUA, OptionalDouble.of(4.5137));
    MasterStability result = search(Models.CHUA, range.low(), range.high(), 20);

    assertThat(range.contains(4.5137)).isTrue();
    assertZeros(result, 3, 0.73);
    assertThat(
            MasterStabilitySearch.search(
                Models.CHUA,
                0,
                range.high(),
                20,
                Cases.DEFAULTS.withThreads(1),
                SimulationObserver.NONE))
        .isEqualTo(result);
  }

  @Test
  void theNeutralDirectionOfALimitCycleIsNoZero() {
    NodeModel vanDerPol = Models.of("x,y", "x = y", "y = (1 - x^2) * y - x");

    assertThat(search(vanDerPol, 0, 2, 5).zeros()).isEmpty();
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertThatThrownBy(() -> search(Models.of("x", "x = 1 + x^2"), 0, 1, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("diverges");
    assertThatThrownBy(() -> search(Models.CHUA, 2, 1, 3)).hasMessageContaining("the range of q");
    assertThatThrownBy(() -> search(Models.CHUA, 0, 1e9, 3)).hasMessageContaining("the range of q");
    assertThatThrownBy(() -> search(Models.CHUA, 0, 1, 1)).hasMessageContaining("points");
  }

  private static MasterStability search(NodeModel model, double from, double to, int points) {
    return MasterStabilitySearch.search(
        model, from, to, points, Cases.DEFAULTS.withThreads(2), SimulationObserver.NONE);
  }

  private static void assertZeros(MasterStability result, double percent, double... expected) {
    assertThat(result.zeros()).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(result.zeros().get(i)).isCloseTo(expected[i], withinPercentage(percent));
    }
  }
}
