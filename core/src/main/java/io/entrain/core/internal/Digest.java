package io.entrain.core.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * SHA-256 over typed values. Stored files hold these digests, so the encoding must never change.
 */
public final class Digest {
  private final MessageDigest sha;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 14);

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public Digest add(int value) {
    reserve(Integer.BYTES).putInt(value);
    return this;
  }

  public Digest add(double value) {
    // Adding zero makes -0.0 and 0.0 one value, as they are after a trip through JSON.
    reserve(Double.BYTES).putLong(Double.doubleToLongBits(value + 0.0));
    return this;
  }

  public Digest add(String text) {
    add(text.length());
    for (int i = 0; i < text.length(); i++) {
      reserve(Character.BYTES).putChar(text.charAt(i));
    }
    return this;
  }

  public Digest add(int[] values, int count) {
    int from = 0;
    while (from < count) {
      int taken = Math.min(count - from, reserve(Integer.BYTES).remaining() / Integer.BYTES);
      pending.asIntBuffer().put(values, from, taken);
      pending.position(pending.position() + taken * Integer.BYTES);
      from += taken;
    }
    return this;
  }

  public String hex() {
    sha.update(pending.flip());
    pending.clear();
    return HexFormat.of().formatHex(sha.digest());
  }

  private ByteBuffer reserve(int bytes) {
    if (pending.remaining() < bytes) {
      sha.update(pending.flip());
      pending.clear();
    }
    return pending;
  }
}
