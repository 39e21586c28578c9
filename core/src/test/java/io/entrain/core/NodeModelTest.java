package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeModelTest {
  private static final NodeModel MODEL = model("x", "a", 1);

  private static NodeModel model(String variable, String parameter, double value) {
    return new NodeModel(
        "m",
        "",
        Map.of(variable, "1"),
        Map.of(parameter, value),
        List.of(variable),
        Map.of(),
        Map.of());
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesBadNames() {
    assertRefused(() -> model("x 1", "a", 1), "'x 1' cannot be a name");
    assertRefused(() -> model("x", "t", 1), "'t' is the time");
    assertRefused(() -> model("x", "x", 1), "both a variable and a parameter");
  }

  @Test
  void withersNameWhatTheModelHas() {
    assertRefused(() -> MODEL.withParameter("b", 1), "no parameter 'b'; it has a");
    assertRefused(() -> MODEL.withBounds("y", new Interval(0, 1)), "no variable 'y'; it has x");
    assertRefused(() -> MODEL.withCoupling(List.of("x:y")), "no variable 'y'; it has x");
  }

  @Test
  void refusesNumbersThatAreNotFinite() {
    assertRefused(() -> MODEL.withParameter("a", Double.NaN), "finite number, not NaN");
    assertRefused(
        () -> MODEL.withBounds("x", new Interval(0, Double.POSITIVE_INFINITY)), "must be finite");
  }

  @Test
  void refusesMalformedCouplings() {
    assertRefused(() -> MODEL.withCoupling(List.of()), "the coupling is empty");
    assertRefused(() -> MODEL.withCoupling(List.of("x", "x:x")), "twice");
    assertRefused(() -> MODEL.withCoupling(List.of("x:x:x")), "must be a variable, or y:x");
  }

  @Test
  void refusesTooManyVariables() {
    String[] equations =
        IntStream.range(0, 65).mapToObj(i -> "x" + i + " = 1").toArray(String[]::new);
    assertRefused(() -> Models.of("x0", equations), "1 to 64 equations");
  }

  @Test
  void aCrossCouplingEntersTheEquationOfItsSecondVariable() {
    NodeModel model = Models.of("y:x", "x = 0", "y = 0");
    assertThat(model.couples(0, 1)).isTrue();
    assertThat(model.couples(1, 0)).isFalse();
  }

  @Test
  void theOrderOfEquationsCountsForEquality() {
    assertThat(Models.of("x", "x = y", "y = x"))
        .isEqualTo(Models.of("x", "x = y", "y = x"))
        .isNotEqualTo(Models.of("x", "y = x", "x = y"));
  }
}
