package io.entrain.io.internal.plan;

import io.entrain.core.Imperfections;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a plan file that claims a bound on the error, with the imperfections that it is for.
 */
final class MaxErrorJson {
  private MaxErrorJson() {}

  static JsonObject write(Evidence.MaxError claim) {
    Imperfections flaws = claim.imperfections();
    return new JsonObject()
        .put("maxError", claim.most())
        .put(
            "imperfections",
            new JsonObject()
                .put("noise", flaws.noise())
                .put("variableNoise", flaws.variableNoise())
                .put("spreads", flaws.spreads())
                .put("relativeSpreads", flaws.relativeSpreads())
                .put("nodeParameters", flaws.nodeParameters()))
        .put(
            "dampings",
            claim.dampings().stream()
                .map(one -> new JsonObject().put("q", one.q()).put("tau", one.tau()))
                .toList());
  }

  static Optional<Evidence.MaxError> read(JsonValue plan) {
    return plan.find("maxError")
        .map(
            most ->
                new Evidence.MaxError(
                    most.number(),
                    imperfections(plan.get("imperfections")),
                    plan.get("dampings")
                        .list(one -> new Damping(one.get("q").number(), one.get("tau").number()))));
  }

  private static Imperfections imperfections(JsonValue json) {
    Imperfections flaws = Imperfections.NONE.withNoise(json.get("noise").number());
    for (Map.Entry<String, Double> own :
        json.get("variableNoise").map(JsonValue::number).entrySet()) {
      flaws = flaws.withNoise(own.getKey(), own.getValue());
    }
    for (Map.Entry<String, Double> own : json.get("spreads").map(JsonValue::number).entrySet()) {
      flaws = flaws.withSpread(own.getKey(), own.getValue());
    }
    for (Map.Entry<String, Double> own :
        json.get("relativeSpreads").map(JsonValue::number).entrySet()) {
      flaws = flaws.withRelativeSpread(own.getKey(), own.getValue());
    }
    for (Map.Entry<String, Map<String, Double>> own :
        json.get("nodeParameters").map(byNode -> byNode.map(JsonValue::number)).entrySet()) {
      flaws = flaws.withNodeParameter(own.getKey(), own.getValue());
    }
    return flaws;
  }
}
