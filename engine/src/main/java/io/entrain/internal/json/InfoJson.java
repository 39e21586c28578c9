package io.entrain.internal.json;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.internal.NetworkShape;
import io.entrain.io.NetworkFile;
import io.entrain.io.internal.json.JsonObject;

/** How a network was read, and its shape. */
public final class InfoJson {
  private InfoJson() {}

  /** Takes the network apart from its file, since it may have gained more from tables. */
  public static JsonObject of(NetworkFile read, Network network, boolean listLinks) {
    NetworkShape shape = NetworkShape.of(network);
    JsonObject object =
        new JsonObject()
            .put("nodes", network.size())
            .put("links", network.linkCount())
            .put("selfLoops", read.selfLoops())
            .put("duplicates", read.duplicates())
            .put("direction", network.direction())
            .put("format", read.format())
            .put("encoding", read.encoding())
            .put("columns", read.columns())
            .put("names", read.names())
            .put("weighted", network.weighted())
            .put("geometry", network.positions().map(Positions::geometry))
            .put("lengths", network.lengths().map(Network::linkCount).orElse(0))
            .put("positioned", shape.positioned())
            .put("nodeAttributes", network.attributes().ofNodes())
            .put("linkAttributes", network.attributes().ofLinks())
            .put("isolated", shape.isolated())
            .put("maxSuccessors", shape.successors().most())
            .put("maxListeners", shape.listeners().most())
            .put("weakComponents", shape.weak().count())
            .put("strongComponents", shape.strong().count())
            .put("notices", read.notices());
    return listLinks ? object.put("linkList", network.links()) : object;
  }
}
