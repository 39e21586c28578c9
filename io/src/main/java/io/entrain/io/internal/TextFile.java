package io.entrain.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.text.Source;
import java.nio.file.Path;

/** Reads a small text file, however it was saved. */
public final class TextFile {
  private static final int DEFAULT_LIMIT = 1 << 20;

  private TextFile() {}

  /** Returns the text, of at most 1 MB, with LF line ends. */
  public static String read(Path file) {
    return read(file, DEFAULT_LIMIT);
  }

  /** Returns the text, of at most so many bytes as UTF-8, with LF line ends. */
  public static String read(Path file, long maxBytes) {
    int limit = (int) Math.min(maxBytes, 1 << 30);
    try (Source source = Source.open(file, ReadOptions.defaults())) {
      for (long wanted = 1 << 14; ; wanted *= 4) {
        byte[] text = source.head((int) Math.min(wanted, limit + 1));
        if (text.length > limit) {
          throw source.error(
              "the file is larger than the limit of "
                  + Text.count(limit, "byte")
                  + "; is it the right file?");
        }
        if (text.length < wanted) {
          return new String(text, UTF_8).replace("\r\n", "\n").replace('\r', '\n');
        }
      }
    }
  }
}
