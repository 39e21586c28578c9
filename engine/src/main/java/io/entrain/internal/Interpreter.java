package io.entrain.internal;

import io.entrain.Listener;
import io.entrain.core.internal.JavaTerms;

/** Passes notices on in the language of whoever gets them. */
public record Interpreter(Listener listener) implements Listener {
  @Override
  public boolean speaksCommandLine() {
    return listener.speaksCommandLine();
  }

  @Override
  public void notice(String message) {
    listener.notice(speaksCommandLine() ? message : JavaTerms.of(message));
  }

  @Override
  public void progress(String task, long done, long total) {
    listener.progress(task, done, total);
  }
}
