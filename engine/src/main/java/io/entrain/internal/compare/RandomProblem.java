package io.entrain.internal.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.entrain.Request;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.internal.Text;
import io.entrain.internal.Surcharges;
import java.util.List;
import java.util.SortedMap;

/**
 * A small problem that can be posed, and saved as files.
 *
 * @param least the least total of the shared weights; for balance, q̄ at σ = 1, or 0 for the
 *     structure alone
 * @param prices for each link that a plan could edit
 */
public record RandomProblem(
    Network network,
    List<List<String>> clusters,
    boolean weighted,
    boolean balanced,
    double least,
    InternalLinks internal,
    SortedMap<Link, Price> prices,
    List<Rule> rules,
    Surcharges surcharges) {

  /** What it costs to raise and to lower a weight by one unit. */
  record Price(double add, double remove) {}

  public Request request() {
    Request request =
        Request.ofClusters(clusters)
            .withWeights(weighted)
            .withBalance(balanced)
            .withInternal(internal)
            .withRules(rules)
            .withCost(costs())
            .withCostPower(surcharges.power())
            .withLinkCharge(surcharges.linkCharge())
            .withNodeCharge(surcharges.nodeCharge());
    return needsMu() ? request.withSigma(1).withQBar(least) : request.withMinTotal(least);
  }

  /** Returns the command's options that pose the same, apart from the costs and the rules. */
  String options() {
    return "--direction "
        + Text.word(network.direction())
        + clusters.stream().map(nodes -> " --nodes " + String.join(",", nodes)).collect(joining())
        + (weighted ? " --weighted" : "")
        + (balanced ? " --balanced" : "")
        + (needsMu() ? " --sigma 1 --q-bar " : " --k ")
        + Text.exact(least)
        + (internal == InternalLinks.KEEP ? " --internal keep" : "");
  }

  private boolean needsMu() {
    return balanced && least > 0;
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
