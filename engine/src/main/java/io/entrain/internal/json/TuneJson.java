package io.entrain.internal.json;

import io.entrain.RunResult;
import io.entrain.TuneResult;
import io.entrain.io.internal.json.JsonObject;
import java.util.List;

/** A measured plan, with the worst of its fresh runs. */
public final class TuneJson {
  private TuneJson() {}

  public static JsonObject of(TuneResult tuned, RunResult worst) {
    return new JsonObject()
        .put("met", tuned.met())
        .put("reason", tuned.shortfall())
        .put("error", tuned.error())
        .put("runs", tuned.errors().size())
        .put("errors", tuned.errors())
        .put("tolerance", tuned.tolerance())
        .put("budget", tuned.budget())
        .put("apart", tuned.apart())
        .put("family", tuned.family())
        .put("proved", tuned.proved().map(TuneJson::of))
        .put("curve", tuned.curve().stream().map(TuneJson::of).toList())
        .put("simulations", tuned.simulations())
        .put("cutShort", tuned.cutShort())
        .put("plan", PlanJson.of(tuned.design()))
        .put("verification", PlanJson.of(worst.verification(), worst.network().direction()))
        .put("controlled", SimulationJson.of(worst.controlled()))
        .put("uncontrolled", SimulationJson.of(worst.uncontrolled()));
  }

  /** Returns the main keys where no plan obeys the rules. */
  public static JsonObject none(String reason) {
    return new JsonObject()
        .put("met", false)
        .put("reason", reason)
        .put("error", null)
        .put("curve", List.of())
        .put("plan", null)
        .put("controlled", null)
        .put("uncontrolled", null);
  }

  private static JsonObject of(TuneResult.Point point) {
    return new JsonObject()
        .put("cost", point.cost())
        .put("error", point.error())
        .put("merged", point.merged())
        .put("family", point.family());
  }
}
