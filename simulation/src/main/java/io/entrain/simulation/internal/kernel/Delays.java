package io.entrain.simulation.internal.kernel;

import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.Text;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The delay of each link: one for all, or its length over a speed. */
final class Delays {
  private final Network network;
  private final Imperfections imperfections;
  private final @Nullable Network lengths;
  private final @Nullable Positions positions;
  private long guessed;
  private @Nullable Link firstGuessed;

  Delays(Network network, Imperfections imperfections) {
    this.network = network;
    this.imperfections = imperfections;
    lengths = network.lengths().orElse(null);
    positions = network.positions().orElse(null);
    if (imperfections.speed().isPresent() && lengths == null && positions == null) {
      throw new InputException(
          "--speed needs the links' lengths, and the network has none; give --lengths or --positions, or use --delay");
    }
  }

  /**
   * Returns how late a node hears a successor.
   *
   * @throws InputException if that needs a length, and the link has none
   */
  double of(int node, int successor) {
    OptionalDouble speed = imperfections.speed();
    return speed.isPresent()
        ? length(node, successor) / speed.getAsDouble()
        : imperfections.delay();
  }

  /** Returns what the user should know about the delays given so far. */
  List<String> notices() {
    return firstGuessed == null
        ? List.of()
        : List.of(
            "the lengths leave out %s, such as %s; the distance between positions stands in"
                .formatted(Text.count(guessed, "link"), firstGuessed));
  }

  private double length(int node, int successor) {
    if (lengths != null && lengths.listens(node, successor)) {
      double length = lengths.listeningWeight(node, successor);
      if (!(length >= 0 && Double.isFinite(length))) {
        throw new InputException(
            "the link %s has the length %s, but --speed needs finite lengths, 0 or more"
                .formatted(network.link(node, successor), Text.exact(length)));
      }
      return length;
    }
    if (positions == null || !positions.has(node) || !positions.has(successor)) {
      throw new InputException(
          "--speed needs a length for the link %s; give one in --lengths, or give both of its nodes in --positions"
              .formatted(network.link(node, successor)));
    }
    if (lengths != null && guessed++ == 0) {
      firstGuessed = network.link(node, successor);
    }
    return positions.distance(node, successor);
  }
}
