package io.entrain.core.internal.plan;

import io.entrain.core.Guarantee;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan states about one cluster. {@code ClusterDesign} describes the components. */
public record ClusterClaims(
    List<String> nodes,
    double minTotal,
    Status status,
    String reason,
    List<String> successors,
    List<Double> weights,
    double total,
    double cost,
    double lowerBound,
    OptionalDouble lambda,
    Optional<Spectrum> spectrum,
    Guarantee guarantee) {
  public ClusterClaims {
    nodes = List.copyOf(nodes);
    successors = List.copyOf(successors);
    weights = List.copyOf(weights);
  }
}
