package io.entrain;

import io.entrain.internal.cli.Cli;
import io.entrain.internal.cli.frame.Console;

/** The {@code entrain} command. Name this class to run it with plug-ins on the class path. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // Spares picocli its search for classes that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.exit(Cli.run(Console.system(), arguments));
  }
}
