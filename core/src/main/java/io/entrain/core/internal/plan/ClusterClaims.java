package io.entrain.core.internal.plan;

import io.entrain.core.Cluster;
import io.entrain.core.Guarantee;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan states about one cluster. {@code ClusterDesign} describes the components. */
public record ClusterClaims(
    Cluster cluster,
    double minTotal,
    Status status,
    String reason,
    List<String> successors,
    List<Double> weights,
    double total,
    double cost,
    double lowerBound,
    Guarantee guarantee,
    List<Evidence> evidence) {
  public ClusterClaims {
    successors = List.copyOf(successors);
    weights = List.copyOf(weights);
    evidence = Evidence.ordered(evidence);
  }

  public List<String> nodes() {
    return cluster.nodes();
  }

  public OptionalDouble lambda() {
    return Evidence.find(evidence, Evidence.Multiplier.class)
        .map(found -> OptionalDouble.of(found.lambda()))
        .orElse(OptionalDouble.empty());
  }

  public Evidence.TotalPrices prices() {
    return Evidence.find(evidence, Evidence.TotalPrices.class).orElse(Evidence.TotalPrices.NONE);
  }

  public Optional<Spectrum> spectrum() {
    return Evidence.find(evidence, Evidence.KeptLinks.class).map(Evidence.KeptLinks::spectrum);
  }
}
