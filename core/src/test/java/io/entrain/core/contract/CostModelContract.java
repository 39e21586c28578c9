package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.CostModel;
import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What every cost model must do. A test class inherits these properties by naming its model. */
public interface CostModelContract {
  /** Returns the cost model under test. */
  CostModel costModel();

  /** Returns the options to test with. The networks' nodes are named n0, n1, n2 and so on. */
  default Options options() {
    return Options.parse("model");
  }

  /** Returns small networks with weights, positions and isolated nodes. */
  @Provide
  default Arbitrary<Network> networks() {
    Arbitrary<Integer> node = Arbitraries.integers().between(0, 7);
    Arbitrary<List<Integer>> link = Combinators.combine(node, node, node).as(List::of);
    return Combinators.combine(
            link.list().ofMaxSize(25),
            Arbitraries.of(Positions.Geometry.class),
            Arbitraries.longs())
        .as(
            (links, geometry, seed) -> {
              NetworkBuilder builder = Network.builder(Direction.LISTENS);
              IntStream.range(0, 8).forEach(i -> builder.node("n" + i));
              links.forEach(
                  ends -> builder.link("n" + ends.get(0), "n" + ends.get(1), ends.get(2)));
              double[] coordinates =
                  new Random(seed).doubles(8L * geometry.dimension(), -90, 90).toArray();
              return builder
                  .link("n0", "n1", 2.5)
                  .build()
                  .withPositions(new Positions(geometry, coordinates));
            });
  }

  @Property(seed = "1", tries = 60)
  default void costsAreFiniteAndNotNegative(@ForAll("networks") Network network) {
    assertThat(editCosts(network).values())
        .allSatisfy(cost -> assertThat(cost).isBetween(0.0, Double.MAX_VALUE));
  }

  @Property(seed = "2", tries = 60)
  default void costsFollowTheFileWhateverItsDirectionMeans(@ForAll("networks") Network network) {
    NetworkBuilder builder = Network.builder(Direction.DRIVES);
    network.names().forEach(builder::node);
    network
        .links()
        .forEach(
            link ->
                builder.link(
                    link.source(),
                    link.target(),
                    network.weight(network.node(link.source()), network.node(link.target()))));
    Network driving = builder.build().withPositions(network.positions().orElseThrow());
    assertThat(editCosts(driving)).isEqualTo(editCosts(network));
  }

  @Property(seed = "3", tries = 60)
  default void aUniformCostIsTheCostOfEveryAddition(@ForAll("networks") Network network) {
    OptionalDouble uniform = costModel().costs(network, options()).uniformAdd();
    if (uniform.isPresent()) {
      Map<Link, Double> additions = editCosts(network);
      network.links().forEach(additions::remove);
      assertThat(additions.values()).containsOnly(uniform.getAsDouble());
    }
  }

  @Example
  default void describesItselfAndItsOptions() {
    assertThat(costModel().description()).isNotBlank().doesNotContain("\n");
    assertThat(costModel().options().keySet()).containsAll(options().values().keySet());
  }

  private Map<Link, Double> editCosts(Network network) {
    LinkCosts costs = costModel().costs(network, options());
    Map<Link, Double> table = new HashMap<>();
    for (int source = 0; source < network.size(); source++) {
      for (int target = 0; target < network.size(); target++) {
        if (source != target) {
          double cost =
              network.hasLink(source, target)
                  ? costs.remove(source, target)
                  : costs.add(source, target);
          table.put(new Link(network.name(source), network.name(target)), cost);
        }
      }
    }
    return table;
  }
}
