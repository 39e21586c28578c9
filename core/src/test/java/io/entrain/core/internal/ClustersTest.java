package io.entrain.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import java.text.Normalizer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClustersTest {
  @ParameterizedTest
  @ValueSource(ints = {6, 1000})
  void eachNodeKnowsItsClusterInANetworkOfAnySize(int size) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, size).forEach(node -> builder.node("" + node));
    IntUnaryOperator owners =
        Clusters.owners(builder.build(), List.of(new int[] {1, 4}, new int[] {0, 3}));
    assertThat(IntStream.range(0, 6).map(owners)).containsExactly(1, 0, -1, 1, 0, -1);
  }

  @Test
  void twoSpellingsOfAnAccentAreOneNode() {
    Network network = Network.builder(Direction.LISTENS).link("é", "b").build();
    String apart = Normalizer.normalize("é", Normalizer.Form.NFD);
    assertThatThrownBy(() -> Clusters.resolve(network, List.of(List.of("é", apart))))
        .hasMessageContaining("named twice");
  }
}
