package io.entrain.internal;

import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Sigma;
import io.entrain.simulation.SimulationSettings;
import java.util.List;
import java.util.Map;

/**
 * What a plan is tried on: the system before its edits, its clusters, and settings that watch its
 * certificate's box.
 */
public record Setup(
    CoupledSystem unedited, List<List<String>> clusters, SimulationSettings settings) {
  public static Setup of(
      Network network, Design design, Imperfections imperfections, SimulationSettings given) {
    Dynamics dynamics = design.dynamics().orElseThrow(Sigma::missing);
    return new Setup(
        CoupledSystem.of(network, dynamics.model(), dynamics.sigma())
            .withWeights(design.weighted())
            .withImperfections(imperfections),
        design.clusters().stream().map(ClusterDesign::nodes).toList(),
        given.box().isEmpty()
            ? given.withBox(dynamics.certificate().map(StabilityCertificate::box).orElse(Map.of()))
            : given);
  }
}
