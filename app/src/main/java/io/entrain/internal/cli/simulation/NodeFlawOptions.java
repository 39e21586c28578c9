package io.entrain.internal.cli.simulation;

import io.entrain.Entrain;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.NodeModel;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.internal.cli.network.LoadedNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make the nodes unequal or noisy. */
@Heading("Imperfections")
public final class NodeFlawOptions {
  @Option(
      names = "--node-params",
      paramLabel = "FILE",
      description = "A table of node and a column for each parameter that differs.")
  @Nullable Path nodeParameters;

  @Option(
      names = "--spread",
      split = ",",
      paramLabel = "NAME=SIZE",
      hideParamSyntax = true,
      description =
          "Draw a parameter for each node, with a standard deviation such as alpha=0.1 or alpha=1%%.")
  List<String> spreads = new ArrayList<>();

  @Option(
      names = "--noise",
      split = ",",
      paramLabel = "S|X=S",
      hideParamSyntax = true,
      description = "Add S dW to every variable, or to the named ones.")
  List<String> noise = new ArrayList<>();

  public boolean given() {
    return nodeParameters != null || !spreads.isEmpty() || !noise.isEmpty();
  }

  public Imperfections imperfections(
      Entrain entrain, LoadedNetwork loaded, Supplier<NodeModel> model) {
    Imperfections flaws = withNoise(withSpreads(Imperfections.NONE));
    if (nodeParameters != null) {
      for (Map.Entry<String, Map<String, Double>> column :
          entrain
              .networks()
              .readNodeParameters(nodeParameters, loaded.network(), model.get(), loaded.options())
              .entrySet()) {
        flaws = flaws.withNodeParameter(column.getKey(), column.getValue());
      }
    }
    return flaws;
  }

  private Imperfections withSpreads(Imperfections given) {
    Imperfections flaws = given;
    Set<String> seen = new HashSet<>();
    for (String text : spreads) {
      Map.Entry<String, String> spread = Arguments.assignment("--spread", text);
      requireOnce("--spread", spread.getKey(), seen);
      String size = spread.getValue().strip();
      flaws =
          size.endsWith("%")
              ? flaws.withRelativeSpread(
                  spread.getKey(),
                  Arguments.number("--spread", size.substring(0, size.length() - 1)) / 100)
              : flaws.withSpread(spread.getKey(), Arguments.number("--spread", size));
    }
    return flaws;
  }

  private Imperfections withNoise(Imperfections given) {
    Imperfections flaws = given;
    Set<String> seen = new HashSet<>();
    for (String text : noise) {
      if (text.contains("=")) {
        Map.Entry<String, String> strength = Arguments.assignment("--noise", text);
        requireOnce("--noise", strength.getKey(), seen);
        flaws =
            flaws.withNoise(strength.getKey(), Arguments.number("--noise", strength.getValue()));
      } else {
        // This also catches a decimal comma, which would otherwise make 0,1 a noise of 1.
        requireOnce("--noise", "all variables", seen);
        flaws = flaws.withNoise(Arguments.number("--noise", text));
      }
    }
    return flaws;
  }

  private static void requireOnce(String flag, String name, Set<String> seen) {
    if (!seen.add(name)) {
      throw new InputException(flag + " has two sizes for " + name + "; give one, such as 0.01");
    }
  }
}
