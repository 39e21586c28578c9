package io.entrain;

import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Plan;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import io.entrain.core.internal.verify.OriginCheck;
import io.entrain.internal.Registry;
import io.entrain.io.internal.plan.PlanFile;
import java.nio.file.Path;

/** Designs, verifies, reads and writes plans of every kind. */
public final class Plans {
  private final Registry registry;
  private final Thresholds thresholds;
  private final Listener listener;

  Plans(Registry registry, Thresholds thresholds, Listener listener) {
    this.registry = registry;
    this.thresholds = thresholds;
    this.listener = listener;
  }

  Plan plan(Network network, Request request) {
    return planner(network, request).design();
  }

  Verification verify(Network network, Plan plan) {
    return verify(network, plan, plan.origin().options().getOrDefault("cost", "unit"));
  }

  Verification verify(
      Network network,
      Plan plan,
      String
          cost) { // Another network may lack what the cost model needs, which would hide the real
    // fault.
    if (OriginCheck.mismatch(network, plan.origin()).isPresent()) {
      return Verifier.verify(network, plan, LinkCosts.unit());
    }
    if (cost.equals(Request.CUSTOM_COSTS)) {
      throw new InputException(
          "the plan's costs came from a program; give them again with --cost, or to Verifier.verify");
    }
    return Verifier.verify(network, plan, registry.costs(network, Options.parse(cost)));
  }

  Plan readPlan(Path file) {
    return PlanFile.read(file);
  }

  void write(Plan plan, Path file) {
    PlanFile.write(plan, file);
  }

  Planner planner(Network network, Request request) {
    return new Planner(registry, thresholds, listener, network, request);
  }
}
