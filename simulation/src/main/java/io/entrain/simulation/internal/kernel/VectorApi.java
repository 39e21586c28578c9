package io.entrain.simulation.internal.kernel;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's incubating Vector API, for vectors of four doubles. It is reached through method
 * handles, so that Entrain compiles and runs without it.
 *
 * @param zero the vector of zeros
 * @param addFrom (vector, array, index) → the vector plus the four values from that index
 * @param store (vector, array, index) → void
 */
record VectorApi(Object zero, MethodHandle addFrom, MethodHandle store) {
  static final int LANES = 4;

  private static final String MODULE = "jdk.incubator.vector";

  static final @Nullable VectorApi FOUND = find().orElse(null);

  /** Returns the API, if this JVM has it and will turn it into vector instructions. */
  private static Optional<VectorApi> find() {
    try {
      return compilesVectors() ? bind(module()) : Optional.empty();
    } catch (ReflectiveOperationException unavailable) {
      return Optional.empty();
    }
  }

  // Without HotSpot's optimizing compiler, each operation allocates an object.
  private static boolean compilesVectors() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && mode.contains("mixed mode")
        && !mode.contains("emulated-client");
  }

  // --add-modules makes the JVM print a warning, so the jar's manifest lets us load it instead.
  private static Module module() throws ReflectiveOperationException {
    Optional<Module> added = ModuleLayer.boot().findModule(MODULE);
    if (added.isPresent()) {
      return added.get();
    }
    return (Module)
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
  }

  private static Optional<VectorApi> bind(Module module) throws ReflectiveOperationException {
    ClassLoader loader = module.getClassLoader();
    Class<?> doubles = Class.forName(MODULE + ".DoubleVector", true, loader);
    Class<?> species = Class.forName(MODULE + ".VectorSpecies", true, loader);
    Object widest = doubles.getField("SPECIES_PREFERRED").get(null);
    if ((int) species.getMethod("length").invoke(widest) < LANES) {
      return Optional.empty();
    }
    Object four = doubles.getField("SPECIES_256").get(null);
    Object zero = doubles.getMethod("zero", species).invoke(null, four);
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    MethodHandle load =
        lookup
            .findStatic(
                doubles, "fromArray", methodType(doubles, species, double[].class, int.class))
            .bindTo(four);
    MethodHandle add =
        lookup.findVirtual(
            doubles, "add", methodType(doubles, Class.forName(MODULE + ".Vector", true, loader)));
    MethodHandle store =
        lookup.findVirtual(doubles, "intoArray", methodType(void.class, double[].class, int.class));
    MethodHandle addFrom =
        MethodHandles.collectArguments(add.asType(methodType(doubles, doubles, doubles)), 1, load);
    return Optional.of(
        new VectorApi(
            zero,
            erased(addFrom, zero)
                .asType(methodType(Object.class, Object.class, double[].class, int.class)),
            erased(store, zero)));
  }

  // The cast to the vector's own class is what lets the compiler keep it in a register.
  private static MethodHandle erased(MethodHandle handle, Object vector) {
    return handle
        .asType(handle.type().changeParameterType(0, vector.getClass()))
        .asType(handle.type().changeParameterType(0, Object.class));
  }
}
