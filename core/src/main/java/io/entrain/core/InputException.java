package io.entrain.core;

import io.entrain.core.internal.JavaTerms;

/** The user's input is at fault. The message is one line that names the cause and a remedy. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the error with its message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the error with its message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns the message, in which a remedy names Java methods. */
  @Override
  public String getMessage() {
    return JavaTerms.of(commandLineMessage());
  }

  /** Returns the message as the command prints it, in which a remedy names options. */
  public String commandLineMessage() {
    return String.valueOf(super.getMessage());
  }
}
