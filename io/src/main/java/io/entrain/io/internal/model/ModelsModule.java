package io.entrain.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.NodeModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Binds the built-in node models by name. A model's file is read when it is first asked for. */
public final class ModelsModule extends AbstractModule {
  static final List<String> NAMES =
      List.of(
          "chua",
          "lorenz",
          "rossler",
          "chen",
          "fitzhugh-nagumo",
          "hindmarsh-rose",
          "van-der-pol",
          "stuart-landau",
          "wilson-cowan",
          "morris-lecar",
          "hodgkin-huxley",
          "kuramoto",
          "jansen-rit",
          "swing");

  @Override
  protected void configure() {
    MapBinder<String, NodeModel> models =
        MapBinder.newMapBinder(binder(), String.class, NodeModel.class);
    for (String name : NAMES) {
      Provider<NodeModel> provider = () -> builtIn(name);
      models.addBinding(name).toProvider(provider);
    }
  }

  static NodeModel builtIn(String name) {
    String resource = name + ".toml";
    try (InputStream in =
        requireNonNull(ModelsModule.class.getResourceAsStream(resource), resource)) {
      return ModelFile.parse(new String(in.readAllBytes(), UTF_8), resource, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
