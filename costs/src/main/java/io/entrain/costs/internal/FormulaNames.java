package io.entrain.costs.internal;

import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the names in a cost's formula stand for on one network. A value that is lacking is refused
 * when a link's price needs it, unless the user said what stands for it.
 */
final class FormulaNames {
  private static final String ATTRIBUTE = "(?:[\\p{L}\\p{M}\\p{N}_]++|\"[^\"]*+\"|'[^']*+')";

  static final Pattern PHRASE =
      Pattern.compile(
          "(?:link|source|target)\\." + ATTRIBUTE + "|same\\s*+\\(\\s*+" + ATTRIBUTE + "\\s*+\\)");

  private static final int SHOWN = 60;

  private final Network network;
  private final AttributeStore store;
  private final OptionalDouble missing;

  FormulaNames(Network network, OptionalDouble missing) {
    this.network = network;
    this.missing = missing;
    store = NetworkAccess.attributes(network);
  }

  LinkValue meaning(String phrase) {
    if (!PHRASE.matcher(phrase).matches()) {
      return plain(phrase);
    }
    String[] parts = phrase.split("[.(]", 2);
    String name =
        (phrase.startsWith("same") ? parts[1].replaceFirst("\\)\\z", "") : parts[1]).strip();
    name = name.matches("(?s)[\"'].*") ? name.substring(1, name.length() - 1) : name;
    return switch (parts[0]) {
      case "link" ->
          find(Owner.LINK, name).isEmpty() && name.matches("weight|length")
              ? plain(name)
              : ofLinks(name);
      case "source" -> {
        IntToDoubleFunction values = ofNodes(name);
        yield (source, target) -> values.applyAsDouble(source);
      }
      case "target" -> {
        IntToDoubleFunction values = ofNodes(name);
        yield (source, target) -> values.applyAsDouble(target);
      }
      default -> same(name);
    };
  }

  private LinkValue plain(String name) {
    return switch (name) {
      case "weight" -> {
        store.note(AttributeStore.WEIGHTS);
        yield weightIn(network, (source, target) -> 0);
      }
      case "distance" -> DistanceCost.distances(network, "the formula's distance");
      case "length" -> length();
      default ->
          throw new InputException(
              "the formula has the unknown name '%s'; use weight, distance, length, link.NAME, source.NAME, target.NAME or same(NAME), and quote a NAME with spaces or signs, as in source.\"cell type\""
                  .formatted(name));
    };
  }

  private LinkValue length() {
    Optional<Network> lengths = network.lengths();
    if (lengths.isPresent()) {
      return weightIn(
          lengths.get(),
          (source, target) -> missing.orElseThrow(() -> lacking(source, target, "length")));
    }
    if (find(Owner.LINK, "length").isEmpty()) {
      throw new InputException(
          Message.of(
              "the formula's length needs the links' lengths, and the network has none; give %s, or use distance",
              Setting.LENGTHS.with("FILE")));
    }
    return ofLinks("length");
  }

  private static LinkValue weightIn(Network table, LinkValue otherwise) {
    Adjacency rows = NetworkAccess.rows(table);
    return (source, target) -> {
      int slot = Orientation.slot(table.direction(), rows, source, target);
      return slot < 0 ? otherwise.of(source, target) : rows.weight(slot);
    };
  }

  private LinkValue ofLinks(String name) {
    AttributeColumn column = column(Owner.LINK, name);
    Adjacency rows = NetworkAccess.rows(network);
    return (source, target) -> {
      int slot = Orientation.slot(network.direction(), rows, source, target);
      double value = column.number(slot);
      if (Double.isNaN(value) && column.has(slot)) {
        throw noNumber("the link " + link(source, target), name, column.text(slot), "");
      }
      return Double.isNaN(value)
          ? missing.orElseThrow(() -> lacking(source, target, "'" + name + "'"))
          : value;
    };
  }

  private IntToDoubleFunction ofNodes(String name) {
    AttributeColumn column = column(Owner.NODE, name);
    return node -> {
      double value = column.number(node);
      if (Double.isNaN(value) && column.has(node)) {
        throw noNumber(
            "the node '" + network.name(node) + "'",
            name,
            column.text(node),
            ", or compare texts with same(NAME)");
      }
      return Double.isNaN(value) ? missing.orElseThrow(() -> lacking(node, name)) : value;
    };
  }

  // A node without a value is like no other.
  private LinkValue same(String name) {
    AttributeColumn column = column(Owner.NODE, name);
    Map<String, Integer> firsts = new HashMap<>();
    int[] groups =
        IntStream.range(0, network.size())
            .map(
                node ->
                    column.has(node)
                        ? firsts.computeIfAbsent(column.identity(node), unused -> node)
                        : ~node)
            .toArray();
    return (source, target) -> {
      if ((groups[source] | groups[target]) < 0 && missing.isEmpty()) {
        throw lacking(groups[source] < 0 ? source : target, name);
      }
      return groups[source] == groups[target] ? 1 : 0;
    };
  }

  private AttributeColumn column(Owner owner, String name) {
    if (owner == Owner.NODE && store.names(owner).isEmpty()) {
      throw new InputException(
          Message.of(
              "the formula needs the nodes' attribute '%s', and they have none; give %s",
              name, Setting.ATTRIBUTES.with("FILE")));
    }
    return store.column(owner, find(owner, name).orElse(name));
  }

  // The very name, or else the only one that differs in letter case.
  private Optional<String> find(Owner owner, String name) {
    List<String> alike = store.names(owner).stream().filter(name::equalsIgnoreCase).toList();
    return alike.stream().filter(each -> alike.size() == 1 || each.equals(name)).findFirst();
  }

  private InputException lacking(int node, String name) {
    return new InputException(
        "the formula needs '%s' of the node '%s', which has none; give it one, or add the option missing=NUMBER"
            .formatted(name, network.name(node)));
  }

  private InputException lacking(int source, int target, String what) {
    return new InputException(
        network.hasLink(source, target)
            ? Message.of(
                "the formula needs the %s of the link %s, which has none; give it one, or add the option missing=NUMBER",
                what, link(source, target))
            : Message.of(
                "the formula needs the %s of the link %s, which the network does not have; add the option missing=NUMBER, or create no link with %s",
                what, link(source, target), Setting.EXISTING_ONLY));
  }

  private static InputException noNumber(String holder, String name, String text, String remedy) {
    return new InputException(
        Message.of(
            "the formula needs a number for '%s' of %s, which has '%s'; correct it%s",
            name,
            holder,
            text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text,
            text.matches("-?\\d{1,3},\\d{3}")
                ? Message.of(", or set %s", Setting.DECIMAL)
                : remedy));
  }

  private Link link(int source, int target) {
    return new Link(network.name(source), network.name(target));
  }
}
