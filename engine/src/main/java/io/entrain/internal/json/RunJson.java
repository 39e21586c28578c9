package io.entrain.internal.json;

import io.entrain.RunResult;
import io.entrain.io.internal.json.JsonObject;
import java.util.Optional;

/** A plan with its verification and its simulations. */
public final class RunJson {
  private RunJson() {}

  public static JsonObject of(RunResult run) {
    return withoutRun(run.design().dynamics().map(ThresholdJson::of), PlanJson.of(run.design()))
        .put("verification", PlanJson.of(run.verification(), run.network().direction()))
        .put("controlled", SimulationJson.of(run.controlled()))
        .put("uncontrolled", SimulationJson.of(run.uncontrolled()))
        .put("errorCurve", run.errorCurve().stream().map(RunJson::of).toList());
  }

  /** Returns the same keys where there is no plan to try. */
  public static JsonObject withoutRun(Optional<JsonObject> threshold, JsonObject plan) {
    return new JsonObject()
        .put("threshold", threshold)
        .put("plan", plan)
        .put("verification", null)
        .put("controlled", null)
        .put("uncontrolled", null)
        .put("errorCurve", null);
  }

  private static JsonObject of(RunResult.ErrorPoint point) {
    return new JsonObject()
        .put("scale", point.scale())
        .put("controlled", point.controlled())
        .put("uncontrolled", point.uncontrolled())
        .put("coupledError", point.coupledError())
        .put("errorBound", point.errorBound());
  }
}
