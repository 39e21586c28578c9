package io.entrain.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes numbers with their lowest byte first. */
final class LittleEndian {
  private LittleEndian() {}

  static void write(OutputStream out, int... values) throws IOException {
    byte[] bytes = new byte[Math.multiplyExact(Integer.BYTES, values.length)];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
    out.write(bytes);
  }

  static void write(OutputStream out, double[] values) throws IOException {
    byte[] bytes = new byte[Math.multiplyExact(Double.BYTES, values.length)];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    out.write(bytes);
  }
}
