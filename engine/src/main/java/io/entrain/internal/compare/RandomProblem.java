package io.entrain.internal.compare;

import static java.util.Objects.requireNonNull;

import io.entrain.Request;
import io.entrain.core.Constraints;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;

/**
 * A small problem that can be posed, and saved as files.
 *
 * @param least the least total of the shared weights; for balance, q̄ at σ = 1
 * @param prices for each link by which a cluster node could listen
 */
public record RandomProblem(
    Network network,
    List<List<String>> clusters,
    boolean weighted,
    boolean balanced,
    double least,
    OptionalDouble maxWeight,
    InternalLinks internal,
    SortedMap<Link, Price> prices,
    Constraints constraints) {

  /** What it costs to raise and to lower a weight by one unit. */
  record Price(double add, double remove) {}

  public Request request() {
    Request request =
        Request.ofClusters(clusters)
            .withWeights(weighted)
            .withBalance(balanced)
            .withInternal(internal)
            .withConstraints(constraints)
            .withCost(costs());
    request = maxWeight.isPresent() ? request.withMaxWeight(maxWeight.getAsDouble()) : request;
    return balanced ? request.withSigma(1).withQBar(least) : request.withMinTotal(least);
  }

  private LinkCosts costs() {
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return price(source, target).add();
      }

      @Override
      public double remove(int source, int target) {
        return price(source, target).remove();
      }
    };
  }

  private Price price(int source, int target) {
    return requireNonNull(prices.get(new Link(network.name(source), network.name(target))));
  }
}
