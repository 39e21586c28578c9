package io.entrain.io.internal.reading;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Dialect;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Phrase;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.core.internal.network.NetworkDraft;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.text.Purpose;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a format has read so far. The rules that hold for every format are applied here. */
public final class Reading {
  /** What {@link NetworkFile#names} says of a matrix without labels. */
  public static final String ROW_NUMBERS = "row numbers, from 1";

  /** Reads the file of labels that the user gave. */
  public interface Labels {
    List<String> read(int rows, Consumer<CharSequence> notices);
  }

  private final ReadOptions options;
  private final Labels givenLabels;
  private final NetworkDraft draft;
  private final Weighting weights;
  private final List<CharSequence> notices = new ArrayList<>();
  private final Places places = new Places();
  private final Lengths lengths = new Lengths();
  private final AttributeDraft nodeAttributes = new AttributeDraft(Owner.NODE);
  private final AttributeDraft linkAttributes = new AttributeDraft(Owner.LINK);
  private final Optional<Supplier<AttributeStore>> again;
  private final List<Function<Network, Optional<CharSequence>>> checks = new ArrayList<>();
  private Source source;
  private @Nullable UnaryOperator<String> nameOfId;
  private @Nullable List<String> order;
  private int matrixSize;
  private String columns = "";
  private String names = "";
  private boolean namesAreCells;
  private BiPredicate<Long, Integer> used = (line, column) -> true;
  private long undirected;
  private long above;
  private long below;
  private long selfLoops;
  private long duplicates;

  /**
   * Takes a way to get the attributes by a second reading, if the file is large and can be read
   * again.
   */
  public Reading(
      Source source,
      ReadOptions options,
      Labels givenLabels,
      Optional<Supplier<AttributeStore>> again) {
    this.again = again;
    this.source = source;
    this.options = options;
    this.givenLabels = givenLabels;
    draft = new NetworkDraft(options.direction().orElse(Direction.LISTENS));
    weights = new Weighting(options, source.purpose());
  }

  /** Goes on with a part of the source, which messages then name. */
  public void enter(Source part) {
    source = part;
  }

  /** Adds a node by its id, unless it is there already, and returns a handle for its links. */
  public int node(String id) {
    return draft.node(id);
  }

  public int node(int id) {
    return draft.node(id);
  }

  public int node(RowSplitter row, int cell) {
    return draft.node(row.buffer(), row.from(cell), row.to(cell));
  }

  /** Adds the nodes whose ids run from bounds[2i] to bounds[2i + 1], and stores their handles. */
  public void nodes(byte[] utf8, int[] bounds, int count, int[] handles) {
    draft.nodes(utf8, bounds, count, handles);
  }

  /**
   * Adds a link between two handles or, for an undirected edge, two. A weight of NaN means that the
   * file gives none.
   */
  public void edge(int from, int to, double weight, boolean directed, long line) {
    link(from, to, weight, line);
    if (!directed && from != to) {
      undirected++;
      link(to, from, weight, line);
    }
  }

  /**
   * Adds links of a file that has no weights, from the number ends[2i] to the number ends[2i + 1].
   */
  public void links(int[] ends, int count) {
    draft.links(ends, count);
  }

  /** Adds an edge whose weight is left out, where the format says that this means 1. */
  public void edgeOfWeightOne(int from, int to, boolean directed) {
    edge(from, to, Double.NaN, directed, Weighting.BY_DEFAULT);
  }

  /**
   * Adds a matrix's entry other than zero, with rows and columns from 1, and with its line or else
   * 0. NaN is no link. A matrix of zeros and ones has no weights.
   */
  public void entry(int row, int column, double value, long line) {
    if (row != column) {
      weights.entry(row, column, value, source, line);
    }
    if (Double.isNaN(value)) {
      return;
    }
    above += row < column ? 1 : 0;
    below += row > column ? 1 : 0;
    if ((value == 1 && !weights.isStrict()) || Double.isInfinite(value)) {
      draft.link(draft.node(row), draft.node(column));
    } else {
      draft.link(draft.node(row), draft.node(column), value);
    }
  }

  /**
   * Says that the nodes are the rows of a matrix, with the ids 1 to {@code size}, and gives any
   * labels.
   */
  public void matrix(int size, List<String> labels) {
    matrixSize = size;
    for (int row = 1; row <= size; row++) {
      draft.node(row);
    }
    boolean given = options.labels().isPresent();
    List<String> used =
        given
            ? givenLabels.read(size, notices::add)
            : options.names().equals(Optional.of("id")) ? List.of() : labels;
    names = used.isEmpty() ? ROW_NUMBERS : given ? "labels in " + options.labels().get() : "labels";
    if (!used.isEmpty()) {
      nameOfId = id -> used.get(Integer.parseInt(id) - 1);
      order = IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }
  }

  /** Says in which order the file lists its nodes. */
  public void order(List<String> ids) {
    order = ids;
  }

  /** Says that the ids are cells of a table, which programs respell as they do numbers and text. */
  public void namesAreCells() {
    namesAreCells = true;
  }

  /** Says which cells of a table bear on the network, by their lines and their columns from 0. */
  public void usesOnly(BiPredicate<Long, Integer> cells) {
    used = cells;
  }

  public boolean uses(long line, int column) {
    return used.test(line, column);
  }

  /** Returns where the positions of nodes go, by id. */
  public Places places() {
    return places;
  }

  public Lengths lengths() {
    return lengths;
  }

  public AttributeDraft nodeAttributes() {
    return nodeAttributes;
  }

  public AttributeDraft linkAttributes() {
    return linkAttributes;
  }

  /**
   * Says that the format is quick to read, so a large file's values can wait until they are wanted.
   */
  public void postponeAttributes() {
    again.ifPresent(nodeAttributes::takeValuesFrom);
    again.ifPresent(linkAttributes::takeValuesFrom);
  }

  /** Names the nodes by something other than their ids. The names must be distinct. */
  public void rename(UnaryOperator<String> newNameOfId) {
    nameOfId = newNameOfId;
  }

  public void describeColumns(String description) {
    columns = description;
  }

  /** Says which sheet the columns that were described are in. */
  public void describeSheet(String sheet) {
    columns =
        "the sheet "
            + Source.quote(sheet)
            + "; "
            + columns.replaceFirst("; separated by commas$", "");
  }

  public void describeNames(String description) {
    names = description;
  }

  public void notice(CharSequence notice) {
    notices.add(notice);
  }

  /** Says where weights might be found, to a user who asked for some. */
  public void ifWeightsAreWanted(CharSequence hint) {
    if (weights.isStrict()) {
      notice(hint);
    }
  }

  /** Adds a notice that only the whole network can show to be needed. */
  public void noticeIf(Predicate<Network> needed, CharSequence notice) {
    checks.add(network -> needed.test(network) ? Optional.of(notice) : Optional.empty());
  }

  public NetworkFile finish(String format, String encoding, Dialect dialect) {
    boolean texts = draft.hasTextNames() || nameOfId != null;
    Network drafted =
        NetworkAccess.of(
            draft.direction(), nameOfId == null ? draft.build() : draft.build(nameOfId));
    if (drafted.size() == 0) {
      throw source.error("the file has no nodes or links");
    }
    selfLoops = draft.selfLoops();
    duplicates = draft.duplicates();
    Network respelled = texts ? respell(drafted) : drafted;
    for (Function<Network, Optional<CharSequence>> check : checks) {
      check.apply(respelled).ifPresent(notices::add);
    }
    IntUnaryOperator nodeOfHandle =
        respelled == drafted
            ? draft::nodeOf
            : handle -> respelled.node(nameOfId().apply(drafted.name(draft.nodeOf(handle))));
    Network network = complete(respelled, nodeOfHandle);
    if (texts) {
      new Spellings(network.names(), notices::add).addNotices(source);
    }
    addCommonNotices();
    if (duplicates > 0) {
      notice(Weighting.merged(duplicates, network));
      if (!linkAttributes.isEmpty()) {
        notice("where repeated links differ in an attribute, it lists their values as text");
      }
    }
    weights.finish(network, source, duplicates > 0, nodeOfHandle).ifPresent(notices::add);
    return new NetworkFile(
        network,
        format,
        encoding,
        columns,
        names,
        selfLoops,
        duplicates,
        notices.stream().map(notice -> Phrase.say(notice, dialect)).toList());
  }

  /** Returns whether the nodes were the rows of a matrix. */
  public boolean isMatrix() {
    return matrixSize > 0;
  }

  public boolean describesNames() {
    return !names.isEmpty();
  }

  private void link(int from, int to, double weight, long line) {
    if (from != to) {
      weights.link(from, to, weight, source, line);
    }
    if (Double.isNaN(weight)) {
      draft.link(from, to);
    } else {
      draft.link(from, to, weight);
    }
  }

  private UnaryOperator<String> nameOfId() {
    return nameOfId == null ? UnaryOperator.identity() : nameOfId;
  }

  private Network respell(Network network) {
    if (namesAreCells
        && source.purpose() != Purpose.FIRST_RELEASE
        && !options.names().equals(Optional.of("id"))) {
      nameOfId = new Spellings(network.names(), notices::add).repair(source).orElse(null);
      if (nameOfId != null) {
        NetworkDraft merged = Relinking.renamed(network, nameOfId);
        Network respelled = NetworkAccess.of(network.direction(), merged.build());
        selfLoops += merged.selfLoops();
        duplicates += merged.duplicates();
        return respelled;
      }
    }
    return network;
  }

  private Network complete(Network links, IntUnaryOperator nodeOfHandle) {
    Network network = options.undirected() ? Relinking.undirected(links, notices::add) : links;
    network = places.addTo(network, nameOfId());
    network = nodeAttributes.addTo(network, nodeOfHandle, false);
    network = linkAttributes.addTo(network, nodeOfHandle, options.undirected());
    network =
        lengths
            .of(
                network,
                nodeOfHandle,
                table -> options.undirected() ? Relinking.undirected(table, unused -> {}) : table,
                notices::add)
            .map(network::withLengths)
            .orElse(network);
    return order != null
        ? network.withRowOrder(order.stream().map(nameOfId()).toList())
        : isMatrix() ? network.withRowOrder(network.names()) : network;
  }

  private void addCommonNotices() {
    if (source.encodingGuessed()) {
      notice(
          Message.of(
              "the file is not UTF-8 and was read as Windows-1252; %s names another",
              Setting.ENCODING));
    }
    if (matrixSize > 2
        && Math.min(above, below) == 0
        && above + below > 1
        && !options.undirected()) {
      notice(
          Message.of(
              "the matrix is %s triangular; if it is half of a symmetric one, as MRtrix writes, use %s",
              below == 0 ? "upper" : "lower", Setting.UNDIRECTED));
    }
    if (undirected > 0) {
      notice("read " + Text.count(undirected, "undirected edge") + " as two links each");
    }
    if (selfLoops > 0) {
      notice("dropped " + Text.count(selfLoops, "self-loop"));
    }
  }
}
