package io.entrain.io.internal.reading;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Padding;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The attributes that a file has given so far for its nodes, or for its links, by handle. */
public final class AttributeDraft {
  private final Owner owner;
  private final Map<String, AttributeCells> columns = new LinkedHashMap<>();
  private final Set<String> texts = new HashSet<>();
  private Function<List<String>, ToDoubleFunction<String>> numbers = unused -> Decimal::parse;
  private @Nullable Supplier<AttributeStore> later;

  public AttributeDraft(Owner owner) {
    this.owner = owner;
  }

  /** Returns where an attribute's values go. It exists from now on, even without any. */
  public AttributeCells cells(String name) {
    return columns.computeIfAbsent(name, unused -> new AttributeCells());
  }

  /** Adds a node's value, unless it is blank. */
  public void add(String name, int node, String text) {
    add(name, node, node, true, text);
  }

  /** Adds an edge's value, unless it is blank. */
  public void add(String name, int from, int to, boolean directed, String text) {
    String value = Padding.trim(text);
    if (!value.isEmpty() && !name.isEmpty()) {
      AttributeCells cells = cells(name);
      if (keepsValues()) {
        cells.add(from, to, value);
        if (!directed) {
          cells.add(to, from, value);
        }
      }
    }
  }

  /** Adds the values of edges that had to wait for their direction, or for their ends' handles. */
  public void addAll(AttributeDraft held, IntUnaryOperator handle, boolean directed) {
    held.columns.forEach(
        (name, cells) ->
            cells.forEach(
                (from, to, text) ->
                    add(name, handle.applyAsInt(from), handle.applyAsInt(to), directed, text)));
  }

  /** Says that the file calls an attribute text, whatever its values look like. */
  public void declareText(String name) {
    texts.add(name);
  }

  /** Says how to read the numbers among a column's texts, if not as programs write them. */
  public void spellNumbers(Function<List<String>, ToDoubleFunction<String>> reader) {
    numbers = reader;
  }

  /** Returns false if only the names count, because the values are to come from elsewhere. */
  public boolean keepsValues() {
    return later == null;
  }

  void takeValuesFrom(Supplier<AttributeStore> store) {
    later = store;
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  /** Returns the network with these attributes, in place of any of the same names. */
  public Network addTo(Network network, IntUnaryOperator nodeOfHandle, boolean undirected) {
    Adjacency rows = NetworkAccess.rows(network);
    Direction direction = network.direction();
    int size = owner == Owner.NODE ? network.size() : network.linkCount();
    IntBinaryOperator placeOf =
        owner == Owner.NODE
            ? (node, again) -> node
            : (source, target) -> Orientation.slot(direction, rows, source, target);
    Supplier<AttributeStore> store = later;
    Map<String, Supplier<AttributeColumn>> made = new LinkedHashMap<>();
    columns.forEach(
        (name, cells) -> {
          cells.renumber(nodeOfHandle);
          made.put(
              name,
              () ->
                  store != null
                      ? store.get().column(owner, name)
                      : cells.column(
                          size,
                          placeOf,
                          undirected,
                          texts.contains(name),
                          numbers.apply(cells.texts())));
        });
    return made.isEmpty()
        ? network
        : NetworkAccess.with(network, NetworkAccess.attributes(network).with(owner, made));
  }
}
