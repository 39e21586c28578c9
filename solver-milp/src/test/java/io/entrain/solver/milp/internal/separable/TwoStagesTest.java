package io.entrain.solver.milp.internal.separable;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the two stages must find the optimum alone, or one would hide the other's faults. */
class TwoStagesTest {
  private static final Deadline NONE = Deadline.after(Optional.empty());
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  // Their slopes are −2, then 1 from 1 to 4, then 4; 2 from 0.5 up to the ceiling; and 3.
  private static final List<LowerHull> HULLS =
      List.of(
          hull(new double[] {0, 1, 4}, UNLIMITED, -2, 1, 4),
          hull(new double[] {0.5}, 2, 2),
          hull(new double[] {0}, UNLIMITED, 3));

  @ParameterizedTest
  @CsvSource({
    "0, Infinity, 1, 0.5, 0, 0",
    "3, Infinity, 2.5, 0.5, 0, 1",
    "7, 7, 4, 2, 1, 3",
    "0, 1.25, 0.75, 0.5, 0, -2"
  })
  void bothFindTheOptimum(
      double least, double most, double first, double second, double third, double lambda) {
    try (HullProgram program = new HullProgram(HULLS, 7)) {
      assertThat(program.solve(List.of(LinearRow.total(new int[] {0, 1, 2}, least, most)), 0, NONE))
          .isEqualTo(Ending.SOLVED);
      assertThat(program.values()).containsExactly(first, second, third);
    }
    for (double[] rough : new double[][] {{0, 0, 0}, {9, 9, 9}, {0, 2, 9}}) {
      FinalPivots pivots = new FinalPivots(HULLS, least, most, rough);
      assertThat(pivots.finish(NONE)).isEqualTo(Ending.SOLVED);
      assertThat(pivots.values()).containsExactly(first, second, third);
      assertThat(pivots.lambda()).isEqualTo(lambda);
    }
  }

  private static LowerHull hull(double[] corners, double high, double... slopes) {
    return LowerHull.of(KnownCurve.straight(corners, high, least -> 0, slopes), Map.of());
  }
}
