package io.entrain.internal.cli;

import io.entrain.io.internal.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the clusters. */
@Heading("Problem")
final class ClusterOptions {
  @Option(
      names = "--nodes",
      paramLabel = "A,B,C",
      description = "A cluster to synchronize; repeat it for several.")
  List<String> nodes = new ArrayList<>();

  @Option(
      names = "--nodes-file",
      paramLabel = "FILE",
      description = "A name on each line, or columns node and cluster.")
  @Nullable Path file;

  List<List<String>> clusters(LoadedNetwork loaded) {
    List<List<String>> clusters = new ArrayList<>(nodes.stream().map(Arguments::names).toList());
    if (file != null) {
      clusters.addAll(Tables.clusters(file, loaded.network(), loaded.options()));
    }
    return clusters;
  }
}
