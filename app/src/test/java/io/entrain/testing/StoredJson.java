package io.entrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Holds today's JSON against what a release stored. */
public final class StoredJson {
  private StoredJson() {}

  public static JsonNode tree(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  // A later release may add keys.
  public static void assertHolds(JsonNode actual, JsonNode stored, Set<String> skipped) {
    if (stored.isObject()) {
      stored.properties().stream()
          .filter(member -> !skipped.contains(member.getKey()))
          .forEach(
              member -> assertHolds(actual.path(member.getKey()), member.getValue(), Set.of()));
    } else if (stored.isArray()) {
      assertThat(actual).hasSize(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(actual.path(i), stored.get(i), Set.of());
      }
    } else {
      assertThat((Object) actual).isEqualTo(stored);
    }
  }
}
