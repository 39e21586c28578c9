package io.entrain.simulation.internal.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodTest {
  // A forced van der Pol oscillator: nonlinear, and dependent on time.
  private static final Plain FORCED =
      new Plain(
          2, (t, y) -> new double[] {y[1], (1 - y[0] * y[0]) * y[1] - y[0] + Math.cos(3 * t)});
  private static final double[] START = {0.7, -0.4};

  @ParameterizedTest
  @CsvSource({"0, 5", "2, 2", "5, 2", "40, 2"})
  void theErrorFallsWithTheOrder(int stages, int order) {
    double[] exact = FORCED.byHipparchus(START, 1);
    double[] errors = new double[2];
    for (int halvings = 0; halvings < 2; halvings++) {
      int steps = 40 << halvings;
      Workspace work = atStart();
      for (int step = 0; step < steps; step++) {
        attempt(stages, work, (double) step / steps, 1.0 / steps);
        work.accept();
      }
      errors[halvings] = Math.hypot(work.state[0] - exact[0], work.state[1] - exact[1]);
    }

    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.35));
  }

  @Test
  void classicalRk4HasOrderFour() {
    double[] exact = FORCED.byHipparchus(START, 1);
    double[] coarse = START.clone();
    double[] fine = START.clone();
    new Rk4(FORCED).advance(coarse, 0, 0, 0.02, 50);
    new Rk4(FORCED).advance(fine, 0, 0, 0.01, 100);

    assertThat((coarse[0] - exact[0]) / (fine[0] - exact[0])).isCloseTo(16, within(1.0));
  }

  @Test
  void aStepOfDormandPrinceIsThatOfHipparchus() {
    DormandPrince54Integrator peer = new DormandPrince54Integrator(0.25, 0.25, 1, 1);
    peer.setInitialStepSize(0.25);
    Workspace work = atStart();
    attempt(0, work, 0, 0.25);

    assertThat(work.other).containsExactly(FORCED.by(peer, START, 0.25), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 5, 40})
  void theEstimateCoversTheErrorAndFallsWithItsOrder(int stages) {
    double[] estimates = new double[2];
    for (int halvings = 0; halvings < 2; halvings++) {
      double step = 0.02 / (1 << halvings);
      Workspace work = atStart();
      attempt(stages, work, 0, step);
      double[] exact = FORCED.byHipparchus(START, step);
      estimates[halvings] = Math.hypot(work.error[0], work.error[1]);
      assertThat(Math.hypot(work.other[0] - exact[0], work.other[1] - exact[1]))
          .isLessThan(1.5 * estimates[halvings]);
    }

    assertThat(Math.log(estimates[0] / estimates[1]) / Math.log(2))
        .isCloseTo(method(stages).errorOrder(), within(0.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 4.2, 30, 1e3, 2e6})
  void chebyshevDampsEveryStiffRealMode(double radius) {
    for (int i = 0; i <= 50; i++) {
      assertThat(new Chebyshev().amplification(-1 - (radius - 1) * i / 50, 0, 1, radius))
          .isLessThan(0.75);
    }
  }

  private static Workspace atStart() {
    Workspace work = new Workspace(START.clone());
    FORCED.derivative(0, work.state, work.slope);
    return work;
  }

  // No stages stand for Dormand–Prince.
  private static Method method(int stages) {
    return stages == 0 ? new DormandPrince() : new Chebyshev();
  }

  private static void attempt(int stages, Workspace work, double time, double step) {
    double radius = Chebyshev.REACH_PER_SQUARED_STAGE * (stages * stages - 1.5) / step;
    assertThat(method(stages).attempt(FORCED, work, time, step, radius))
        .isEqualTo(stages == 0 ? 6 : stages);
  }
}
