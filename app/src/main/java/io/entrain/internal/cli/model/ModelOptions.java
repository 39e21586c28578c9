package io.entrain.internal.cli.model;

import io.entrain.Entrain;
import io.entrain.core.NodeModel;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.lmi.LyapunovForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the oscillator. */
@Heading("Oscillator")
public final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description = "The oscillator: a name from 'entrain list', or a TOML file (default: chua).")
  @Nullable String name;

  @Option(
      names = "--param",
      split = ",",
      paramLabel = "NAME=VALUE",
      hideParamSyntax = true,
      description = "Change a parameter, as in alpha=9.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--coupling",
      split = ",",
      paramLabel = "X,Y",
      hideParamSyntax = true,
      description = "The coupled variables; y:x lets y enter x's equation.")
  List<String> coupling = new ArrayList<>();

  @Option(
      names = "--bounds",
      split = ",",
      paramLabel = "X=LOW:HIGH",
      hideParamSyntax = true,
      description = "The range of a variable that the certificate may assume.")
  List<String> bounds = new ArrayList<>();

  @Option(
      names = "--lyapunov",
      paramLabel = "diagonal|full",
      description =
          "The form of P: diagonal (default, as in the paper), or full, which can give a lower threshold.")
  public LyapunovForm form = LyapunovForm.DIAGONAL;

  public boolean given() {
    return name != null || !parameters.isEmpty() || !coupling.isEmpty() || !bounds.isEmpty();
  }

  public NodeModel model(Entrain entrain) {
    return model(entrain, Optional.empty());
  }

  /** The fallback, such as a plan's model, stands in for the default. */
  public NodeModel model(Entrain entrain, Optional<NodeModel> fallback) {
    NodeModel model =
        name != null ? entrain.model(name) : fallback.orElseGet(() -> entrain.model("chua"));
    for (String text : parameters) {
      Map.Entry<String, String> parameter = Arguments.assignment("--param", text);
      model =
          model.withParameter(
              parameter.getKey(), Arguments.number("--param", parameter.getValue()));
    }
    for (String text : bounds) {
      Map.Entry<String, String> bound = Arguments.assignment("--bounds", text);
      model = model.withBounds(bound.getKey(), Arguments.range("--bounds", bound.getValue()));
    }
    return coupling.isEmpty()
        ? model
        : model.withCoupling(coupling.stream().map(String::strip).toList());
  }

  public static String describe(NodeModel model) {
    return model.name() + " " + model.describeCoupling();
  }
}
