package io.entrain.core;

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
}
