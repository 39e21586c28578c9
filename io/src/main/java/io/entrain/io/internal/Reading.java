package io.entrain.io.internal;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.NetworkDraft;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.Rows;
import io.entrain.io.internal.text.Source;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a format has read so far. The rules that hold for every format are applied here. */
public final class Reading {
  private final Source source;
  private final ReadOptions options;
  private final NetworkDraft draft;
  private final List<String> notices = new ArrayList<>();
  private final Places places = new Places();
  private final List<Function<Network, Optional<String>>> checks = new ArrayList<>();
  private @Nullable UnaryOperator<String> nameOfId;
  private String columns = "";
  private String names = "";
  private long unweighted;
  private long undirected;

  Reading(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    draft = new NetworkDraft(options.direction().orElse(Direction.LISTENS));
  }

  /** Adds a node by its id, unless it is there already, and returns a handle for its links. */
  public int node(String id) {
    return draft.node(id);
  }

  public int node(int id) {
    return draft.node(id);
  }

  public int node(Rows row, int cell) {
    return draft.node(row.buffer(), row.from(cell), row.to(cell));
  }

  /** Adds the nodes whose ids run from bounds[2i] to bounds[2i + 1], and stores their handles. */
  public void nodes(byte[] utf8, int[] bounds, int count, int[] handles) {
    draft.nodes(utf8, bounds, count, handles);
  }

  /** Adds a link between two handles. A weight of NaN means that the file gives none. */
  public void link(int from, int to, double weight) {
    if (Double.isNaN(weight)) {
      unweighted += from == to ? 0 : 1;
      draft.link(from, to);
    } else {
      draft.link(from, to, weight);
    }
  }

  /** Adds the link of a matrix entry. A matrix of zeros and ones has no weights. */
  public void entry(int from, int to, double value) {
    if (value == 1) {
      draft.link(from, to);
    } else {
      draft.link(from, to, value);
    }
  }

  /** Adds a link or, for an undirected edge, two. */
  public void edge(int from, int to, double weight, boolean directed) {
    link(from, to, weight);
    if (!directed && from != to) {
      undirected++;
      link(to, from, weight);
    }
  }

  /** Returns where the positions of nodes go, by id. */
  public Places places() {
    return places;
  }

  /** Names the nodes by something other than their ids. The names must be distinct. */
  public void rename(UnaryOperator<String> newNameOfId) {
    nameOfId = newNameOfId;
  }

  public void describeColumns(String description) {
    columns = description;
  }

  public void describeNames(String description) {
    names = description;
  }

  public void notice(String notice) {
    notices.add(notice);
  }

  /** Adds a notice that only the whole network can show to be needed. */
  public void noticeIf(Predicate<Network> needed, String notice) {
    checks.add(network -> needed.test(network) ? Optional.of(notice) : Optional.empty());
  }

  NetworkFile finish(String format) {
    Network network =
        NetworkAccess.of(
            draft.direction(), nameOfId == null ? draft.build() : draft.build(nameOfId));
    if (network.size() == 0) {
      throw source.error("the file has no nodes or links");
    }
    network = places.addTo(network, nameOfId == null ? UnaryOperator.identity() : nameOfId);
    for (Function<Network, Optional<String>> check : checks) {
      check.apply(network).ifPresent(notices::add);
    }
    addCommonNotices(network, format);
    return new NetworkFile(
        network,
        format,
        source.encoding(),
        columns,
        names,
        draft.selfLoops(),
        draft.duplicates(),
        notices);
  }

  private void addCommonNotices(Network network, String format) {
    if (source.encodingGuessed()) {
      notice("the file is not UTF-8 and was read as Windows-1252; --encoding names another");
    }
    if (source.beyondAscii()) {
      network.names().stream()
          .filter(name -> !Normalizer.isNormalized(name, Normalizer.Form.NFC))
          .filter(
              name ->
                  network
                          .find(Normalizer.normalize(name, Normalizer.Form.NFC))
                          .orElse(network.node(name))
                      != network.node(name))
          .findFirst()
          .ifPresent(
              name ->
                  notice(
                      Source.quote(name)
                          + " is two nodes, because its accents are encoded in two ways"));
    }
    if (!options.columns().isEmpty() && !format.equals(NetworkReader.DEFAULT_FORMAT)) {
      notice("--columns has no effect on the format " + format);
    }
    if (options.names().filter(chosen -> !chosen.equals("id")).isPresent() && names.isEmpty()) {
      notice("--names has no effect on the format " + format);
    }
    if (undirected > 0) {
      notice("read " + Text.count(undirected, "undirected edge") + " as two links each");
    }
    if (draft.selfLoops() > 0) {
      notice("dropped " + Text.count(draft.selfLoops(), "self-loop"));
    }
    if (draft.duplicates() > 0) {
      notice(
          "merged "
              + Text.count(draft.duplicates(), "repeated link")
              + (network.weighted() ? ", summing weights" : ""));
    }
    if (network.weighted()) {
      notice(
          "weights are kept for cost models, but the coupling is unweighted"
              + (unweighted > 0
                  ? "; " + Text.count(unweighted, "link") + " without one got 1"
                  : ""));
    }
  }
}
