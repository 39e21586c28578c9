package io.entrain.core;

import io.entrain.core.internal.expression.ModelException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds {@link CouplingTerms}, and shows them as the list of text that {@link NodeModel} was
 * released with. Nothing else knows the forms {@code x += g}, {@code u := h} and {@code x mod 2pi}.
 */
final class CouplingList extends AbstractList<String> {
  private static final String ADDS = "+=";
  private static final String SUMS = ":=";
  private static final String MODULO = " mod 2pi";

  private final List<String> entries;
  private final CouplingTerms terms;

  private CouplingList(List<String> entries) {
    this.entries = List.copyOf(entries);
    List<String> linear = new ArrayList<>();
    Map<String, String> interaction = new LinkedHashMap<>();
    Map<String, String> inputs = new LinkedHashMap<>();
    List<String> angles = new ArrayList<>();
    for (String entry : this.entries) {
      if (entry.contains(ADDS)) {
        put(entry, ADDS, "interaction", interaction);
      } else if (entry.contains(SUMS)) {
        put(entry, SUMS, "inputs", inputs);
      } else if (entry.endsWith(MODULO)) {
        angles.add(entry.substring(0, entry.length() - MODULO.length()));
      } else {
        linear.add(entry);
      }
    }
    terms = new CouplingTerms(linear, interaction, inputs, angles);
  }

  private static void put(String entry, String sign, String table, Map<String, String> terms) {
    int at = entry.indexOf(sign);
    String name = entry.substring(0, at).strip();
    if (terms.put(name, entry.substring(at + sign.length()).strip()) != null) {
      throw new ModelException(
          table,
          name,
          "the " + table + (sign.equals(ADDS) ? " has '" : " have '") + name + "' twice");
    }
  }

  static CouplingList of(List<String> entries) {
    return entries instanceof CouplingList known ? known : new CouplingList(entries);
  }

  static CouplingList of(CouplingTerms terms) {
    List<String> entries = new ArrayList<>(terms.linear());
    terms
        .interaction()
        .forEach((name, text) -> entries.add(name + " " + ADDS + " " + text.strip()));
    terms.inputs().forEach((name, text) -> entries.add(name + " " + SUMS + " " + text.strip()));
    terms.angles().forEach(angle -> entries.add(angle + MODULO));
    return new CouplingList(entries);
  }

  CouplingTerms terms() {
    return terms;
  }

  @Override
  public String get(int index) {
    return entries.get(index);
  }

  @Override
  public int size() {
    return entries.size();
  }
}
