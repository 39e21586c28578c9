package io.entrain.internal.cli.frame;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left, shown once a task has proved long and wiped when it ends. */
final class TerminalProgress {
  private static final Duration PATIENCE = Duration.ofMillis(700);
  private static final int WIDTH = 78;

  private final PrintWriter terminal;
  private String task = "";
  private long started;
  private volatile @Nullable ProgressBar bar;

  TerminalProgress(PrintWriter terminal) {
    this.terminal = terminal;
  }

  void update(String name, long done, long total) {
    if (done >= total || !name.equals(task)) {
      clear();
      task = done >= total ? "" : name;
      started = System.nanoTime();
      return;
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    if (bar == null && elapsed.compareTo(PATIENCE) > 0) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(total)
              .startsFrom(done, elapsed)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    ProgressBar shown = bar;
    if (shown != null) {
      shown.maxHint(total).stepTo(done);
    }
  }

  void clear() {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.close();
      synchronized (terminal) {
        draw(" ".repeat(WIDTH));
        bar = null;
      }
    }
  }

  // The bar's own thread may draw once more after it was closed.
  private void draw(String line) {
    synchronized (terminal) {
      if (bar != null) {
        terminal.print(line + "\r");
        terminal.flush();
      }
    }
  }
}
