package io.entrain.core;

import io.entrain.core.internal.network.NetworkDraft;

/**
 * Collects nodes and links in any order. Self-loops are dropped, and repeated links are merged with
 * their weights summed.
 */
public final class NetworkBuilder {
  private final NetworkDraft draft;

  NetworkBuilder(Direction direction) {
    draft = new NetworkDraft(direction);
  }

  /** Adds a node, unless it is there already. */
  public NetworkBuilder node(String name) {
    draft.node(name);
    return this;
  }

  /** Adds a link, and its nodes if they are new. */
  public NetworkBuilder link(String source, String target) {
    draft.link(draft.node(source), draft.node(target));
    return this;
  }

  /** Adds a weighted link, and its nodes if they are new. */
  public NetworkBuilder link(String source, String target, double weight) {
    draft.link(draft.node(source), draft.node(target), weight);
    return this;
  }

  /** Returns the network. The builder cannot be used afterwards. */
  public Network build() {
    return new Network(draft.direction(), draft.build());
  }
}
