package io.entrain.core;

import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeStore;
import io.entrain.core.internal.network.AttributeStore.Owner;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a network knows of its nodes and links beside their names and weights. Nodes are given by
 * number, and links in the direction of the user's file.
 *
 * <p>Every value is a text, and may be a number too; true and false are 1 and 0. Any node or link
 * may lack a value, and an absent link has none. Asking for an attribute that the network does not
 * have throws an {@link InputException} which lists those that it has.
 */
public final class Attributes {
  private final Direction direction;
  private final Adjacency rows;
  private final AttributeStore store;

  Attributes(Direction direction, Adjacency rows, AttributeStore store) {
    this.direction = direction;
    this.rows = rows;
    this.store = store;
  }

  /** Returns the names of the nodes' attributes. */
  public List<String> ofNodes() {
    return store.names(Owner.NODE);
  }

  /** Returns the names of the links' attributes. */
  public List<String> ofLinks() {
    return store.names(Owner.LINK);
  }

  /** Returns a node's value, if it has one. */
  public Optional<String> text(String attribute, int node) {
    return text(store.column(Owner.NODE, attribute), Objects.checkIndex(node, rows.size()));
  }

  /** Returns a link's value, if it has one. */
  public Optional<String> text(String attribute, int source, int target) {
    return text(store.column(Owner.LINK, attribute), slot(source, target));
  }

  private static Optional<String> text(AttributeColumn column, int place) {
    return column.has(place) ? Optional.of(column.text(place)) : Optional.empty();
  }

  /** Returns a node's value, if it has one and that is a number. */
  public OptionalDouble number(String attribute, int node) {
    return number(store.column(Owner.NODE, attribute), Objects.checkIndex(node, rows.size()));
  }

  /** Returns a link's value, if it has one and that is a number. */
  public OptionalDouble number(String attribute, int source, int target) {
    return number(store.column(Owner.LINK, attribute), slot(source, target));
  }

  private static OptionalDouble number(AttributeColumn column, int place) {
    double number = column.number(place);
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  private int slot(int source, int target) {
    return Orientation.slot(direction, rows, source, target);
  }
}
