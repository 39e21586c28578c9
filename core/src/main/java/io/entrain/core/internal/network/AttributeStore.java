package io.entrain.core.internal.network;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a network. A column is made when it is first asked for, so one that nobody asks
 * for costs next to nothing.
 */
public final class AttributeStore {
  public static final AttributeStore EMPTY = new AttributeStore(Map.of(), unused -> {});

  // What a watcher is told of beside the attributes, which it knows by Owner.key.
  public static final String POSITIONS = "positions";
  public static final String LENGTHS = "lengths";
  public static final String WEIGHTS = "weights";

  /** What has attributes. */
  public enum Owner {
    NODE,
    LINK;

    /** Returns, for example, node.region. */
    public String key(String attribute) {
      return (this == NODE ? "node." : "link.") + attribute;
    }
  }

  private record Key(Owner owner, String name) {}

  private final Map<Key, Supplier<AttributeColumn>> columns;
  private final Consumer<String> watcher;

  private AttributeStore(Map<Key, Supplier<AttributeColumn>> columns, Consumer<String> watcher) {
    this.watcher = watcher;
    this.columns = Collections.unmodifiableMap(columns);
  }

  /** Returns a supplier that asks the given one only until it has answered. */
  public static <T> Supplier<T> once(Supplier<T> maker) {
    return new Once<>(maker);
  }

  public List<String> names(Owner owner) {
    return columns.keySet().stream().filter(key -> key.owner() == owner).map(Key::name).toList();
  }

  /**
   * Returns the values of an attribute.
   *
   * @throws InputException with the names that there are, if this is none
   */
  public AttributeColumn column(Owner owner, String name) {
    Supplier<AttributeColumn> column = columns.get(new Key(owner, name));
    if (column == null) {
      List<String> known = names(owner).stream().map(other -> "'" + other + "'").toList();
      throw new InputException(
          "the network's %ss have no attribute '%s'; they have %s"
              .formatted(Text.word(owner), name, known.isEmpty() ? "none" : Text.list(known)));
    }
    note(owner.key(name));
    return column.get();
  }

  /** Returns these attributes, which from now on tell the watcher whatever is read. */
  public AttributeStore watchedBy(Consumer<String> newWatcher) {
    return new AttributeStore(columns, newWatcher);
  }

  public void note(String read) {
    watcher.accept(read);
  }

  /** Returns these attributes and more, which replace those of the same names. */
  public AttributeStore with(Owner owner, Map<String, Supplier<AttributeColumn>> more) {
    Map<Key, Supplier<AttributeColumn>> all = new LinkedHashMap<>(columns);
    more.forEach((name, column) -> all.put(new Key(owner, name), once(column)));
    return new AttributeStore(all, watcher);
  }

  /** Returns the attributes after edits. A link that stays keeps its own; a new one has none. */
  public AttributeStore edited(Adjacency before, Adjacency after) {
    Supplier<int[]> origins = once(() -> origins(before, after));
    Map<String, Supplier<AttributeColumn>> moved = new LinkedHashMap<>();
    for (String name : names(Owner.LINK)) {
      moved.put(
          name,
          () -> {
            int[] from = origins.get();
            return column(Owner.LINK, name).moved(from.length, slot -> from[slot]);
          });
    }
    return with(Owner.LINK, moved);
  }

  private static int[] origins(Adjacency before, Adjacency after) {
    int[] origins = new int[after.start()[after.size()]];
    for (int node = 0; node < after.size(); node++) {
      for (int slot = after.start()[node]; slot < after.start()[node + 1]; slot++) {
        origins[slot] = before.slot(node, after.successors()[slot]);
      }
    }
    return origins;
  }

  private static final class Once<T> implements Supplier<T> {
    private @Nullable Supplier<T> maker;
    private volatile @Nullable T made;

    Once(Supplier<T> maker) {
      this.maker = maker;
    }

    @Override
    public T get() {
      T known = made;
      return known != null ? known : make();
    }

    private synchronized T make() {
      if (maker != null) {
        made = maker.get();
        maker = null;
      }
      return Objects.requireNonNull(made);
    }
  }
}
