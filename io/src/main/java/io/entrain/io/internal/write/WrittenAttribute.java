package io.entrain.io.internal.write;

import io.entrain.core.internal.network.AttributeColumn;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An attribute under the name that it has in a file. */
record WrittenAttribute(String name, AttributeColumn values) {
  /** Returns whether any value passes the test. */
  boolean has(Predicate<String> test) {
    return IntStream.range(0, values.size())
        .filter(values::has)
        .mapToObj(values::text)
        .anyMatch(test);
  }

  boolean isLabel() {
    return name.equalsIgnoreCase("label");
  }

  boolean isText() {
    return values.kind() == AttributeColumn.Kind.TEXT;
  }
}
