package io.entrain.core.internal.verify;

import io.entrain.core.Verification;
import java.util.Locale;

/** Ends a check at the first claim that is wrong. It never leaves this package. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  Verification.Check as(Verification.Subject subject) {
    return new Verification.Check(
        subject, Verification.Outcome.FAILED, String.valueOf(getMessage()));
  }
}
