package io.entrain.internal;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import io.entrain.core.CostModel;
import io.entrain.core.EditCost;
import io.entrain.core.Extension;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.internal.sweep.LocalRunner;
import io.entrain.internal.sweep.Runner;
import io.entrain.io.internal.format.NetworkFormat;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;

/**
 * All that is chosen by name. Our own modules and plug-ins arrive through the same service file.
 */
public final class Registry {
  /** The name of the plug-ins' class loader, by which a stack trace shows whose fault it is. */
  public static final String PLUGIN_LOADER = "entrain-plugins";

  private static final String SERVICE_FILE = "META-INF/services/" + Module.class.getName();

  private final SortedMap<String, Solver> solvers;
  private final SortedMap<String, CostModel> costModels;
  private final SortedMap<String, Provider<NodeModel>> models;
  private final SortedMap<String, NetworkFormat> formats;

  private final Runner runner;

  private Registry(Injector injector) {
    runner =
        injector.getExistingBinding(Key.get(Runner.class)) == null
            ? new LocalRunner()
            : injector.getInstance(Runner.class);
    solvers = sorted(injector.getInstance(new Key<Map<String, Solver>>() {}));
    costModels = sorted(injector.getInstance(new Key<Map<String, CostModel>>() {}));
    models = sorted(injector.getInstance(new Key<Map<String, Provider<NodeModel>>>() {}));
    formats = sorted(injector.getInstance(new Key<Map<String, NetworkFormat>>() {}));
  }

  public static Registry load(List<Path> plugins) {
    // Guice's code generator makes Java 25 print a warning, and costs start-up time for nothing.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    ClassLoader loader = Registry.class.getClassLoader();
    if (!plugins.isEmpty()) {
      loader =
          new URLClassLoader(
              PLUGIN_LOADER, plugins.stream().map(Registry::locate).toArray(URL[]::new), loader);
    }
    try {
      List<Module> modules = new ArrayList<>();
      ServiceLoader.load(Module.class, loader).forEach(modules::add);
      return new Registry(Guice.createInjector(modules));
    } catch (CreationException e) {
      throw pluginFailure(e.getErrorMessages().iterator().next().getMessage(), e);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw pluginFailure(String.valueOf(e.getMessage()), e);
    }
  }

  public SortedMap<String, Solver> solvers() {
    return solvers;
  }

  public SortedMap<String, CostModel> costModels() {
    return costModels;
  }

  public SortedMap<String, NetworkFormat> formats() {
    return formats;
  }

  /** Returns where sweeps are simulated: here, unless a module has bound another place. */
  public Runner runner() {
    return runner;
  }

  public Set<String> modelNames() {
    return models.keySet();
  }

  public Optional<NodeModel> model(String name) {
    return Optional.ofNullable(models.get(name)).map(Provider::get);
  }

  public Solver solver(Options options) {
    return chosen("solver", solvers, options);
  }

  public List<EditCost> costs(Network network, Options options) {
    return chosen("cost model", costModels, options).editCosts(network, options);
  }

  private static <T extends Extension> T chosen(
      String kind, Map<String, T> known, Options options) {
    T extension = known.get(options.name());
    if (extension == null) {
      throw new InputException(
          Message.of(
              "there is no %s '%s'; choose from %s, or add one with %s",
              kind, options.name(), String.join(", ", known.keySet()), Setting.PLUGIN.with("JAR")));
    }
    Set<String> allowed = new TreeSet<>(extension.options().keySet());
    for (String key : options.values().keySet()) {
      if (!allowed.contains(key)) {
        throw new InputException(
            "the %s %s has no option '%s'; it takes %s"
                .formatted(
                    kind,
                    options.name(),
                    key,
                    allowed.isEmpty() ? "none" : String.join(", ", allowed)));
      }
    }
    return extension;
  }

  private static URL locate(Path plugin) {
    if (!Files.isRegularFile(plugin)) {
      throw new InputException("there is no plug-in jar " + plugin);
    }
    try (JarFile jar = new JarFile(plugin.toFile())) {
      if (jar.getEntry(SERVICE_FILE) == null) {
        throw new InputException(
            plugin + " is not a plug-in: it lacks " + SERVICE_FILE + " (see docs/extending.md)");
      }
      return plugin.toUri().toURL();
    } catch (IOException e) {
      throw new InputException("cannot read " + plugin + " as a jar: " + e.getMessage(), e);
    }
  }

  private static InputException pluginFailure(String message, Throwable cause) {
    return new InputException(
        "cannot load the plug-ins: " + message.lines().findFirst().orElse(""), cause);
  }

  private static <T> SortedMap<String, T> sorted(Map<String, T> entries) {
    return Collections.unmodifiableSortedMap(new TreeMap<>(entries));
  }
}
