package io.entrain.internal.cli.network;

import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.internal.NetworkShape;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Console;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.json.InfoJson;
import io.entrain.io.NetworkFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Shows how a file was read.",
    footer = "  entrain info examples/paper20/links.csv --links")
public final class InfoCommand extends BaseCommand {
  private static final int FIRST_LINKS = 5;

  @Parameters(paramLabel = "NETWORK", description = LoadedNetwork.DESCRIPTION)
  String file = "";

  @Option(names = "--links", description = "List every link.")
  boolean listLinks;

  @Mixin NetworkOptions reading = new NetworkOptions();

  @Override
  protected int execute() {
    LoadedNetwork loaded = reading.load(this, file);
    int status =
        finish(
            true,
            () -> InfoJson.of(loaded.file(), loaded.network(), listLinks),
            summary -> describe(summary, loaded));
    if (listLinks && !json) {
      console().out.println();
      loaded
          .network()
          .links()
          .forEach(link -> console().out.println(Console.printable(link.toString())));
    }
    return status;
  }

  private void describe(Summary summary, LoadedNetwork loaded) {
    Network network = loaded.network();
    NetworkShape shape = NetworkShape.of(network);
    NetworkFile read = loaded.file();
    loaded.describe(summary);
    summary.line("Format", read.format() + ", " + read.encoding());
    if (!read.columns().isEmpty()) {
      summary.line("Columns", read.columns());
    }
    if (!read.names().isEmpty()) {
      summary.line("Names", read.names());
    }
    summary.line(
        "Cleaned",
        Text.count(read.selfLoops(), "self-loop")
            + " dropped, "
            + Text.count(read.duplicates(), "repeat")
            + " merged");
    summary.line("Weights", loaded.useOfWeights());
    summary.line(
        "Positions",
        network
            .positions()
            .map(
                known ->
                    Text.count(shape.positioned(), "node")
                        + " ("
                        + Text.word(known.geometry())
                        + ")")
            .orElse("none"));
    network
        .lengths()
        .ifPresent(
            lengths ->
                summary.line(
                    "Lengths", "for " + Text.count(lengths.linkCount(), "pair") + " of nodes"));
    String attributes =
        Stream.of(
                listed("nodes", network.attributes().ofNodes()),
                listed("links", network.attributes().ofLinks()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; "));
    if (!attributes.isEmpty()) {
      summary.line("Attributes", attributes);
    }
    summary.line("Successors", degrees(shape.successors(), network));
    summary.line("Listeners", degrees(shape.listeners(), network));
    summary.line(
        "Components",
        "%s weak (largest %s), %s strong (largest %s), %s"
            .formatted(
                shape.weak().count(),
                shape.weak().largest(),
                shape.strong().count(),
                shape.strong().largest(),
                Text.count(shape.isolated(), "isolated node")));
    if (!listLinks) {
      summary.list("First links", network.links().limit(FIRST_LINKS).toList());
    }
  }

  private static Optional<String> listed(String owners, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("of " + owners + ": " + String.join(", ", names));
  }

  private static String degrees(NetworkShape.Degrees degrees, Network network) {
    return network.linkCount() == 0
        ? "none"
        : "%s to %s a node, %s on average; most at %s"
            .formatted(
                degrees.least(),
                degrees.most(),
                Text.number((double) network.linkCount() / network.size(), 3),
                network.name(degrees.hub()));
  }
}
