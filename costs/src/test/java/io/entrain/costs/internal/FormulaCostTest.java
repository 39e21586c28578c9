package io.entrain.costs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.CostModel;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import io.entrain.core.contract.CostModelContract;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new FormulaCost();
  }

  @Override
  public Options options() {
    return Options.parse("formula:add=1+distance/10,remove=max(weight, 2)");
  }

  // a -> b and b -> c are present; d has no attribute.
  private static Network network(Direction direction) {
    return Network.builder(direction)
        .link("a", "b", 2.5)
        .link("b", "c", 4)
        .node("d")
        .build()
        .withPositions(
            new Positions(Positions.Geometry.PLANE, new double[] {0, 0, 3, 4, 0, 1, 9, Double.NaN}))
        .withLengths(
            Network.builder(direction).link("a", "b", 7).link("c", "a", 8).node("d").build())
        .withNodeAttribute("size", Map.of("a", 10, "b", 20, "c", 10.0))
        .withNodeAttribute("cell type", Map.of("a", "motor", "b", "motor", "c", "sensory"))
        .withNodeAttribute("id", Map.of("a", 720575940600000001L, "b", 720575940600000002L))
        .withNodeAttribute("x,y=z", Map.of("a", true, "b", false))
        .withLinkAttribute("price", Map.of(new Link("a", "b"), 3))
        .withLinkAttribute("kind", Map.of(new Link("a", "b"), "gap"));
  }

  private LinkCosts costs(String options, Direction direction) {
    return costModel().costs(network(direction), Options.parse("formula:" + options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1+distance/10 | 0 | 1 | 1.5
          weight | 0 | 1 | 2.5
          1+weight | 1 | 0 | 1
          link.weight*2e1 | 1 | 2 | 80
          length | 0 | 1 | 7
          length | 2 | 0 | 8
          length,missing=5 | 1 | 2 | 5
          link.price^2 | 0 | 1 | 9
          link.PRICE,missing=6 | 1 | 0 | 6
          source.size/target.size | 1 | 2 | 2
          same(size) | 0 | 2 | 1
          same(id) | 0 | 1 | 0
          5-4*same("cell type") | 0 | 1 | 1
          5-4*same ( 'cell type' ) | 1 | 2 | 5
          same(size),missing=10 | 0 | 3 | 0
          clamp(source."x,y=z",target.'x,y=z',2), remove = 3 | 0 | 1 | 1
          2+cos(pi) | 0 | 1 | 1
          """)
  void pricesALinkAsTheFileHasIt(String formula, int source, int target, double price) {
    for (Direction direction : Direction.values()) {
      assertThat(costs("add=" + formula, direction).add(source, target)).isEqualTo(price);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          link.price | 1 | 0 | 'price' of the link b -> a, which the network does not have
          link.price | 1 | 2 | 'price' of the link b -> c, which has none
          length | 1 | 2 | length of the link b -> c, which has none
          link.kind,missing=1 | 0 | 1 | a number for 'kind' of the link a -> b, which has 'gap'
          target."cell type" | 0 | 2 | a number for 'cell type' of the node 'c', which has 'sensory'
          target.size | 0 | 3 | 'size' of the node 'd', which has none
          same(size) | 0 | 3 | 'size' of the node 'd', which has none
          distance | 0 | 3 | 'd' has no position
          link.cost | 0 | 1 | links have no attribute 'cost'; they have 'price', 'kind'
          source.cell type | 0 | 1 | nodes have no attribute 'cell'
          same(cell type) | 0 | 1 | quote a NAME
          t | 0 | 1 | unknown name 't'
          2*(weight | 0 | 1 | formula of add, character 10
          max(1,weight==2) | 0 | 1 | formula of add, character 13
          """)
  void namesWhatIsWrong(String formula, int source, int target, String message) {
    assertThatThrownBy(() -> costs("add=" + formula, Direction.DRIVES).add(source, target))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void onlyAConstantAdditionIsUniform() {
    assertThat(costs("add=2^3,remove=weight", Direction.LISTENS).uniformAdd()).hasValue(8);
    assertThat(costs("remove=weight", Direction.LISTENS).uniformAdd()).hasValue(1);
    assertThat(costs("add=1+weight", Direction.LISTENS).uniformAdd()).isEmpty();
    assertThat(costs("add=weight", Direction.LISTENS).remove(0, 1)).isEqualTo(1);
  }
}
