package io.entrain.internal.cli.network;

import io.entrain.core.Network;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Weighting;

/** A network with its tables, how it was read, and the options that its tables are read with. */
public record LoadedNetwork(String name, NetworkFile file, Network network, ReadOptions options) {
  public static final String DESCRIPTION =
      "The network's file, in any format of 'entrain list', or - for standard input.";

  /** Returns whether the weights count in the coupling. */
  public boolean weighted() {
    return options.weighted();
  }

  /** Returns the fingerprint that a plan has of this network. */
  String fingerprint() {
    return Weighting.fingerprint(network, options);
  }

  String useOfWeights() {
    return !network.weighted()
        ? "none"
        : weighted() ? "yes, for the coupling" : "yes, for cost models";
  }

  public void describe(Summary summary) {
    summary.line(
        "Network",
        name
            + ": "
            + Text.count(network.size(), "node")
            + ", "
            + Text.count(network.linkCount(), "link"));
    summary.line(
        "Direction",
        "%s: a -> b means that a %s b"
            .formatted(Text.word(network.direction()), Orientation.verb(network.direction())));
  }
}
