package io.entrain.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.CoupledSystem;
import io.entrain.core.DesignProblem;
import io.entrain.core.Direction;
import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.simulation.SimulationSettings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class AdjointTest {
  private static final double SIGMA = 0.5;
  private static final double KAPPA = 0.4;

  /**
   * Two damped masses, of which one is pushed by 1, come to rest at a distance e from their mean.
   * The link drives v, and the adjoint's equations at rest give λᵥ = e/(κ(κ + 1) + 1 + σ).
   */
  @Test
  void anErrorInThePositionIsFeltInTheVelocityAsTheClosedFormSays() {
    Interval unit = new Interval(-1, 1);
    NodeModel model =
        new NodeModel(
            "mass",
            "",
            new TreeMap<>(Map.of("v", "P - v - x", "x", "v")),
            Map.of("P", 0.0),
            List.of("v += x_j - x"),
            Map.of(),
            Map.of("v", unit, "x", unit));
    Network pair = Network.builder(Direction.LISTENS).link("a", "b").link("b", "a").build();
    CoupledSystem system =
        CoupledSystem.of(pair, model, SIGMA)
            .withImperfections(Imperfections.NONE.withNodeParameter("P", Map.of("a", 1.0)));
    Laboratory laboratory =
        new Laboratory(
            DesignProblem.of(pair, List.of(List.of("a", "b"))),
            system,
            new Aim(0.1, 0, false),
            SimulationSettings.defaults().withTime(200),
            () -> false,
            simulations -> {});
    Contender unedited = laboratory.propose(List.of(), Contender.Family.UNEDITED);
    Signals signals = new Signals(system, laboratory.parameters.names());
    signals.lookAt(List.of(laboratory.record(unedited, 1, 200).get(0).track()), 1);

    Adjoint.Errors errors = new Adjoint(laboratory, signals, KAPPA).of(new int[] {0, 1}, pair);

    double error = 0.5 / (1 + 2 * SIGMA);
    double felt = (KAPPA + SIGMA) * error / (KAPPA * (KAPPA + 1) + 1 + SIGMA);
    assertThat(errors.squares()).isCloseTo(2 * error * error, withinPercentage(0.1));
    assertThat(errors.series()[0][0]).isCloseTo(felt, withinPercentage(0.1));
    assertThat(errors.series()[1][0]).isCloseTo(-felt, withinPercentage(0.1));
  }
}
