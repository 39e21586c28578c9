package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.contract.CostModelContract;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract tells true costs from false ones. */
class CostModelContractTest {
  private static final Network NETWORK =
      Network.builder(Direction.LISTENS)
          .link("n0", "n1", 2.5)
          .build()
          .withPositions(new Positions(Positions.Geometry.PLANE, new double[4]));

  /** It claims to be convex. */
  private record Claimed(String kind, DoubleUnaryOperator ofChange, Optional<LinkCosts> perUnit)
      implements EditCost {
    Claimed(String kind, DoubleUnaryOperator ofChange) {
      this(kind, ofChange, Optional.empty());
    }

    @Override
    public double price(int source, int target, double before, double after) {
      return ofChange.applyAsDouble(after - before);
    }

    @Override
    public boolean convex() {
      return true;
    }
  }

  private record Model(List<EditCost> costs) implements CostModel {
    @Override
    public String description() {
      return "pays what it is given";
    }

    @Override
    public LinkCosts costs(Network network, Options options) {
      return LinkCosts.unit();
    }

    @Override
    public List<EditCost> editCosts(Network network, Options options) {
      return costs;
    }
  }

  static Stream<EditCost> falseCosts() {
    return Stream.of(
        new Claimed("a root", change -> Math.sqrt(Math.abs(change))),
        new Claimed("a small charge", change -> 0.001 + change * change),
        new Claimed("a cap", change -> Math.min(20, Math.abs(change))),
        new Claimed("a refund", change -> change),
        new Claimed("a wall", change -> change > 9 ? Double.POSITIVE_INFINITY : 0),
        new Claimed("no line", change -> change * change, Optional.of(LinkCosts.unit())));
  }

  @ParameterizedTest
  @MethodSource("falseCosts")
  void aFalseCostFails(EditCost cost) {
    assertThatThrownBy(() -> check(cost))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(cost.kind());
  }

  @Test
  void trueCostsPass() {
    assertThatCode(
            () ->
                check(
                    EditCost.linear(LinkCosts.constant(0.1, 3)),
                    EditCost.power(LinkCosts.constant(0.1, 3), 1.5),
                    EditCost.power(LinkCosts.unit(), 0.5),
                    EditCost.linkCharge(2),
                    EditCost.nodeCharge(2),
                    new Claimed("a free start", change -> Math.max(0, Math.abs(change) - 0.3))))
        .doesNotThrowAnyException();
  }

  private static void check(EditCost... costs) {
    CostModelContract contract = () -> new Model(List.of(costs));
    contract.everyChangeHasOneFinitePrice(NETWORK);
    contract.aCostThatClaimsToBeConvexIs(NETWORK);
  }
}
