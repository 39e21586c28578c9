package io.entrain.internal.cli.frame;

/** How a command ends. Scripts depend on these numbers. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int NEGATIVE = 1;
  public static final int BAD_INPUT = 2;
  public static final int BUG = 70;

  private ExitStatus() {}
}
