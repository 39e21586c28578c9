package io.entrain.simulation.internal.result;

import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.proof.error.Damping;
import java.util.List;
import java.util.Optional;

/**
 * What a bound on the error rests on. Finding these takes searches that a simulation does not have.
 */
public interface ErrorPremises {
  /** Returns a certificate that has passed its check for the model, if one is found. */
  Optional<StabilityCertificate> certificate(NodeModel model);

  /** Returns the proved margins of that certificate. */
  List<Damping> dampings(NodeModel model);

  /** Returns a proved lower bound on μ of these clusters, with equal weights on the nodes. */
  double mu(Network coupling, List<int[]> clusters);
}
