package io.entrain.core.internal;

import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** How a cost model reads a table of costs without knowing any file format. */
public interface CostTables {
  /** What it costs to add or to remove one link, where the table says. */
  record Cost(Link link, OptionalDouble add, OptionalDouble remove) {}

  /** Reads the columns source, target, add and remove, under the options encoding and decimal. */
  List<Cost> read(Path file, Network network, Options options);
}
