package io.entrain.internal.sweep;

/** The names of the files in a sweep's folder. */
public final class SweepFiles {
  public static final String SWEEP = "sweep.json";
  public static final String TABLE = "sweep.csv";
  public static final String JOURNAL = "sweep.journal";

  private SweepFiles() {}
}
