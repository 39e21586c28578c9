package io.entrain.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a link does to a node, and how two nodes are compared. A model has linear entries or an
 * interaction, and may have inputs beside them or in their place.
 *
 * @param linear the ones of H: {@code "x"} couples x to x, {@code "y:x"} lets y enter x's equation
 * @param interaction what a link adds to each variable's derivative, before σ and its weight;
 *     {@code x_j} is the successor's x
 * @param inputs what a link adds to each named input, likewise; the equations may use these sums
 *     anywhere
 * @param angles the variables that are compared modulo 2π
 */
public record CouplingTerms(
    List<String> linear,
    Map<String, String> interaction,
    Map<String, String> inputs,
    List<String> angles) {
  /** Copies the parts, keeping their order. The model that gets them checks them. */
  public CouplingTerms {
    linear = List.copyOf(linear);
    interaction = Collections.unmodifiableMap(new LinkedHashMap<>(interaction));
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    angles = List.copyOf(angles);
  }

  CouplingTerms withAngles(List<String> variables) {
    return new CouplingTerms(linear, interaction, inputs, variables);
  }

  CouplingTerms withInputs(Map<String, String> terms) {
    return new CouplingTerms(linear, interaction, terms, angles);
  }

  String describe() {
    if (inputs.isEmpty()) {
      return describeAdded();
    }
    return (linear.isEmpty() && interaction.isEmpty() ? "coupled" : describeAdded() + " and")
        + (inputs.size() == 1 ? " through the input " : " through the inputs ")
        + String.join(", ", inputs.keySet());
  }

  private String describeAdded() {
    if (interaction.isEmpty()) {
      return "coupled on " + String.join(", ", linear);
    }
    String terms = String.join(", ", interaction.values()).replaceAll("\\s+", " ");
    return terms.length() <= 40
        ? "coupled through " + terms
        : "coupled through an interaction on " + String.join(", ", interaction.keySet());
  }
}
