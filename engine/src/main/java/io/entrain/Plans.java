package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Verification;
import io.entrain.core.Verifier;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.UsedData;
import io.entrain.core.internal.build.OneWayEdits;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Claims;
import io.entrain.internal.Notices;
import io.entrain.internal.Registry;
import io.entrain.internal.Surcharges;
import io.entrain.io.internal.plan.PlanFile;
import java.nio.file.Path;
import java.util.function.Function;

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

  /**
   * Finds the cheapest plan. An infeasible problem gives a plan that says why.
   *
   * @throws io.entrain.core.NoAnswerException if there is no threshold, or the solver found nothing
   *     in time
   */
  public Design design(Network network, Request request) {
    Design design = designer(network).apply(request);
    OneWayEdits.notice(network, design).ifPresent(notice -> Notices.send(listener, notice));
    return design;
  }

  /** Rechecks a plan without a solver, under the cost model that the plan names. */
  public Verification verify(Network network, Design design) {
    return verify(network, design, design.origin().options().getOrDefault("cost", "unit"));
  }

  /** Rechecks a plan under a cost model, such as {@code "table:file=costs.csv"}. */
  public Verification verify(Network network, Design design, String cost) {
    // Another network may lack what the cost model needs, which would hide the real fault.
    if (!design.madeFor(network)
        || UsedData.change(network, design.origin().options()).isPresent()) {
      return Verifier.verify(network, design, LinkCosts.unit());
    }
    if (cost.equals(Request.CUSTOM_COSTS)) {
      throw new InputException(
          Message.of(
              "the plan's costs came from a program; give them again with %s, or to Verifier.verify",
              Setting.COST.called("a cost model's name")));
    }
    return Verifier.verify(
        network,
        design,
        Surcharges.of(design.origin().options()).on(registry.costs(network, Options.parse(cost))));
  }

  /** Reads a plan. It is only a claim until it is verified. */
  public Design read(Path file) {
    return PlanFile.read(file);
  }

  /** Writes a plan as JSON, in the lowest format that can hold it. */
  public void write(Design design, Path file) {
    PlanFile.write(design, file);
  }

  /** Returns a way to design many plans, without the notice that is about the user's one plan. */
  Function<Request, Design> designer(Network network) {
    return request -> {
      UsedData used = new UsedData(network);
      Claims plan = DesignAccess.claims(planner(used.watched(), request).design());
      // Only now is it known what was read: a cost model may ask as late as it prices a link.
      return DesignAccess.of(plan.withOptions(used.options()));
    };
  }

  Planner planner(Network network, Request request) {
    return new Planner(registry, thresholds, listener, network, request);
  }
}
