package io.entrain.io.internal.format;

import static java.util.Objects.requireNonNull;

import io.entrain.core.InputException;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Padding;
import io.entrain.io.internal.text.Source;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a format that declares them, with ids and attributes. It checks that links join
 * declared nodes, and applies the one rule by which all such formats name their nodes.
 */
final class Declarations {
  private static final int LISTED_ATTRIBUTES = 100;

  private final Source source;
  private final Reading reading;
  private final String wanted;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Long> awaited = new LinkedHashMap<>();
  private final Set<String> attributes = new LinkedHashSet<>(List.of("id"));

  private int undeclared;
  private boolean prefersIds;
  private String naming = "";

  Declarations(Source source, ReadOptions options, Reading reading) {
    this.source = source;
    this.reading = reading;
    wanted = options.names().orElse("");
  }

  /** Returns a node without attributes, to be declared. */
  Node newNode() {
    return new Node(this::isChosen);
  }

  /** Adds a node, whose attributes may still be set, and returns its handle. */
  int declare(String rawId, Node node, long line) {
    String id = id(rawId, line);
    if (nodes.putIfAbsent(id, node) != null) {
      throw source.error(line, "two nodes have the id " + Source.quote(id));
    }
    awaited.remove(id);
    return handle(id, line);
  }

  @Nullable Node find(String id) {
    return nodes.get(Padding.trim(id));
  }

  /** Returns the handle of a link's end, which may be declared further down. */
  int end(String rawId, long line) {
    String id = id(rawId, line);
    if (!nodes.containsKey(id)) {
      awaited.putIfAbsent(id, line);
    }
    return handle(id, line);
  }

  /** Takes note that there are nodes with nothing but an id. */
  void countBareNodes(int total) {
    undeclared = total - nodes.size();
  }

  /** Takes note that the file says to name its nodes by their ids, though they have labels. */
  void preferIds() {
    prefersIds = true;
  }

  /** Takes note of an attribute, and returns whether it is the one that --names asks for. */
  boolean isChosen(String attribute) {
    if (!wanted.isEmpty() && attributes.size() < LISTED_ATTRIBUTES) {
      attributes.add(attribute);
    }
    return !wanted.isEmpty() && attribute.equalsIgnoreCase(wanted);
  }

  void finish() {
    if (!awaited.isEmpty()) {
      Map.Entry<String, Long> missing = awaited.entrySet().iterator().next();
      throw source.error(
          missing.getValue(),
          "a link names the node " + Source.quote(missing.getKey()) + ", which is not declared");
    }
    nodes.forEach((id, node) -> node.addTo(reading.places(), id));
    reading.describeNames("ids");
    if (wanted.isEmpty() && !prefersIds) {
      nameByDefault();
    } else if (!wanted.isEmpty() && !wanted.equalsIgnoreCase("id")) {
      nameAsChosen();
    }
    addAttributes();
    if (undeclared == 0) {
      reading.order(List.copyOf(nodes.keySet()));
    }
  }

  // What only repeats the names is no attribute.
  private void addAttributes() {
    boolean idleLabels = naming.isEmpty() && labelsAreIds();
    nodes.forEach(
        (id, node) ->
            node.attributes()
                .forEach(
                    (name, value) -> {
                      if (!name.equalsIgnoreCase(idleLabels ? "label" : naming)) {
                        reading.nodeAttributes().add(name, reading.node(id), value);
                      }
                    }));
  }

  private boolean labelsAreIds() {
    return nodes.entrySet().stream()
        .allMatch(
            entry ->
                entry.getValue().label == null || entry.getKey().equals(entry.getValue().label));
  }

  private void nameByDefault() {
    if (!any(node -> node.label)
        || (labelsAreIds() && fault(node -> node.label, "label").isPresent())) {
      if (any(node -> node.name)
          && fault(node -> node.name, "name").isEmpty()
          && nodes.entrySet().stream()
              .anyMatch(entry -> !entry.getKey().equals(entry.getValue().name))) {
        reading.notice(
            Message.of(
                "nodes are named by their ids; to use their attribute name, add %s",
                Setting.NAMES.with("name")));
      }
      return;
    }
    Optional<String> fault = fault(node -> node.label, "label");
    if (fault.isPresent()) {
      reading.notice("nodes are named by their ids, because " + fault.get());
      return;
    }
    naming = "label";
    rename(node -> node.label, "labels");
    for (Map.Entry<String, Node> entry : nodes.entrySet()) {
      String name = entry.getValue().label;
      if (name != null && !name.equals(entry.getKey()) && nodes.containsKey(name)) {
        reading.notice(
            Message.of(
                "nodes are named by label, so %s is the node with id %s; %s names them by id",
                Source.quote(name), Source.quote(entry.getKey()), Setting.NAMES.with("id")));
        return;
      }
    }
  }

  private void nameAsChosen() {
    boolean label = wanted.equalsIgnoreCase("label");
    Function<Node, @Nullable String> chosen = label ? node -> node.label : node -> node.chosen;
    if (!any(chosen)) {
      throw source.error(
          Message.of(
              "no node has the attribute %s; %s can be %s",
              Source.quote(wanted), Setting.NAMES, Text.list(attributes)));
    }
    Optional<String> fault = fault(chosen, wanted);
    if (fault.isPresent()) {
      throw source.error(
          Message.of(
              "cannot name nodes by %s: %s; use %s",
              wanted, fault.get(), Setting.NAMES.with("id")));
    }
    naming = wanted;
    rename(chosen, label ? "labels" : "the attribute " + wanted);
  }

  private boolean any(Function<Node, @Nullable String> attribute) {
    return nodes.values().stream().anyMatch(node -> attribute.apply(node) != null);
  }

  // Says why an attribute cannot name the nodes, if it cannot.
  private Optional<String> fault(Function<Node, @Nullable String> attribute, String called) {
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, Node> entry : nodes.entrySet()) {
      String name = attribute.apply(entry.getValue());
      if (name == null) {
        return Optional.of("the node " + Source.quote(entry.getKey()) + " has no " + called);
      }
      if (!seen.add(name)) {
        return Optional.of("two nodes have the " + called + " " + Source.quote(name));
      }
    }
    return undeclared > 0 ? Optional.of("some nodes have no " + called) : Optional.empty();
  }

  private void rename(Function<Node, @Nullable String> attribute, String description) {
    reading.describeNames(description);
    reading.rename(id -> requireNonNull(attribute.apply(requireNonNull(nodes.get(id)))));
  }

  private int handle(String id, long line) {
    try {
      return reading.node(id);
    } catch (InputException badName) {
      throw source.error(line, Messages.quote(badName));
    }
  }

  private String id(String raw, long line) {
    String id = Padding.trim(raw);
    if (id.isEmpty()) {
      throw source.error(line, "a node has an empty id");
    }
    return id;
  }
}
