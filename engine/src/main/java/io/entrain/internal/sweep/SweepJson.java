package io.entrain.internal.sweep;

import io.entrain.SweepGrid;
import io.entrain.SweepResult;
import io.entrain.core.Guarantee;
import io.entrain.core.Status;
import io.entrain.internal.sweep.SweepData.CellData;
import io.entrain.internal.sweep.SweepData.ClusterData;
import io.entrain.internal.sweep.SweepData.OutcomeData;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import io.entrain.simulation.ClusterResult.Verdict;
import java.util.List;
import java.util.Optional;

/** A sweep as JSON, for its file, its journal and the command. */
public final class SweepJson {
  private SweepJson() {}

  public static JsonObject of(SweepResult sweep) {
    return new JsonObject()
        .put("model", sweep.model())
        .put("qBar", sweep.qBar())
        .put("weighted", sweep.weighted())
        .put("balanced", sweep.balanced())
        .put("imperfections", sweep.imperfections())
        .put(
            "clusters",
            sweep.clusters().stream()
                .map(
                    cluster ->
                        new JsonObject().put("nodes", cluster.nodes()).put("mu", cluster.mu())))
        .put("sigma", sweep.sigmas())
        .put("k", sweep.leasts())
        .put("runs", sweep.runs())
        .put("seed", sweep.seed())
        .put("cells", sweep.cells().stream().map(SweepJson::of));
  }

  static JsonObject of(SweepResult.Cell cell) {
    return new JsonObject()
        .put("sigma", cell.sigma())
        .put("k", cell.least())
        .put("status", cell.status())
        .put("cost", cell.cost())
        .put("certified", cell.certified())
        .put("clusters", cell.outcomes().stream().map(SweepJson::of));
  }

  private static JsonObject of(SweepResult.Outcome outcome) {
    return new JsonObject()
        .put("successors", outcome.successors())
        .put("total", outcome.total())
        .put("cost", outcome.cost())
        .put("guarantee", outcome.guarantee())
        .put("verdict", outcome.verdict())
        .put("fractionSynchronized", outcome.fractionSynchronized())
        .put("transverseExponent", outcome.transverseExponent())
        .put("timeToSynchronize", outcome.timeToSynchronize())
        .put("relativeError", outcome.relativeError())
        .put("leftBox", outcome.leftBox());
  }

  /** Reads a sweep, with the seed apart, since a JSON number cannot be trusted with 64 bits. */
  static SweepData sweep(JsonValue json, long seed) {
    List<Double> sigmas = json.get("sigma").list(JsonValue::number);
    List<Double> leasts = json.get("k").list(JsonValue::number);
    SweepGrid grid = leasts.isEmpty() ? SweepGrid.of(sigmas) : SweepGrid.of(sigmas, leasts);
    return new SweepData(
        grid.sigmas(),
        grid.leasts(),
        json.get("model").text(),
        json.findNumber("qBar"),
        Optional.empty(),
        json.find("weighted").map(JsonValue::bool).orElse(false),
        json.find("balanced").map(JsonValue::bool).orElse(false),
        json.find("imperfections").map(list -> list.list(JsonValue::text)).orElse(List.of()),
        json.get("clusters")
            .list(
                cluster ->
                    new ClusterData(
                        cluster.get("nodes").list(JsonValue::text), cluster.get("mu").number())),
        json.get("runs").integer(),
        seed,
        json.get("cells").list(SweepJson::cell));
  }

  static CellData cell(JsonValue json) {
    return new CellData(
        json.get("sigma").number(),
        json.findNumber("k"),
        json.get("status").word(Status.class),
        json.get("clusters").list(SweepJson::outcome));
  }

  private static OutcomeData outcome(JsonValue json) {
    int successors = json.get("successors").integer();
    return new OutcomeData(
        successors,
        json.findNumber("total").orElse(successors),
        json.get("cost").number(),
        json.get("guarantee").word(Guarantee.class),
        json.get("verdict").word(Verdict.class),
        json.get("fractionSynchronized").number(),
        json.findNumber("transverseExponent"),
        json.findNumber("timeToSynchronize"),
        json.findNumber("relativeError"),
        json.get("leftBox").bool());
  }
}
