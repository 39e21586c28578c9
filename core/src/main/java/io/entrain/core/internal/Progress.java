package io.entrain.core.internal;

/** Hears how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (done, total) -> {};

  /** Reports that {@code done} of {@code total} units are finished. The total may be revised. */
  void update(long done, long total);
}
