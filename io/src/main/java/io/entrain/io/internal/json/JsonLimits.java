package io.entrain.io.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.entrain.io.internal.text.Limits;
import java.util.Optional;

/** Our limits in place of Jackson's, and their breach in our words. */
public final class JsonLimits {
  private JsonLimits() {}

  public static StreamReadConstraints constraints() {
    return StreamReadConstraints.builder()
        .maxNestingDepth(Limits.NESTING)
        .maxStringLength(Limits.LINE)
        .maxNameLength(Limits.LINE)
        .maxNumberLength(Limits.LINE)
        .build();
  }

  /** Says which limit the text is past, if that is why it could not be parsed. */
  public static Optional<String> breach(JsonProcessingException failure) {
    if (!(failure instanceof StreamConstraintsException)) {
      return Optional.empty();
    }
    return Optional.of(
        String.valueOf(failure.getOriginalMessage()).contains("nesting")
            ? "the JSON is nested deeper than the limit of " + Limits.NESTING + " levels"
            : "a name or value is longer than the limit of 16 MB");
  }
}
