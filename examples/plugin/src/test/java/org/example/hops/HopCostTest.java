package org.example.hops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.CostModel;
import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Verifier;
import io.entrain.core.contract.CostModelContract;
import io.entrain.solver.greedy.GreedySolver;
import java.util.List;
import net.jqwik.api.Example;

class HopCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new HopCost();
  }

  @Example
  void prefersANodeThatIsNearAlready() {
    Network network =
        Network.builder(Direction.LISTENS).link("a", "near").link("b", "a").node("far").build();
    Problem problem =
        Problem.of(network, List.of("a", "b"), 1).withCosts(costModel().costs(network, options()));

    Design plan = Verifier.certify(problem, new GreedySolver().solve(problem));

    assertThat(plan.added()).containsExactly(new Link("b", "near"));
    assertThat(plan.cost()).as("two hops to add b -> near, and 1 to remove b -> a").isEqualTo(3);
  }

  @Example
  void spreadsAHeavyLoadOverSeveralLinks() {
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 1)
            .link("b", "p", 1)
            .link("a", "q", 1)
            .link("b", "q", 1)
            .build();
    DesignProblem problem =
        DesignProblem.of(network, List.of(List.of("a", "b")))
            .withWeights(true)
            .withMinTotal(6)
            .withCosts(costModel().editCosts(network, options()));

    Design plan =
        Verifier.certify(problem, new GreedySolver().design(problem, Options.parse("greedy")));

    assertThat(plan.cost()).as("four links rise by 2, for 2 + 2² each").isCloseTo(24, within(1e-6));
  }
}
