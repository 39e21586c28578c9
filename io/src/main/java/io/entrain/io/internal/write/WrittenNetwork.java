package io.entrain.io.internal.write;

import static java.util.Objects.requireNonNull;

import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.text.Padding;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network as a file has it: links from source to target, sorted, whichever way they point. */
public final class WrittenNetwork {
  /** An attribute of the graph, which tells our readers that labels are not the nodes' names. */
  public static final String NAMED_BY_ID = "entrain_named_by_id";

  /** The struct of a MATLAB file that has a column for each attribute of nodes. */
  public static final String NODE_STRUCT = "node_attributes";

  /** The same for links, whose ends are in the columns source and target. */
  public static final String LINK_STRUCT = "link_attributes";

  private final Network network;
  private final Consumer<CharSequence> notices;
  private final Adjacency adjacency;
  private final int[] start;
  private final int[] targets;
  private final BitSet linked = new BitSet();
  private final @Nullable Positions positions;

  public WrittenNetwork(Network network, Consumer<CharSequence> notices) {
    this.notices = notices;
    adjacency = NetworkAccess.rows(network);
    this.network = network;
    positions = network.positions().orElse(null);
    start = new int[network.size() + 1];
    targets = new int[network.linkCount()];
    forEachLink(
        (source, target) -> {
          linked.set(source);
          linked.set(target);
          start[source + 1]++;
        });
    for (int node = 0; node < network.size(); node++) {
      start[node + 1] += start[node];
    }
    int[] next = start.clone();
    forEachLink((source, target) -> targets[next[source]++] = target);
  }

  int size() {
    return network.size();
  }

  int linkCount() {
    return targets.length;
  }

  /**
   * Returns the node in each row of a matrix: in the input's order, or else in that of the names.
   */
  int[] rows() {
    return network
        .rowOrder()
        .map(order -> order.stream().mapToInt(network::node).toArray())
        .orElseGet(() -> IntStream.range(0, size()).toArray());
  }

  /** Returns the row of each node, given the node in each row. */
  static int[] inverse(int[] nodes) {
    int[] rowOf = new int[nodes.length];
    for (int row = 0; row < nodes.length; row++) {
      rowOf[nodes[row]] = row;
    }
    return rowOf;
  }

  boolean hasRowOrder() {
    return network.rowOrder().isPresent();
  }

  /** Returns the lengths of the links, if any are known. */
  Optional<WrittenNetwork> lengths() {
    return network.lengths().map(table -> new WrittenNetwork(table, notices));
  }

  /** Returns a name, which has to be one that a reader would not trim. */
  String name(int node) {
    String name = network.name(node);
    if (name.isEmpty() || name.indexOf(0) >= 0 || Padding.trim(name).length() != name.length()) {
      throw new InputException(
          "cannot write the name "
              + Source.quote(name)
              + ": in a file a name is not empty, has no zero byte and no space at its ends");
    }
    return name;
  }

  int[] targets(int source) {
    return Arrays.copyOfRange(targets, start[source], start[source + 1]);
  }

  boolean isIsolated(int node) {
    return !linked.get(node);
  }

  boolean weighted() {
    return network.weighted();
  }

  /** Returns the place of a link among the values of an attribute. */
  int slot(int source, int target) {
    return Orientation.slot(network.direction(), adjacency, source, target);
  }

  /** Tells the user something about the file, in words that follow its name. */
  void notice(String words) {
    notices.accept(words);
  }

  /** Returns the names of all attributes, without reading their values. */
  List<String> attributeNames() {
    return Stream.concat(
            network.attributes().ofNodes().stream(), network.attributes().ofLinks().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns the attributes to write, and says which of them are left out or renamed.
   *
   * @param holds whether the format can hold a text
   * @param reserved whether a reader of the format would take an attribute for something else
   */
  List<WrittenAttribute> attributes(
      Owner owner, Predicate<String> holds, Predicate<WrittenAttribute> reserved) {
    AttributeStore store = NetworkAccess.attributes(network);
    Set<String> names = new HashSet<>(store.names(owner));
    List<WrittenAttribute> written = new ArrayList<>();
    for (String name : store.names(owner)) {
      WrittenAttribute attribute = new WrittenAttribute(name, store.column(owner, name));
      String called = "the " + Text.word(owner) + "s' attribute " + Source.quote(name);
      Axis axis = owner == Owner.NODE ? Axis.named(name) : null;
      int index = axis == null ? -1 : axes().indexOf(axis);
      boolean ownKey = index >= 0 && name.equals(Text.word(axes().get(index)));
      if (ownKey && differing(attribute.values(), index).findAny().isEmpty()) {
        // It is written as the position.
        continue;
      }
      boolean moves =
          index >= 0
              && differing(attribute.values(), index).anyMatch(node -> position(node).length > 0);
      if (!holds.test(name) || (attribute.isText() && attribute.has(holds.negate()))) {
        notice("lacks " + called + ", which has a character that the format cannot hold");
      } else if (ownKey
          || moves
          || (owner == Owner.LINK && name.equalsIgnoreCase("weight"))
          || reserved.test(attribute)) {
        String other = "original_" + name;
        while (!names.add(other)) {
          other = "original_" + other;
        }
        notice(
            "has "
                + called
                + " as "
                + Source.quote(other)
                + ", since the name has a meaning there");
        written.add(new WrittenAttribute(other, attribute.values()));
      } else {
        written.add(attribute);
      }
    }
    return written;
  }

  // The nodes that have a value which is not their coordinate.
  private IntStream differing(AttributeColumn values, int axis) {
    return IntStream.range(0, size())
        .filter(values::has)
        .filter(node -> position(node).length == 0 || position(node)[axis] != values.number(node));
  }

  double weight(int source, int target) {
    return network.weight(source, target);
  }

  /** Returns the axes of the positions, if there are any. */
  List<Axis> axes() {
    return positions == null ? List.of() : Axis.of(positions.geometry());
  }

  /** Returns a node's coordinates, or none. */
  double[] position(int node) {
    double[] position =
        new double[positions != null && positions.has(node) ? positions.geometry().dimension() : 0];
    Arrays.setAll(position, axis -> requireNonNull(positions).coordinate(node, axis));
    return position;
  }

  private interface Visitor {
    void link(int source, int target);
  }

  private void forEachLink(Visitor visitor) {
    Direction direction = network.direction();
    for (int node = 0; node < network.size(); node++) {
      for (int successor : network.successors(node)) {
        visitor.link(
            Orientation.source(direction, node, successor),
            Orientation.target(direction, node, successor));
      }
    }
  }
}
