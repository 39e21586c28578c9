package io.entrain.core;

import io.entrain.core.internal.Digest;
import io.entrain.core.internal.NaturalOrder;
import io.entrain.core.internal.Nearest;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.NetworkDraft;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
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
  static {
    NetworkDraft.assembleWith(
        (direction, names, rowStart, successors, weights) ->
            new Network(direction, names, rowStart, successors, weights, null));
  }

  private final Direction direction;
  private final List<String> names;
  private final int[] rowStart;
  private final int[] successors;
  private final double @Nullable [] weights;
  private final @Nullable Positions positions;

  // Computed on first use. Threads that race compute the same value.
  private @Nullable String fingerprint;

  private Network(
      Direction direction,
      List<String> names,
      int[] rowStart,
      int[] successors,
      double @Nullable [] weights,
      @Nullable Positions positions) {
    this.direction = direction;
    this.names = names;
    this.rowStart = rowStart;
    this.successors = successors;
    this.weights = weights;
    this.positions = positions;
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
   * follow it: the two look the same, and programs differ in which they write.
   */
  public OptionalInt find(String name) {
    int node = search(name);
    if (node < 0 && name.chars().anyMatch(c -> c >= 0xC0)) {
      node = search(Normalizer.normalize(name, Normalizer.Form.NFC));
      node = node >= 0 ? node : search(Normalizer.normalize(name, Normalizer.Form.NFD));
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

  /** Returns a copy of the node's successors, in ascending order. */
  public int[] successors(int node) {
    return Arrays.copyOfRange(successors, rowStart[node], rowStart[node + 1]);
  }

  /** Returns whether the node listens to the other. */
  public boolean listens(int node, int successor) {
    return slot(node, successor) >= 0;
  }

  /** Returns the link, present or not, by which the node would listen to the other. */
  public Link link(int node, int successor) {
    return direction == Direction.LISTENS
        ? new Link(name(node), name(successor))
        : new Link(name(successor), name(node));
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

  /** Returns whether any link was given a weight. Weights serve cost models, not the coupling. */
  public boolean weighted() {
    return weights != null;
  }

  /** Returns the weight of a link that is present: 1 unless another was given. */
  public double weight(int source, int target) {
    int slot = slotOfLink(source, target);
    if (slot < 0) {
      throw new IllegalArgumentException("no link " + new Link(name(source), name(target)));
    }
    return weights == null ? 1 : weights[slot];
  }

  /** Returns the positions of the nodes, if any are known. */
  public Optional<Positions> positions() {
    return Optional.ofNullable(positions);
  }

  /** Returns this network with the given positions, which are indexed by node number. */
  public Network withPositions(Positions newPositions) {
    if (newPositions.size() != size()) {
      throw new IllegalArgumentException(
          newPositions.size() + " positions for " + Text.count(size(), "node"));
    }
    return new Network(direction, names, rowStart, successors, weights, newPositions);
  }

  /**
   * Returns this network with links added and removed. Nodes keep their numbers and positions, and
   * links their weights; a new link has weight 1.
   *
   * @throws InputException if a node is unknown, or an edit is repeated or would change nothing
   */
  public Network rewire(Collection<Link> added, Collection<Link> removed) {
    long[] edits =
        Stream.concat(
                added.stream().map(link -> edit(link, false)),
                removed.stream().map(link -> edit(link, true)))
            .mapToLong(Long::longValue)
            .sorted()
            .toArray();
    for (int i = 1; i < edits.length; i++) {
      if (edits[i] == edits[i - 1]) {
        throw new InputException(
            "the link " + link((int) (edits[i] >>> 32), (int) edits[i]) + " is edited twice");
      }
    }
    return toggle(edits, linkCount() + added.size() - removed.size());
  }

  /**
   * Returns a SHA-256 digest of the names and of who listens to whom, by which a plan recognizes
   * its network. Weights, positions and the file's format do not enter it.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      Digest digest = new Digest().add(size());
      names.forEach(digest::add);
      known = digest.add(rowStart, size() + 1).add(successors, linkCount()).hex();
      fingerprint = known;
    }
    return known;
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

  private int slot(int node, int successor) {
    return Arrays.binarySearch(successors, rowStart[node], rowStart[node + 1], successor);
  }

  private int slotOfLink(int source, int target) {
    return direction == Direction.LISTENS ? slot(source, target) : slot(target, source);
  }

  // The listener in the high half and its successor in the low half, so edits sort as rows do.
  private long edit(Link link, boolean present) {
    int source = node(link.source());
    int target = node(link.target());
    if (source == target) {
      throw new InputException("cannot edit " + link + ": a network has no self-loops");
    }
    if (hasLink(source, target) != present) {
      throw new InputException(
          present
              ? "cannot remove " + link + ": the network does not have it"
              : "cannot add " + link + ": the network has it already");
    }
    return direction == Direction.LISTENS
        ? (long) source << 32 | target
        : (long) target << 32 | source;
  }

  private Network toggle(long[] edits, int newLinkCount) {
    int[] newStart = new int[size() + 1];
    int[] newSuccessors = new int[newLinkCount];
    double[] newWeights = weights == null ? null : new double[newLinkCount];
    int next = 0;
    int written = 0;
    for (int node = 0; node < size(); node++) {
      int slot = rowStart[node];
      while (true) {
        int kept = slot < rowStart[node + 1] ? successors[slot] : Integer.MAX_VALUE;
        int edited =
            next < edits.length && edits[next] >>> 32 == node
                ? (int) edits[next]
                : Integer.MAX_VALUE;
        if (kept != edited) {
          if (newWeights != null && weights != null) {
            newWeights[written] = kept < edited ? weights[slot] : 1;
          }
          newSuccessors[written++] = Math.min(kept, edited);
        } else if (kept == Integer.MAX_VALUE) {
          break;
        }
        slot += kept <= edited ? 1 : 0;
        next += edited <= kept ? 1 : 0;
      }
      newStart[node + 1] = written;
    }
    return new Network(direction, names, newStart, newSuccessors, newWeights, positions);
  }
}
