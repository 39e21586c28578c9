package io.entrain.spark;

import io.entrain.internal.cli.Cli;
import io.entrain.internal.cli.frame.Console;
import java.util.stream.Stream;

/** The {@code sweep} command, for {@code spark-submit}. It takes the same options. */
public final class SparkSweep {
  private SparkSweep() {}

  /** Runs a sweep, and exits with its status unless that is success. */
  public static void main(String[] arguments) {
    int status =
        Cli.run(
            Console.system(),
            Stream.concat(Stream.of("sweep"), Stream.of(arguments)).toArray(String[]::new));
    // Some cluster managers count any call of exit as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }
}
