package io.entrain.internal.cli;

import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.internal.Registry;

/** What the user is told of an exception, by whose fault it is. */
record Failure(int status, String message) {
  static Failure of(Throwable thrown) {
    if (thrown instanceof InputException || thrown instanceof java.nio.file.InvalidPathException) {
      return new Failure(Cli.BAD_INPUT, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof NoAnswerException) {
      return new Failure(Cli.NEGATIVE, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          Cli.BAD_INPUT,
          "out of memory with a heap of %s MB; raise it, for example with JAVA_OPTS=-Xmx%sg"
              .formatted(megabytes, 1 + megabytes / 256));
    }
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (Registry.PLUGIN_LOADER.equals(frame.getClassLoaderName())) {
        return new Failure(
            Cli.BAD_INPUT,
            "a plug-in failed in "
                + frame.getClassName()
                + ", line "
                + frame.getLineNumber()
                + ": "
                + thrown);
      }
    }
    // Guice and thread pools wrap what is thrown inside them.
    Throwable cause = thrown.getCause();
    return cause != null && of(cause).status() != Cli.BUG
        ? of(cause)
        : new Failure(
            Cli.BUG, "this is a bug in Entrain; please report it with the command and this trace");
  }
}
