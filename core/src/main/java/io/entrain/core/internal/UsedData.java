package io.entrain.core.internal;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a plan's costs and rules read of a network beyond its fingerprint. The plan keeps a digest
 * of each among its options, so what enters a digest must never change.
 */
public final class UsedData {
  private static final String PREFIX = "used.";

  private final Network network;
  private final Set<String> read = ConcurrentHashMap.newKeySet();

  public UsedData(Network network) {
    this.network = network;
  }

  /** Returns the network to plan on. */
  public Network watched() {
    return NetworkAccess.with(
        network,
        NetworkAccess.attributes(network)
            .watchedBy(
                key -> {
                  // Asked for each pair of nodes, so it must not lock.
                  if (!read.contains(key)) {
                    read.add(key);
                  }
                }));
  }

  /** Returns the options that record what has been read so far. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    read.forEach(key -> digest(network, key).ifPresent(hex -> options.put(PREFIX + key, hex)));
    return options;
  }

  /** Returns whether a plan with these options rests on attributes. */
  public static boolean hasAttributes(Map<String, String> options) {
    return options.keySet().stream()
        .anyMatch(
            key -> key.startsWith(PREFIX) && owner(key.substring(PREFIX.length())).isPresent());
  }

  public static boolean hasLengths(Map<String, String> options) {
    return options.containsKey(PREFIX + AttributeStore.LENGTHS);
  }

  /**
   * Says what differs from what a plan's options record, if anything does. Positions or lengths
   * that are missing altogether are left to what needs them, which says how to give them.
   */
  public static Optional<CharSequence> change(Network network, Map<String, String> options) {
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (!option.getKey().startsWith(PREFIX)) {
        continue;
      }
      String key = option.getKey().substring(PREFIX.length());
      Optional<Owner> owner = owner(key);
      Optional<String> now = digest(network, key);
      String called =
          owner.map(of -> Text.word(of) + "s' attribute '" + name(of, key) + "'").orElse(key);
      if (now.isPresent() && !now.get().equals(option.getValue())) {
        return Optional.of(
            "the plan used the %s, and some values have changed since; design it again"
                .formatted(called));
      }
      if (now.isEmpty() && owner.isPresent()) {
        return Optional.of(
            Message.of(
                "the plan used the %s, which this network lacks%s",
                called,
                owner.get() == Owner.NODE
                    ? Message.of("; give %s", Setting.ATTRIBUTES.with("FILE"))
                    : ""));
      }
    }
    return Optional.empty();
  }

  private static Optional<Owner> owner(String key) {
    return key.startsWith(Owner.NODE.key(""))
        ? Optional.of(Owner.NODE)
        : Optional.of(Owner.LINK).filter(link -> key.startsWith(link.key("")));
  }

  private static String name(Owner owner, String key) {
    return key.substring(owner.key("").length());
  }

  private static Optional<String> digest(Network network, String key) {
    AttributeStore store = NetworkAccess.attributes(network);
    return switch (key) {
      case AttributeStore.POSITIONS ->
          network.positions().map(known -> digest(known, network.size()));
      case AttributeStore.LENGTHS -> network.lengths().map(Network::weightedFingerprint);
      case AttributeStore.WEIGHTS -> Optional.of(network.weightedFingerprint());
      default ->
          owner(key)
              .filter(owner -> store.names(owner).contains(name(owner, key)))
              .map(owner -> digest(store.column(owner, name(owner, key))));
    };
  }

  private static String digest(AttributeColumn column) {
    Digest digest = new Digest();
    for (int place = 0; place < column.size(); place++) {
      // The number is there too since it may depend on how a decimal mark was read.
      digest.add(column.identity(place)).add(column.number(place));
    }
    return digest.hex();
  }

  private static String digest(Positions positions, int nodes) {
    Digest digest = new Digest().add(Text.word(positions.geometry()));
    for (int node = 0; node < nodes; node++) {
      for (int axis = 0; axis < positions.geometry().dimension(); axis++) {
        digest.add(positions.has(node) ? positions.coordinate(node, axis) : Double.NaN);
      }
    }
    return digest.hex();
  }
}
