package io.entrain.core.internal;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.AttributeStore;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Lets other modules go between a network and its parts, without a copy or a public method. */
public final class NetworkAccess {
  private interface Reflection<T> {
    T get() throws ReflectiveOperationException;
  }

  private static final Constructor<Network> CONSTRUCTOR =
      opened(() -> Network.class.getDeclaredConstructor(Direction.class, Adjacency.class));
  private static final Field ROWS = opened(() -> Network.class.getDeclaredField("rows"));
  private static final Field ATTRIBUTES =
      opened(() -> Network.class.getDeclaredField("attributes"));
  private static final Method WITH =
      opened(() -> Network.class.getDeclaredMethod("with", AttributeStore.class));

  private NetworkAccess() {}

  /** Returns the network of these rows, which nobody may change afterwards. */
  public static Network of(Direction direction, Adjacency rows) {
    return reflect(() -> CONSTRUCTOR.newInstance(direction, rows));
  }

  public static Adjacency rows(Network network) {
    return (Adjacency) reflect(() -> ROWS.get(network));
  }

  public static AttributeStore attributes(Network network) {
    return (AttributeStore) reflect(() -> ATTRIBUTES.get(network));
  }

  public static Network with(Network network, AttributeStore attributes) {
    return (Network) reflect(() -> WITH.invoke(network, attributes));
  }

  private static <T extends AccessibleObject> T opened(Reflection<T> lookup) {
    T member = reflect(lookup);
    member.setAccessible(true);
    return member;
  }

  private static <T> T reflect(Reflection<T> action) {
    try {
      return action.get();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Network hides a part", e);
    }
  }
}
