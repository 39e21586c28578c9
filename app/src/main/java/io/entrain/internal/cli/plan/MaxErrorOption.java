package io.entrain.internal.cli.plan;

import io.entrain.Request;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.internal.cli.frame.Heading;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that designs for a bound on the error. */
@Heading("Problem")
public final class MaxErrorOption {
  @Option(
      names = "--max-error",
      paramLabel = "E",
      description =
          "Design with enough strength that the proved bound on each cluster's error is at most E, under --noise, --spread and --node-params.")
  @Nullable Double most;

  Request applyTo(Request request, DegreeOptions degree, Supplier<Imperfections> imperfections) {
    if (most == null) {
      return request;
    }
    if (degree.least != null || degree.threshold != null) {
      throw new InputException(
          "--max-error finds the strength from a proved threshold; leave out "
              + (degree.least != null ? "--k" : "--q-bar"));
    }
    if (degree.sigma == null) {
      throw new InputException("--max-error needs the coupling strength; give --sigma S");
    }
    return request.withMaxError(most, imperfections.get());
  }
}
