package io.entrain.core.internal;

import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;

/** The words of an error for another message to quote. */
public final class Messages {
  private Messages() {}

  /** Returns the message as it was written, with the command's options. */
  public static String of(Throwable error) {
    if (error instanceof InputException input) {
      return input.commandLineMessage();
    }
    return error instanceof NoAnswerException none
        ? none.commandLineMessage()
        : String.valueOf(error.getMessage());
  }
}
