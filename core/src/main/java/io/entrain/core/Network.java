package io.entrain.core;

import io.entrain.core.internal.NaturalOrder;
import io.entrain.core.internal.Nearest;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.core.internal.network.Fingerprints;
import io.entrain.core.internal.network.WholeNumbers;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A directed network without self-loops or repeated links, held as compressed sparse rows.
 *
 * <p>Nodes are numbered from 0 in the natural order of their names (2 before 10), so nothing
 * depends on the order of a file's rows. Methods that speak of a <i>source</i> and a <i>target</i>
 * follow the user's file. Methods that speak of a <i>successor</i> mean a node that is listened to,
 * whichever way the file is written.
 */
public final class Network {
  private final Direction direction;
  private final Adjacency rows;
  private final List<String> names;
  private final int[] rowStart;
  private final int[] successors;
  private final @Nullable Positions positions;
  private final @Nullable Network lengths;
  private final @Nullable List<String> rowOrder;
  private final AttributeStore attributes;
  private final Fingerprints prints;

  Network(Direction direction, Adjacency rows) {
    this(direction, new Fingerprints(rows), null, null, null, AttributeStore.EMPTY);
  }

  private Network(
      Direction direction,
      Fingerprints prints,
      @Nullable Positions positions,
      @Nullable Network lengths,
      @Nullable List<String> rowOrder,
      AttributeStore attributes) {
    this.direction = direction;
    this.prints = prints;
    this.rows = prints.rows();
    this.names = rows.names();
    this.rowStart = rows.start();
    this.successors = rows.successors();
    this.positions = positions;
    this.lengths = lengths;
    this.rowOrder = rowOrder;
    this.attributes = attributes;
  }

  /** Starts a network whose links have the given meaning. */
  public static NetworkBuilder builder(Direction direction) {
    return new NetworkBuilder(direction);
  }

  /** Returns what a link from source to target means. */
  public Direction direction() {
    return direction;
  }

  /** Returns the number of nodes. */
  public int size() {
    return names.size();
  }

  /** Returns the number of links. */
  public int linkCount() {
    return rowStart[size()];
  }

  /** Returns the names of all nodes, in the order of their numbers. */
  public List<String> names() {
    return names;
  }

  /** Returns the name of a node. */
  public String name(int node) {
    return names.get(node);
  }

  /**
   * Returns the number of the named node, if there is one. An accent may be part of its letter or
   * follow it: the two look the same, and programs differ in which they write. Likewise 2.0 finds
   * the node 2, unless a node has that very name.
   */
  public OptionalInt find(String name) {
    int node = search(name);
    if (node < 0 && name.chars().anyMatch(c -> c >= 0xC0)) {
      node = search(Normalizer.normalize(name, Normalizer.Form.NFC));
      node = node >= 0 ? node : search(Normalizer.normalize(name, Normalizer.Form.NFD));
    }
    if (node < 0 && WholeNumbers.isFloat(name)) {
      node = search(WholeNumbers.plain(name));
    }
    return node < 0 ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /**
   * Returns the number of the named node.
   *
   * @throws InputException with the nearest names, if there is no such node
   */
  public int node(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  /** Returns how many nodes this node listens to. */
  public int successorCount(int node) {
    return rowStart[node + 1] - rowStart[node];
  }

  /** Returns one of the node's successors, which are in ascending order. */
  public int successor(int node, int index) {
    return successors[rowStart[node] + Objects.checkIndex(index, successorCount(node))];
  }

  /** Returns the weight of the link to {@link #successor(int, int)}: 1 unless another was given. */
  public double successorWeight(int node, int index) {
    return rows.weight(rowStart[node] + Objects.checkIndex(index, successorCount(node)));
  }

  /** Returns the weight with which the node listens to the other: 0 if it does not. */
  public double listeningWeight(int node, int successor) {
    return rows.listeningWeight(node, successor);
  }

  /** Returns a copy of the node's successors, in ascending order. */
  public int[] successors(int node) {
    return rows.successors(node);
  }

  /** Returns whether the node listens to the other. */
  public boolean listens(int node, int successor) {
    return rows.slot(node, successor) >= 0;
  }

  /** Returns the link, present or not, by which the node would listen to the other. */
  public Link link(int node, int successor) {
    return new Link(
        name(Orientation.source(direction, node, successor)),
        name(Orientation.target(direction, node, successor)));
  }

  /** Returns whether there is a link from source to target. */
  public boolean hasLink(int source, int target) {
    return slotOfLink(source, target) >= 0;
  }

  /** Returns all links, in the order of the nodes that listen. */
  public Stream<Link> links() {
    return IntStream.range(0, size())
        .boxed()
        .flatMap(node -> Arrays.stream(successors(node)).mapToObj(other -> link(node, other)));
  }

  /** Returns whether any link was given a weight. The coupling uses them only where asked to. */
  public boolean weighted() {
    return rows.weights() != null;
  }

  /** Returns a view of this network in which every link has weight 1. It copies nothing. */
  public Network unweighted() {
    return rows.weights() == null
        ? this
        : new Network(
            direction,
            new Fingerprints(new Adjacency(names, rowStart, successors, null)),
            positions,
            lengths,
            rowOrder,
            attributes);
  }

  /** Returns the weight of a link that is present: 1 unless another was given. */
  public double weight(int source, int target) {
    int slot = slotOfLink(source, target);
    if (slot < 0) {
      throw new IllegalArgumentException("no link " + new Link(name(source), name(target)));
    }
    return rows.weight(slot);
  }

  /** Returns the positions of the nodes, if any are known. */
  public Optional<Positions> positions() {
    attributes.note(AttributeStore.POSITIONS);
    return Optional.ofNullable(positions);
  }

  /** Returns this network with the given positions, which are indexed by node number. */
  public Network withPositions(Positions newPositions) {
    if (newPositions.size() != size()) {
      throw new IllegalArgumentException(
          newPositions.size() + " positions for " + Text.count(size(), "node"));
    }
    return new Network(direction, prints, newPositions, lengths, rowOrder, attributes);
  }

  /**
   * Returns the lengths of links, present or not, as the weights of a network of the same nodes.
   */
  public Optional<Network> lengths() {
    attributes.note(AttributeStore.LENGTHS);
    return Optional.ofNullable(lengths);
  }

  /**
   * Returns this network with lengths, from which a speed gives delays.
   *
   * @param table a network of the same nodes and direction whose weights are the lengths
   */
  public Network withLengths(Network table) {
    if (table.direction != direction || !table.names.equals(names)) {
      throw new InputException("the lengths must have the same nodes and direction as the network");
    }
    return new Network(direction, prints, positions, table, rowOrder, attributes);
  }

  /** Returns the attributes of the nodes and links. */
  public Attributes attributes() {
    return new Attributes(direction, rows, attributes);
  }

  /**
   * Returns this network with an attribute of nodes, in place of any of that name.
   *
   * @param values a number, truth value or text for any of the nodes, by name
   * @throws InputException if a node is unknown
   */
  public Network withNodeAttribute(String attribute, Map<String, ?> values) {
    Map<Integer, Object> byNode = new HashMap<>();
    values.forEach((name, value) -> byNode.put(node(name), value));
    return with(Owner.NODE, attribute, AttributeColumn.of(size(), byNode));
  }

  /**
   * Returns this network with an attribute of links, in place of any of that name.
   *
   * @param values a number, truth value or text for any of the links
   * @throws InputException if a link is absent
   */
  public Network withLinkAttribute(String attribute, Map<Link, ?> values) {
    Map<Integer, Object> bySlot = new HashMap<>();
    values.forEach(
        (link, value) -> {
          int slot = slotOfLink(node(link.source()), node(link.target()));
          if (slot < 0) {
            throw new InputException("the network has no link " + link);
          }
          bySlot.put(slot, value);
        });
    return with(Owner.LINK, attribute, AttributeColumn.of(linkCount(), bySlot));
  }

  /**
   * Returns the names in the order of the file's rows, if it was a matrix or listed its nodes. A
   * table without names is matched in this order, and a matrix is written in it.
   */
  public Optional<List<String>> rowOrder() {
    return Optional.ofNullable(rowOrder);
  }

  /**
   * Returns this network with a {@link #rowOrder}.
   *
   * @throws InputException unless the list names every node once
   */
  public Network withRowOrder(List<String> order) {
    if (order.equals(names)) {
      return new Network(direction, prints, positions, lengths, names, attributes);
    }
    int[] nodes = order.stream().mapToInt(this::node).toArray();
    if (nodes.length != size() || Arrays.stream(nodes).distinct().count() != size()) {
      throw new InputException("an order of rows must name every node once");
    }
    return new Network(
        direction,
        prints,
        positions,
        lengths,
        Arrays.stream(nodes).mapToObj(this::name).toList(),
        attributes);
  }

  /**
   * Returns this network with links added and removed. Nodes and the other links keep all that they
   * have; a new link has weight 1 and no attributes.
   *
   * @throws InputException if a node is unknown, or an edit is repeated or would change nothing
   */
  public Network rewire(Collection<Link> added, Collection<Link> removed) {
    SortedMap<Long, Double> edits = new TreeMap<>();
    added.forEach(link -> put(edits, requirePresence(link, false), 1));
    removed.forEach(link -> put(edits, requirePresence(link, true), 0));
    return with(rows.with(edits, weighted()));
  }

  /**
   * Returns this network with weights changed. A link whose weight becomes 0 is removed.
   *
   * @throws InputException if a node is unknown, or an edit is repeated or starts from another
   *     weight than the link has
   */
  public Network reweigh(Collection<Edit> changes) {
    SortedMap<Long, Double> edits = new TreeMap<>();
    for (Edit edit : changes) {
      int slot = slotOfLink(node(edit.link().source()), node(edit.link().target()));
      double weight = slot < 0 ? 0 : rows.weight(slot);
      if (weight != edit.before()) {
        throw new InputException(
            "cannot change %s from %s: its weight is %s"
                .formatted(edit.link(), Text.exact(edit.before()), Text.exact(weight)));
      }
      put(edits, edit.link(), edit.after());
    }
    return with(rows.with(edits, true));
  }

  /**
   * Returns a SHA-256 digest of the names and of who listens to whom, by which a plan recognizes
   * its network. Weights, positions, attributes and the file's format do not enter it.
   */
  public String fingerprint() {
    return prints.plain();
  }

  /** Returns a digest of what {@link #fingerprint} covers, and of the weights. */
  public String weightedFingerprint() {
    return prints.weighted();
  }

  Network with(AttributeStore newAttributes) {
    return new Network(direction, prints, positions, lengths, rowOrder, newAttributes);
  }

  private Network with(Owner owner, String attribute, AttributeColumn column) {
    return with(attributes.with(owner, Map.of(attribute, () -> column)));
  }

  private Network with(Adjacency edited) {
    return new Network(
        direction,
        new Fingerprints(edited),
        positions,
        lengths,
        rowOrder,
        attributes.edited(rows, edited));
  }

  private int search(String name) {
    return Collections.binarySearch(names, name, NaturalOrder::compare);
  }

  private InputException unknown(String name) {
    String nearest = String.join(", ", Nearest.names(name, names));
    return new InputException(
        "the network has no node '"
            + name
            + "'"
            + (size() == 0 ? "" : "; nearest names: " + nearest));
  }

  private int slotOfLink(int source, int target) {
    return Orientation.slot(direction, rows, source, target);
  }

  private Link requirePresence(Link link, boolean present) {
    if (hasLink(node(link.source()), node(link.target())) != present) {
      throw new InputException(
          present
              ? "cannot remove " + link + ": the network does not have it"
              : "cannot add " + link + ": the network has it already");
    }
    return link;
  }

  private void put(SortedMap<Long, Double> edits, Link link, double weight) {
    int source = node(link.source());
    int target = node(link.target());
    if (source == target) {
      throw new InputException("cannot edit " + link + ": a network has no self-loops");
    }
    long key =
        Adjacency.key(
            Orientation.listener(direction, source, target),
            Orientation.successor(direction, source, target));
    if (edits.put(key, weight) != null) {
      throw new InputException("the link " + link + " is edited twice");
    }
  }
}
