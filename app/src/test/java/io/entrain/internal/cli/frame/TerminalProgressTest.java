package io.entrain.internal.cli.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  private final StringWriter screen = new StringWriter();
  private final TerminalProgress progress = new TerminalProgress(new PrintWriter(screen));

  @Test
  void longWorkShowsABarWithTheTimeLeftAndThenWipesIt() throws InterruptedException {
    Pattern bar = Pattern.compile("simulate +\\d+% .* / \\d+:\\d\\d:\\d\\d");
    for (int done = 1; done < 600 && !bar.matcher(screen.toString()).find(); done++) {
      progress.update("simulate", done, 1_000);
      Thread.sleep(50);
    }
    assertThat(screen.toString()).containsPattern(bar);

    progress.update("simulate", 1_000, 1_000);

    assertThat(screen.toString()).endsWith(" ".repeat(78) + "\r");
  }

  @Test
  void finishedWorkShowsNothing() {
    progress.update("simulate", 0, 10);
    progress.update("simulate", 10, 10);

    assertThat(screen.toString()).isEmpty();
  }
}
