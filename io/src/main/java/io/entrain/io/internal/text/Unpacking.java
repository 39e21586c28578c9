package io.entrain.io.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, within {@link Limits}. */
final class Unpacking extends BlockStream {
  // Small, so that the bytes taken are close to the bytes unpacked.
  private static final int READ_AHEAD = 2048;

  private final Counted packed;
  private @Nullable InputStream gzip;
  private long unpacked;

  Unpacking(InputStream in) {
    packed = new Counted(new BufferedInputStream(in, 1 << 16));
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      if (gzip == null) {
        gzip = new GZIPInputStream(packed, READ_AHEAD);
      }
      int count = gzip.read(into, offset, length);
      unpacked += Math.max(count, 0);
      if (!Limits.mayUnpack(packed.count, (double) unpacked)) {
        throw new Unreadable(
            "the file unpacks to more than the limit of 100 GB or 1,000 times its size;"
                + " if it is a network, unpack it first");
      }
      return count;
    } catch (EOFException e) {
      throw new Unreadable("the gzip data ends early; the file is truncated");
    } catch (ZipException e) {
      throw new Unreadable("the gzip data is damaged (" + e.getMessage() + ")");
    }
  }

  @Override
  public void close() throws IOException {
    if (gzip != null) {
      gzip.close();
    }
  }

  private static final class Counted extends BlockStream {
    private final InputStream in;
    private long count;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    // GZIPInputStream looks for a further member only if this is positive, and on a pipe it may
    // be zero while more is to come.
    @Override
    public int available() {
      return 1;
    }
  }
}
