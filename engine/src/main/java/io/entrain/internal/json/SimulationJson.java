package io.entrain.internal.json;

import io.entrain.io.internal.json.JsonObject;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;

/** A simulation's result. */
public final class SimulationJson {
  private SimulationJson() {}

  public static JsonObject of(SimulationResult result) {
    return new JsonObject()
        .put("method", result.method())
        .put("dt", result.dt())
        .put("steps", result.steps())
        .put("startTime", result.startTime())
        .put("time", result.time())
        .put("seed", result.seed())
        .put("runs", result.runs())
        .put("tolerance", result.tolerance())
        .put("relativeTolerance", result.relativeTolerance())
        .put("nodesIntegrated", result.nodesIntegrated())
        .put("direction", result.system().network().direction())
        .put("weighted", result.system().weighted())
        .put("uncovered", result.uncovered())
        .put("caveats", result.caveats())
        .put("divergence", result.divergence().map(SimulationJson::of))
        .put("orderParameter", result.orderParameter())
        .put(
            "frequencyLocked",
            result.orderParameter().isPresent() ? result.frequencyLocked() : null)
        .put("merged", result.merged())
        .put("clusters", result.clusters().stream().map(SimulationJson::of).toList());
  }

  private static JsonObject of(Divergence at) {
    return new JsonObject()
        .put("run", at.run())
        .put("time", at.time())
        .put("node", at.node())
        .put("advice", at.advice());
  }

  private static JsonObject of(ClusterResult.BoxExit exit) {
    return new JsonObject()
        .put("time", exit.time())
        .put("node", exit.node())
        .put("variable", exit.variable())
        .put("value", exit.value());
  }

  private static JsonObject of(SimulatedCluster cluster) {
    return new JsonObject()
        .put("name", cluster.name())
        .put("nodes", cluster.nodes())
        .put("synchronized", cluster.isSynchronized())
        .put("verdict", cluster.verdict())
        .put("atRest", cluster.atRest())
        .put("finalError", cluster.finalError())
        .put("relativeError", cluster.relativeError())
        .put("coupledError", cluster.coupledError())
        .put("errorBound", cluster.errorBound())
        .put("errorBoundNote", cluster.errorBoundNote())
        .put("orderParameter", cluster.orderParameter())
        .put(
            "frequencyLocked",
            cluster.orderParameter().isPresent() ? cluster.frequencyLocked() : null)
        .put("transverseExponent", cluster.transverseExponent())
        .put("exponentUncertainty", cluster.exponentUncertainty())
        .put("timeToSynchronize", cluster.timeToSynchronize())
        .put("fractionSynchronized", cluster.fractionSynchronized())
        .put("joined", cluster.joined())
        .put("boxExit", cluster.boxExit().map(SimulationJson::of));
  }
}
