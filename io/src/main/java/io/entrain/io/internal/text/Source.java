package io.entrain.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.core.InputException;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file or stream as UTF-8 text, unpacked and decoded, with its name for messages. */
public final class Source implements AutoCloseable {
  private static final int SIGNATURE = 1024;
  private static final int HEAD = 1 << 16;
  private static final int SHOWN = 60;

  private final String name;
  private final List<InputStream> owned;
  private final boolean gzipped;
  private final Decoding decoding;
  private final Lookahead text;
  private @Nullable String start;

  private Source(InputStream in, String name, Optional<Charset> encoding, List<InputStream> owned)
      throws IOException {
    this.name = name;
    this.owned = owned;
    Lookahead bytes = new Lookahead(in);
    byte[] head = bytes.peek(SIGNATURE);
    gzipped = head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    if (gzipped) {
      Unpacking unpacking = new Unpacking(bytes);
      owned.add(unpacking);
      bytes = new Lookahead(unpacking);
      head = bytes.peek(SIGNATURE);
    }
    Optional<String> binary = Encodings.binaryKind(head);
    if (binary.isPresent()) {
      throw new InputException(name + " is " + binary.get());
    }
    Optional<Charset> known = Encodings.marked(head).or(() -> encoding);
    if (known.isEmpty() && new String(head, UTF_8).indexOf('\0') >= 0) {
      throw new InputException(name + " is not a text file; if it is, set --encoding");
    }
    decoding = new Decoding(bytes, known.isPresent() ? known : Encodings.declared(head));
    text = new Lookahead(decoding);
  }

  /** Opens a file, which may be a pipe. */
  public static Source open(Path file, ReadOptions options) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder; name a file in it");
    }
    List<InputStream> owned = new ArrayList<>();
    try {
      owned.add(Files.newInputStream(file));
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + reason(e), e);
    }
    return open(owned.get(0), file.toString(), options, owned);
  }

  /** Reads from a stream, which stays open. */
  public static Source of(InputStream in, String name, ReadOptions options) {
    return open(in, name, options, new ArrayList<>());
  }

  private static Source open(
      InputStream in, String name, ReadOptions options, List<InputStream> owned) {
    try {
      return new Source(in, name, options.encoding(), owned);
    } catch (IOException e) {
      closeAll(owned);
      throw new InputException(name + ": " + reason(e), e);
    } catch (InputException e) {
      closeAll(owned);
      throw e;
    }
  }

  /** Says in a few words why a file operation failed. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? failure.getClass().getSimpleName()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** Quotes the user's text for a message: short, and on one line. */
  public static String quote(String value) {
    return "'" + shorten(value, SHOWN) + "'";
  }

  /** Makes a parser's message, which may quote the file, fit into ours. */
  public static String oneLine(String message) {
    return shorten(message, 4 * SHOWN);
  }

  private static String shorten(String text, int length) {
    String shown = text.length() > length ? text.substring(0, length) + "..." : text;
    return shown.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }

  public String name() {
    return name;
  }

  /** Returns the extension of a file's name in lower case, without its dot or a final ".gz". */
  public String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /** Describes the encoding, which is final once the text has been read. */
  public String encoding() {
    return decoding.charset().name() + (gzipped ? ", gzip" : "");
  }

  /** Returns whether Windows-1252 was assumed because the bytes are not UTF-8. */
  public boolean encodingGuessed() {
    return decoding.guessed();
  }

  /** Returns false if all the text that was read is certain to be ASCII. */
  public boolean beyondAscii() {
    return decoding.beyondAscii();
  }

  /** Returns the first so many bytes, or all if there are fewer, and leaves them to be read. */
  public byte[] head(int count) {
    try {
      return text.peek(count);
    } catch (IOException e) {
      throw error(new String(text.seen(), UTF_8).concat(".").lines().count(), e);
    }
  }

  /** Returns enough of the beginning to recognize a format by. */
  public String start() {
    if (start == null) {
      start = new String(head(HEAD), UTF_8);
    }
    return start;
  }

  /** Returns the text, which can be read once. */
  public InputStream bytes() {
    return text;
  }

  public InputException error(String message) {
    return new InputException(name + ": " + unbroken(message));
  }

  public InputException error(long line, String message) {
    return new InputException(name + ", line " + line + ": " + unbroken(message));
  }

  public InputException error(long line, IOException failure) {
    return new InputException(name + ", line " + line + ": " + unbroken(reason(failure)), failure);
  }

  // A message may quote the file, where a cell can hold a line break.
  private static String unbroken(String message) {
    return message.replaceAll("\\R", " ");
  }

  @Override
  public void close() {
    closeAll(owned);
  }

  private static void closeAll(List<InputStream> streams) {
    for (InputStream stream : streams) {
      try {
        stream.close();
      } catch (IOException ignored) {
        // Nothing was written, so nothing is lost.
      }
    }
  }
}
