package io.entrain.internal.cli.plan;

import io.entrain.Request;
import io.entrain.internal.cli.frame.Heading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide how many successors a cluster needs. */
@Heading("Problem")
public final class DegreeOptions {
  @Option(
      names = "--sigma",
      paramLabel = "S",
      description =
          "The coupling strength. The number of successors follows from it and the model's threshold.")
  public @Nullable Double sigma;

  @Option(
      names = "--q-bar",
      paramLabel = "Q",
      description = "Assume this threshold in place of the model's.")
  @Nullable Double threshold;

  @Option(
      names = "--k",
      paramLabel = "K",
      description =
          "The least number of successors, taken as given. With --weighted, their least total weight; with --balanced, the least mu.")
  @Nullable Double least;

  public Request applyTo(Request given) {
    Request request = sigma == null ? given : given.withSigma(sigma);
    request = threshold == null ? request : request.withQBar(threshold);
    return least == null ? request : request.withMinTotal(least);
  }
}
