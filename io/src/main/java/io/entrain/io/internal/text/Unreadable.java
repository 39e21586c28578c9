package io.entrain.io.internal.text;

import java.io.IOException;

/** The bytes cannot be turned into text. Whoever reads them adds the file and the line. */
final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  Unreadable(String message) {
    super(message);
  }
}
