package io.entrain.core;

import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What each edit of a network costs and whether it is allowed, by listener and successor. */
record LinkRules(Network network, LinkCosts costs, Constraints constraints) {
  // Sums of costs up to this size cannot overflow.
  private static final double MAX_COST = 1e100;

  static LinkRules of(Network network) {
    return new LinkRules(network, LinkCosts.unit(), Constraints.NONE);
  }

  LinkRules withCosts(LinkCosts others) {
    return new LinkRules(network, others, constraints);
  }

  LinkRules withConstraints(Constraints others) {
    for (Set<Link> links : List.of(others.protectedLinks(), others.forbiddenLinks())) {
      for (Link link : links) {
        network.node(link.source());
        network.node(link.target());
      }
    }
    return new LinkRules(network, costs, others);
  }

  double addCost(int node, int successor) {
    return checked(
        costs.add(source(node, successor), target(node, successor)), "adding", node, successor);
  }

  double removeCost(int node, int successor) {
    return checked(
        costs.remove(source(node, successor), target(node, successor)),
        "removing",
        node,
        successor);
  }

  boolean mayAdd(int node, int successor) {
    return !constraints.removeOnly() && !listed(constraints.forbiddenLinks(), node, successor);
  }

  boolean mayRemove(int node, int successor) {
    return !constraints.addOnly() && !listed(constraints.protectedLinks(), node, successor);
  }

  Set<Feature> features(InternalLinks internal) {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> !uses(feature, internal));
    return Collections.unmodifiableSet(features);
  }

  void requireOnly(Set<Feature> supported, InternalLinks internal) {
    for (Feature feature : features(internal)) {
      if (!supported.contains(feature)) {
        throw new UnsupportedProblemException("it does not support " + feature.flag());
      }
    }
  }

  private boolean uses(Feature feature, InternalLinks internal) {
    return switch (feature) {
      case KEEP_INTERNAL -> internal == InternalLinks.KEEP;
      case PROTECTED_LINKS -> !constraints.protectedLinks().isEmpty();
      case FORBIDDEN_LINKS -> !constraints.forbiddenLinks().isEmpty();
      case ADD_ONLY -> constraints.addOnly();
      case REMOVE_ONLY -> constraints.removeOnly();
      case MAX_SUCCESSORS -> constraints.maxSuccessors().isPresent();
      case MAX_EDITS_PER_NODE -> constraints.maxEditsPerNode().isPresent();
    };
  }

  private int source(int node, int successor) {
    return Orientation.source(network.direction(), node, successor);
  }

  private int target(int node, int successor) {
    return Orientation.target(network.direction(), node, successor);
  }

  private boolean listed(Set<Link> links, int node, int successor) {
    return !links.isEmpty() && links.contains(network.link(node, successor));
  }

  private double checked(double cost, String edit, int node, int successor) {
    if (!(cost >= 0 && cost <= MAX_COST)) {
      throw new InputException(
          "the cost of %s %s is %s; a cost must be from 0 to %s (--forbid and --protect rule an edit out)"
              .formatted(
                  edit, network.link(node, successor), Text.number(cost), Text.number(MAX_COST)));
    }
    return cost;
  }
}
