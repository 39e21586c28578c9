package io.entrain.core;

import java.util.Map;

/** Something that is chosen by name and that a plug-in can add, such as a solver or cost model. */
public interface Extension {
  /** Returns one line that says what this does, for {@code entrain list}. */
  String description();

  /** Returns the name of each option with a few words on it. Any other option is refused. */
  default Map<String, String> options() {
    return Map.of();
  }
}
