package io.entrain.internal.cli;

import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.Messages;
import io.entrain.internal.Registry;
import io.entrain.internal.cli.frame.ExitStatus;

/** What the user is told of an exception, by whose fault it is. */
record Failure(int status, String message) {
  static Failure of(Throwable thrown) {
    if (thrown instanceof InputException || thrown instanceof java.nio.file.InvalidPathException) {
      return new Failure(ExitStatus.BAD_INPUT, Messages.of(thrown));
    }
    if (thrown instanceof NoAnswerException) {
      return new Failure(ExitStatus.NEGATIVE, Messages.of(thrown));
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          ExitStatus.BAD_INPUT,
          "out of memory with a heap of %s MB; raise it, for example with JAVA_OPTS=-Xmx%sg"
              .formatted(megabytes, 1 + megabytes / 256));
    }
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (Registry.PLUGIN_LOADER.equals(frame.getClassLoaderName())) {
        return new Failure(
            ExitStatus.BAD_INPUT,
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
    return cause != null && of(cause).status() != ExitStatus.BUG
        ? of(cause)
        : new Failure(
            ExitStatus.BUG,
            "this is a bug in Entrain; please report it with the command and this trace");
  }
}
