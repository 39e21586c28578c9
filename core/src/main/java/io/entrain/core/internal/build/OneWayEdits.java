package io.entrain.core.internal.build;

import io.entrain.core.Design;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Notices a plan that gives the links of an undirected network a direction. */
public final class OneWayEdits {
  private OneWayEdits() {}

  /** Takes the network before the edits. */
  public static Optional<CharSequence> notice(Network network, Design design) {
    if (network.linkCount() == 0
        || NetworkAccess.rows(design.coupling(network)).asymmetry().isPresent()) {
      return Optional.empty();
    }
    Map<Link, Double> after = new HashMap<>();
    design.edits().forEach(edit -> after.put(edit.link(), edit.after()));
    long oneWay =
        design.edits().stream()
            .filter(
                edit -> !Objects.equals(after.get(Orientation.reversed(edit.link())), edit.after()))
            .count();
    if (oneWay == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            "the network is undirected, but the plan changes %s in one direction only, which a tract or a power line would not allow; %s makes every edit both ways",
            Text.count(oneWay, "link"), Setting.SYMMETRIC));
  }
}
