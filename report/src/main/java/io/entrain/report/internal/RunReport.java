package io.entrain.report.internal;

import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Verification;
import io.entrain.simulation.Simulation;
import java.util.List;

/**
 * All that the report of a run shows.
 *
 * @param network the network before the edits
 * @param plan a feasible plan
 * @param controlled the simulation after the edits, with the plan's clusters in the plan's order
 * @param uncontrolled the same simulation without the edits
 */
public record RunReport(
    String networkName,
    Network network,
    Plan plan,
    Verification verification,
    Simulation controlled,
    Simulation uncontrolled,
    List<CostPoint> costCurve,
    Provenance provenance) {
  public RunReport {
    costCurve = List.copyOf(costCurve);
  }
}
