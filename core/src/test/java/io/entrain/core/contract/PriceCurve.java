package io.entrain.core.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.entrain.core.EditCost;
import io.entrain.core.Link;
import io.entrain.core.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One cost of one link, at weights near the present one and far from it.
 *
 * @param perUnit the price of each unit, if the cost says that there is no more to it
 */
record PriceCurve(
    String kind,
    boolean convex,
    Link link,
    double before,
    OptionalDouble perUnit,
    NavigableMap<Double, Double> prices) {
  private static final double ROUNDING = 1e-9;

  static Stream<PriceCurve> allOf(Network network, EditCost cost) {
    int size = network.size();
    return IntStream.range(0, size * size)
        .filter(pair -> pair / size != pair % size)
        .mapToObj(pair -> of(network, cost, pair / size, pair % size));
  }

  private static PriceCurve of(Network network, EditCost cost, int source, int target) {
    boolean present = network.hasLink(source, target);
    double before = present ? network.weight(source, target) : 0;
    OptionalDouble perUnit =
        cost.perUnit().stream()
            .mapToDouble(unit -> present ? unit.remove(source, target) : unit.add(source, target))
            .findFirst();
    NavigableMap<Double, Double> prices = new TreeMap<>();
    DoubleStream.concat(
            IntStream.rangeClosed(0, 40).mapToDouble(quarters -> quarters / 4.0),
            DoubleStream.of(-0x1p-10, 0, 0x1p-10, 30, 1000).map(step -> before + step))
        // A model for whole links need not price the raising of one that is there.
        .filter(after -> after >= 0 && !(perUnit.isPresent() && present && after > before))
        .forEach(
            after ->
                prices.put(after, after == before ? 0 : cost.price(source, target, before, after)));
    Link link = new Link(network.name(source), network.name(target));
    return new PriceCurve(cost.kind(), cost.convex(), link, before, perUnit, prices);
  }

  void assertSound() {
    assertThat(kind).isNotBlank();
    prices.forEach(
        (after, price) -> {
          assertThat(price)
              .as("%s of %s from %s to %s", kind, link, before, after)
              .isBetween(0.0, Double.MAX_VALUE);
          perUnit.ifPresent(
              unit ->
                  assertThat(price)
                      .as("%s of %s from %s to %s", kind, link, before, after)
                      .isCloseTo(unit * Math.abs(after - before), withinPercentage(ROUNDING)));
        });
  }

  void assertConvex() {
    List<Double> weights = new ArrayList<>(prices.keySet());
    List<Double> values = new ArrayList<>(prices.values());
    for (int i = 1; i + 1 < weights.size(); i++) {
      double share =
          (weights.get(i) - weights.get(i - 1)) / (weights.get(i + 1) - weights.get(i - 1));
      double chord = (1 - share) * values.get(i - 1) + share * values.get(i + 1);
      assertThat(values.get(i))
          .as(
              "'%s' claims to be convex, so changing %s from %s to %s may cost no more than the chord from %s to %s",
              kind, link, before, weights.get(i), weights.get(i - 1), weights.get(i + 1))
          .isLessThanOrEqualTo(chord * (1 + ROUNDING));
    }
  }
}
