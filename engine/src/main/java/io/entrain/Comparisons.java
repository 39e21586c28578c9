package io.entrain;

import io.entrain.core.Network;
import java.util.Collection;

/** Gives the same problems to several solvers. */
public final class Comparisons {
  private final Plans plans;

  Comparisons(Plans plans) {
    this.plans = plans;
  }

  Comparison comparison(Network network, Request request, Collection<String> solvers) {
    Planner planner = plans.planner(network, request);
    return new Comparison(
        solvers.stream()
            .map(choice -> planner.attempt(request.withSolver(choice).solver()))
            .toList());
  }
}
