package io.entrain.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file, for bytes that come as a stream but are needed twice or out of order. */
public final class Spool implements Closeable {
  private final Path file;

  public Spool() throws IOException {
    file = Files.createTempFile("entrain-", ".tmp");
    file.toFile().deleteOnExit();
  }

  /** Copies the rest of a stream. */
  public static Spool of(InputStream in) throws IOException {
    Spool spool = new Spool();
    try (OutputStream out = Files.newOutputStream(spool.file)) {
      in.transferTo(out);
      return spool;
    } catch (IOException e) {
      spool.close();
      throw e;
    }
  }

  public Path file() {
    return file;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
