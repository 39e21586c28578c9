package io.entrain.io.internal.format;

import io.entrain.io.internal.reading.AttributeDraft;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes that a GraphML or GEXF file declares for its nodes, or for its edges. */
final class Keys {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final AttributeDraft draft;

  Keys(AttributeDraft draft) {
    this.draft = draft;
  }

  void declare(String id, String name, @Nullable String type, @Nullable String defaultValue) {
    if ("string".equalsIgnoreCase(type)) {
      draft.declareText(name);
    }
    names.put(id, name);
    if (defaultValue != null && !defaultValue.isBlank()) {
      defaults.put(name, defaultValue);
    }
  }

  /** Returns an attribute's name. One that was not declared goes by its id. */
  String name(String id) {
    return names.getOrDefault(id, id);
  }

  /** Returns the default values, by name. */
  Map<String, String> defaults() {
    return defaults;
  }
}
