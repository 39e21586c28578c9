package io.entrain.core;

/**
 * The input is sound, but no plan can be offered and none is proved impossible: the model has no
 * threshold, time ran out before any plan was found, or a solver's plan failed verification.
 */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the error with one line that names the cause and a remedy. */
  public NoAnswerException(String message) {
    super(message);
  }
}
