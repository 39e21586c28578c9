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
    assertThat(unitCosts(network).values())
        .allSatisfy(cost -> assertThat(cost).isBetween(0.0, Double.MAX_VALUE));
  }

  @Property(seed = "2", tries = 60)
  default void costsFollowTheFileWhateverItsDirectionMeans(@ForAll("networks") Network network) {
    assertThat(unitCosts(driving(network))).isEqualTo(unitCosts(network));
  }

  @Property(seed = "3", tries = 60)
  default void aUniformCostIsTheCostOfEveryAddition(@ForAll("networks") Network network) {
    OptionalDouble uniform = costModel().costs(network, options()).uniformAdd();
    if (uniform.isPresent()) {
      Map<Link, Double> additions = unitCosts(network);
      network.links().forEach(additions::remove);
      assertThat(additions.values()).containsOnly(uniform.getAsDouble());
    }
  }

  @Property(seed = "4", tries = 30)
  default void everyChangeHasOneFinitePrice(@ForAll("networks") Network network) {
    List<PriceCurve> curves = curves(network);
    assertThat(curves).as("the model's costs").isNotEmpty();
    curves.forEach(PriceCurve::assertSound);
    assertThat(curves(driving(network)))
        .as("asked again, in the other direction")
        .isEqualTo(curves);
  }

  @Property(seed = "5", tries = 30)
  default void aCostThatClaimsToBeConvexIs(@ForAll("networks") Network network) {
    curves(network).stream().filter(PriceCurve::convex).forEach(PriceCurve::assertConvex);
  }

  @Example
  default void describesItselfAndItsOptions() {
    assertThat(costModel().description()).isNotBlank().doesNotContain("\n");
    assertThat(costModel().options().keySet()).containsAll(options().values().keySet());
  }

  private static Network driving(Network network) {
    NetworkBuilder builder = Network.builder(Direction.DRIVES);
    network.names().forEach(builder::node);
    for (Link link : network.links().toList()) {
      double weight = network.weight(network.node(link.source()), network.node(link.target()));
      builder.link(link.source(), link.target(), weight);
    }
    return builder.build().withPositions(network.positions().orElseThrow());
  }

  private List<PriceCurve> curves(Network network) {
    return costModel().editCosts(network, options()).stream()
        .flatMap(cost -> PriceCurve.allOf(network, cost))
        .toList();
  }

  private Map<Link, Double> unitCosts(Network network) {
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
