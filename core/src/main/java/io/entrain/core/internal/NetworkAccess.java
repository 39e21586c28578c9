package io.entrain.core.internal;

import static java.lang.invoke.MethodType.methodType;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.internal.network.Adjacency;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** Lets other modules wrap rows as a network without a copy, and without a public constructor. */
public final class NetworkAccess {
  private static final MethodHandle CONSTRUCTOR = constructor();

  private NetworkAccess() {}

  /** Returns the network of these rows, which nobody may change afterwards. */
  public static Network of(Direction direction, Adjacency rows) {
    try {
      return (Network) CONSTRUCTOR.invokeExact(direction, rows);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("the constructor declares no exception", e);
    }
  }

  private static MethodHandle constructor() {
    try {
      return MethodHandles.privateLookupIn(Network.class, MethodHandles.lookup())
          .findConstructor(Network.class, methodType(void.class, Direction.class, Adjacency.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Network has no constructor from rows", e);
    }
  }
}
