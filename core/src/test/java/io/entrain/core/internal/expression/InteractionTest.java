package io.entrain.core.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.NodeModel;
import io.entrain.core.testing.Models;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteractionTest {
  private static final NodeModel PLAIN = Models.of("y:x", "x = y", "y = -x");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(x_j - x)                          | true
          tanh(x_j) - tanh(x)                   | true
          y * (x_j - x)^3 / (1 + x^2)           | true
          sin(x_j - x - 0.3) + sin(0.3)         | true
          sin(x_j) * cos(x) - cos(x_j) * sin(x) | true
          sin(x_j - x - 0.3)                    | false
          (2 - x) * sigmoid(x_j)                | false
          y_j - x                               | false
          x_j - x + 1e-300                      | false
          """)
  void knowsWhetherItVanishesBetweenEqualStates(String term, boolean vanishes) {
    assertThat(
            Interaction.of(PLAIN.withInteraction(Map.of("y", term))).vanishesBetweenEqualStates())
        .isEqualTo(vanishes);
  }

  @Test
  void isDifferentiatedByEitherEnd() {
    Interaction g = Interaction.of(PLAIN.withInteraction(Map.of("y", "x^2 * y_j")));
    double[] both = {2, 3, 5, 7};
    assertThat(g.components().get(0)).isEqualTo(Expr.ZERO);
    assertThat(g.byOwn(1, 0).evaluate(both, 0)).isEqualTo(28);
    assertThat(g.bySuccessor(1, 1).evaluate(both, 0)).isEqualTo(4);
    assertThat(g.sent()).containsExactly(1);
    assertThat(Interaction.of(PLAIN).components().get(0).evaluate(both, 0)).isEqualTo(7 - 3);
  }

  @Test
  void replacesTheCouplingAndLeavesTheAngles() {
    NodeModel model = PLAIN.withAngles(List.of("x")).withInteraction(Map.of("x", "sin(x_j - x)"));
    assertThat(model.diffusive()).isFalse();
    assertThat(model.couples(0, 1)).isFalse();
    assertThat(model.describeCoupling()).isEqualTo("coupled through sin(x_j - x)");
    NodeModel back = model.withCoupling(List.of("y:x"));
    assertThat(back.angles()).containsExactly("x");
    assertThat(back.withAngles(List.of())).isEqualTo(PLAIN);
  }

  @Test
  void namesWhatItDoesNotKnow() {
    assertThatThrownBy(() -> PLAIN.withInteraction(Map.of("z", "x_j")))
        .hasMessageContaining("no variable 'z'");
    assertThatThrownBy(() -> PLAIN.withInteraction(Map.of("x", "z_j")))
        .hasMessageContaining("interaction of x, character 1");
    assertThatThrownBy(() -> PLAIN.withInteraction(Map.of("x", "x_j(t - 1)")))
        .hasMessageContaining("write x_j alone");
    assertThatThrownBy(() -> PLAIN.withAngles(List.of("z")))
        .hasMessageContaining("no variable 'z'");
    assertThatThrownBy(() -> Models.of("x", "x = 1", "x_j = 1").withInteraction(Map.of("x", "x_j")))
        .hasMessageContaining("choose another name");
  }
}
