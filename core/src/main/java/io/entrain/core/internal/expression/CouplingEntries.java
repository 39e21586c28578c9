package io.entrain.core.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The three things that a model's list of coupling entries holds.
 *
 * @param linear the ones of H, as {@code x} or {@code y:x}
 * @param interaction for each entry {@code x += g}, the text g under x
 * @param angles each x with an entry {@code x mod 2pi}
 */
public record CouplingEntries(
    List<String> linear, Map<String, String> interaction, List<String> angles) {
  private static final String ADDS = "+=";
  private static final String MODULO = " mod 2pi";

  public static CouplingEntries of(List<String> entries) {
    List<String> linear = new ArrayList<>();
    Map<String, String> interaction = new LinkedHashMap<>();
    List<String> angles = new ArrayList<>();
    for (String entry : entries) {
      int adds = entry.indexOf(ADDS);
      if (adds >= 0) {
        String variable = entry.substring(0, adds).strip();
        if (interaction.put(variable, entry.substring(adds + ADDS.length()).strip()) != null) {
          throw new ModelException(
              "interaction", variable, "the interaction has '" + variable + "' twice");
        }
      } else if (entry.endsWith(MODULO)) {
        angles.add(entry.substring(0, entry.length() - MODULO.length()));
      } else {
        linear.add(entry);
      }
    }
    return new CouplingEntries(
        List.copyOf(linear), Collections.unmodifiableMap(interaction), List.copyOf(angles));
  }

  public CouplingEntries withAngles(List<String> variables) {
    return new CouplingEntries(linear, interaction, variables);
  }

  /** Returns the entries as a model holds them. */
  public List<String> list() {
    List<String> entries = new ArrayList<>(linear);
    interaction.forEach(
        (variable, text) -> entries.add(variable + " " + ADDS + " " + text.strip()));
    angles.forEach(angle -> entries.add(angle + MODULO));
    return entries;
  }

  public String describe() {
    if (interaction.isEmpty()) {
      return "coupled on " + String.join(", ", linear);
    }
    String terms = String.join(", ", interaction.values()).replaceAll("\\s+", " ");
    return terms.length() <= 40
        ? "coupled through " + terms
        : "coupled through an interaction on " + String.join(", ", interaction.keySet());
  }
}
