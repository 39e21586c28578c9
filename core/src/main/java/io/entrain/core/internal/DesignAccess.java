package io.entrain.core.internal;

import io.entrain.core.Design;
import io.entrain.core.internal.plan.Claims;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;

/** Lets other modules go between a design and its claims, without a public constructor. */
public final class DesignAccess {
  private DesignAccess() {}

  public static Design of(Claims claims) {
    try {
      Constructor<Design> constructor = Design.class.getDeclaredConstructor(Claims.class);
      constructor.setAccessible(true);
      return constructor.newInstance(claims);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Design has no constructor from claims", e);
    }
  }

  public static Claims claims(Design design) {
    try {
      Field field = Design.class.getDeclaredField("claims");
      field.setAccessible(true);
      return (Claims) field.get(design);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Design has no claims", e);
    }
  }
}
