package io.entrain.io.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that only has to say how it reads a block. Closing it leaves its source open. */
public abstract class BlockStream extends InputStream {
  /** How many small reads show a file to be large. */
  public static final int SMALL_READS = 16;

  /**
   * The bytes to read at once from then on. With smaller reads the JDK's deep stack of calls
   * becomes hot, and compiling it keeps HotSpot from the loops that matter for half a second.
   */
  public static final int LARGE_READ = 1 << 18;

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
