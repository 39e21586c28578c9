package io.entrain.core.internal.network;

import io.entrain.core.internal.Digest;
import org.jspecify.annotations.Nullable;

/**
 * The digests of some rows, which every network of those rows shares. Each is computed on first
 * use; a thread that finds another at it waits for the result.
 */
public final class Fingerprints {
  private final Adjacency rows;
  private @Nullable String plain;
  private @Nullable String weighted;

  public Fingerprints(Adjacency rows) {
    this.rows = rows;
  }

  public Adjacency rows() {
    return rows;
  }

  public synchronized String plain() {
    if (plain == null) {
      Digest digest = new Digest().add(rows.size());
      rows.names().forEach(digest::add);
      plain = digest.add(rows.start(), rows.size() + 1).add(rows.successors(), linkCount()).hex();
    }
    return plain;
  }

  public synchronized String weighted() {
    if (weighted == null) {
      Digest digest = new Digest().add(plain());
      for (int slot = 0; slot < linkCount(); slot++) {
        digest.add(rows.weight(slot));
      }
      weighted = digest.hex();
    }
    return weighted;
  }

  private int linkCount() {
    return rows.start()[rows.size()];
  }
}
