package io.entrain.internal.cli;

import io.entrain.io.internal.AtomicFile;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it for the release archive. */
public final class Completion {
  private Completion() {}

  public static void main(String[] arguments) {
    AtomicFile.write(
        Path.of(arguments[0]), out -> out.write(AutoComplete.bash("entrain", Cli.parser())));
  }
}
