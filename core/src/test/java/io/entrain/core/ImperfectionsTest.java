package io.entrain.core;

import static io.entrain.core.Imperfections.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.testing.Fixtures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImperfectionsTest {
  private static final NodeModel MODEL =
      new NodeModel(
          "test",
          "",
          Map.of("x", "a - b * x"),
          Map.of("a", 10.0, "b", 1.0),
          List.of("x"),
          Map.of(),
          Map.of());
  private static final Imperfections ALL =
      NONE.withNodeParameter("a", Map.of("p", 11.0))
          .withSpread("a", 0.25)
          .withRelativeSpread("b", 0.01)
          .withNoise(0.5)
          .withNoise("x", 3)
          .withSpeed(8);

  @Test
  void scalesEverySize() {
    assertThat(ALL.scaled(2, MODEL))
        .isEqualTo(
            NONE.withNodeParameter("a", Map.of("p", 12.0))
                .withSpread("a", 0.5)
                .withRelativeSpread("b", 0.02)
                .withNoise(1)
                .withNoise("x", 6)
                .withSpeed(4));
    assertThat(NONE.withDelay(3).scaled(0.5, MODEL).delay()).isEqualTo(1.5);
    assertThat(ALL.scaled(0, MODEL).isNone()).isTrue();
  }

  @Test
  void describesWhatIsNotZero() {
    assertThat(ALL.describe())
        .containsExactly(
            "a set for 1 node",
            "a spread by 0.25",
            "b spread by 1%",
            "noise 3 on x",
            "noise 0.5 on all but x",
            "delays at speed 8");
    assertThat(NONE.withSpread("a", 0).withNoise("x", 0).withDelay(0).describe()).isEmpty();
  }

  @Test
  void namesWhatIsWrong() {
    CoupledSystem system = CoupledSystem.of(Fixtures.network("p>q"), MODEL, 1);

    assertThatThrownBy(() -> NONE.withSpread("a", -1)).hasMessageContaining("of a must be");
    assertThatThrownBy(() -> ALL.withDelay(1)).hasMessageContaining("not both");
    assertThatThrownBy(() -> system.withImperfections(NONE.withSpread("c", 1)))
        .hasMessageContaining("'c'");
    assertThatThrownBy(() -> system.withImperfections(NONE.withNoise("y", 1)))
        .hasMessageContaining("'y'");
    assertThatThrownBy(
            () -> system.withImperfections(NONE.withNodeParameter("a", Map.of("r", 1.0))))
        .hasMessageContaining("'r'");
  }
}
