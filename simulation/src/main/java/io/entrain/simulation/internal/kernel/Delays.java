package io.entrain.simulation.internal.kernel;

import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The delay of each link: one for all, or its length over a speed. */
public final class Delays {
  private final Network network;
  private final Imperfections imperfections;
  private final @Nullable Network lengths;
  private final @Nullable Positions positions;
  private long guessed;
  private @Nullable Link firstGuessed;

  public Delays(Network network, Imperfections imperfections) {
    this.network = network;
    this.imperfections = imperfections;
    lengths = network.lengths().orElse(null);
    positions = network.positions().orElse(null);
    if (imperfections.speed().isPresent() && lengths == null && positions == null) {
      throw new InputException(
          Message.of(
              "%s needs the links' lengths, and the network has none; give %s or %s, or use %s",
              Setting.SPEED, Setting.LENGTHS, Setting.POSITIONS, Setting.DELAY));
    }
  }

  /**
   * Returns how late a node hears a successor.
   *
   * @throws InputException if that needs a length, and the link has none
   */
  public double of(int node, int successor) {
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
            Message.of(
                "the link %s has the length %s, but %s needs finite lengths, 0 or more",
                network.link(node, successor), Text.exact(length), Setting.SPEED));
      }
      return length;
    }
    if (positions == null || !positions.has(node) || !positions.has(successor)) {
      throw new InputException(
          Message.of(
              "%s needs a length for the link %s; give one in %s, or give both of its nodes in %s",
              Setting.SPEED, network.link(node, successor), Setting.LENGTHS, Setting.POSITIONS));
    }
    if (lengths != null && guessed++ == 0) {
      firstGuessed = network.link(node, successor);
    }
    return positions.distance(node, successor);
  }
}
