package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.hint.DampingSearch;
import io.entrain.core.internal.hint.HintedCheck;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.internal.ClusterSpectrum;
import io.entrain.simulation.internal.result.ErrorPremises;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds what a bound on the error rests on, each part once and only when it is asked for. */
final class FoundPremises implements ErrorPremises {
  private final Thresholds thresholds;
  private final Optional<Dynamics> planned;
  private final Map<NodeModel, Optional<StabilityCertificate>> certificates =
      new ConcurrentHashMap<>();
  private final Map<NodeModel, List<Damping>> dampings = new ConcurrentHashMap<>();

  FoundPremises(Thresholds thresholds, Optional<Dynamics> planned) {
    this.thresholds = thresholds;
    this.planned = planned;
  }

  /** Returns premises that prefer a plan's certificate to a new one. */
  FoundPremises preferring(Design design) {
    return new FoundPremises(thresholds, design.dynamics());
  }

  @Override
  public Optional<StabilityCertificate> certificate(NodeModel model) {
    // A plan may come from a file that nobody has verified.
    return certificates.computeIfAbsent(
        model,
        unused ->
            planned
                .filter(dynamics -> dynamics.model().equals(model))
                .flatMap(Dynamics::certificate)
                .filter(certificate -> HintedCheck.faults(model, certificate).isEmpty())
                .or(() -> search(model)));
  }

  @Override
  public List<Damping> dampings(NodeModel model) {
    return dampings.computeIfAbsent(
        model, unused -> DampingSearch.find(model, certificate(model).orElseThrow()));
  }

  @Override
  public double mu(Network coupling, List<int[]> clusters) {
    return ClusterSpectrum.mu(coupling, clusters, Double.POSITIVE_INFINITY).mu();
  }

  private Optional<StabilityCertificate> search(NodeModel model) {
    try {
      return thresholds.find(model, LyapunovForm.DIAGONAL).certificate();
    } catch (InputException beyondTheSearch) {
      return Optional.empty();
    }
  }
}
