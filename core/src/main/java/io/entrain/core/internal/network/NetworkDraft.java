package io.entrain.core.internal.network;

import io.entrain.core.Direction;
import io.entrain.core.internal.Orientation;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A network under construction. File readers use it directly, to pass names as bytes.
 *
 * <p>A node is known by a handle until the network is built. A name that is a plain whole number is
 * its own handle, so the usual large file needs no hashing; any other has a negative handle.
 */
public final class NetworkDraft {
  private final Direction direction;
  private final NumberSet numbers = new NumberSet();
  private final NameTable texts = new NameTable();
  private final LinkStore links = new LinkStore();
  private long selfLoops;
  private long duplicates;
  private @Nullable Numbering numbering;

  public NetworkDraft(Direction direction) {
    this.direction = direction;
  }

  /** Adds a node, unless it is there already, and returns its handle. */
  public int node(String name) {
    byte[] utf8 = PackedNames.encode(name);
    return node(utf8, 0, utf8.length);
  }

  /** Adds the node whose name is the given range of valid UTF-8. */
  public int node(byte[] utf8, int from, int to) {
    requireOpen();
    int number = NumberSet.parse(utf8, from, to);
    return number >= 0 ? numbers.add(number) : ~texts.intern(utf8, from, to);
  }

  /** Adds the node whose name is the given number. */
  public int node(int number) {
    requireOpen();
    return number >= 0 && number < NumberSet.LIMIT
        ? numbers.add(number)
        : node(Integer.toString(number));
  }

  /** Adds the nodes whose names run from bounds[2i] to bounds[2i + 1], and stores their handles. */
  public void nodes(byte[] utf8, int[] bounds, int count, int[] handles) {
    requireOpen();
    boolean anyText = false;
    for (int i = 0; i < count; i++) {
      int number = NumberSet.parse(utf8, bounds[2 * i], bounds[2 * i + 1]);
      handles[i] = number < 0 ? -1 : numbers.add(number);
      anyText |= number < 0;
    }
    if (anyText) {
      texts.internAll(utf8, bounds, count, handles);
    }
  }

  /** Adds a link between two handles, in the direction of the file. */
  public void link(int source, int target) {
    if (source == target) {
      selfLoops++;
    } else {
      links.add(
          Orientation.listener(direction, source, target),
          Orientation.successor(direction, source, target));
    }
  }

  /**
   * Adds links between nodes whose names are numbers of at most eight digits: from ends[2i] to
   * ends[2i + 1].
   */
  public void links(int[] ends, int count) {
    requireOpen();

    for (int i = 0; i < count; i++) {
      link(numbers.add(ends[2 * i]), numbers.add(ends[2 * i + 1]));
    }
  }

  /** Adds a weighted link between two handles. */
  public void link(int source, int target, double weight) {
    links.keepWeights();
    link(source, target);
    if (source != target) {
      links.weighLast(weight);
    }
  }

  public Direction direction() {
    return direction;
  }

  /** Returns whether any name is other than a plain whole number. */
  public boolean hasTextNames() {
    return !texts.isEmpty();
  }

  /** Returns how many self-loops were dropped. */
  public long selfLoops() {
    return selfLoops;
  }

  /** Returns how many repeated links were merged when the network was built. */
  public long duplicates() {
    return duplicates;
  }

  public Adjacency build() {
    requireOpen();
    return assemble(Numbering.of(numbers, texts));
  }

  /** Builds the network under other names, which must be distinct. */
  public Adjacency build(UnaryOperator<String> rename) {
    requireOpen();
    return assemble(Numbering.renamed(numbers, texts, rename));
  }

  /** Returns the number that a handle's node has in the network that was built. */
  public int nodeOf(int handle) {
    return Objects.requireNonNull(numbering).node(handle);
  }

  private Adjacency assemble(Numbering numbering) {
    this.numbering = numbering;
    SparseRows rows = links.toRows(numbering);
    duplicates = rows.merged();
    return new Adjacency(numbering.names(), rows.start(), rows.successors(), rows.weights());
  }

  private void requireOpen() {
    if (numbering != null) {
      throw new IllegalStateException("the network has been built already");
    }
  }
}
