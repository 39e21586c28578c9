package io.entrain.internal.cli.simulation;

import io.entrain.Entrain;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.NodeModel;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.internal.cli.network.LoadedNetwork;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make the simulated network less than ideal. */
@Heading("Imperfections")
public final class ImperfectionOptions {
  @Mixin NodeFlawOptions nodes = new NodeFlawOptions();

  @Option(names = "--delay", paramLabel = "D", description = "Delay every link by this time.")
  @Nullable Double delay;

  @Option(
      names = "--speed",
      paramLabel = "V",
      description = "Delay each link by its length over this speed.")
  @Nullable Double speed;

  public Imperfections imperfections(
      Entrain entrain, LoadedNetwork loaded, Supplier<NodeModel> model) {
    if (delay != null && speed != null) {
      throw new InputException("give either --delay or --speed, not both");
    }
    Imperfections flaws = nodes.imperfections(entrain, loaded, model);
    flaws = delay == null ? flaws : flaws.withDelay(delay);
    return speed == null ? flaws : flaws.withSpeed(speed);
  }
}
