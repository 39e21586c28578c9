package io.entrain;

/** Hears what a user should know while Entrain works. It may be called from any thread. */
public interface Listener {
  /** Ignores everything. */
  Listener SILENT = new Listener() {};

  /** Returns whether notices should name the command's options, and not Java methods. */
  default boolean speaksCommandLine() {
    return false;
  }

  /** Receives one line that is worth knowing but is no error. */
  default void notice(String message) {}

  /**
   * Receives how far a long task has come. The total may be revised; the task ends on reaching it.
   */
  default void progress(String task, long done, long total) {}
}
