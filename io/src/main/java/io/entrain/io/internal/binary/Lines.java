package io.entrain.io.internal.binary;

import io.entrain.io.ReadOptions;
import io.entrain.io.internal.text.BlockStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Text that is made as it is read, some lines at a time. */
final class Lines extends BlockStream {
  /** How such text is to be read. */
  static final ReadOptions OPTIONS = ReadOptions.defaults().withEncoding("UTF-8");

  private final Damage.Step<Optional<String>> next;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  /** Takes the step that makes more text, or nothing at the end. */
  Lines(Damage.Step<Optional<String>> next) {
    this.next = next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!pending.hasRemaining()) {
      Optional<String> more = next.run();
      if (more.isEmpty()) {
        return -1;
      }
      pending = ByteBuffer.wrap(more.get().getBytes(StandardCharsets.UTF_8));
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }
}
