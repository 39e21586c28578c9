package io.entrain.simulation.internal.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Assignments that are compiled when first needed: to short loops that vectorize, or for a handful
 * of elements to a single loop. Both give the same bits. Being separate code, each is also
 * optimized for its own loop lengths.
 */
public final class Loops {
  private static final int FEWEST_TO_VECTORIZE = 48;

  /**
   * A program and its needs.
   *
   * @param columns how many columns it uses, temporary ones included
   */
  public record Compiled(Program program, int columns) {
    /** Returns new arrays for all of its columns. */
    public double[][] newColumns(int length) {
      return new double[columns][length];
    }
  }

  private final List<Assignment> assignments;
  private final int firstTemporary;
  private @Nullable Compiled vectorized;
  private @Nullable Compiled single;

  public Loops(List<Assignment> assignments, int firstTemporary) {
    this.assignments = assignments;
    this.firstTemporary = firstTemporary;
  }

  /** Returns the program that suits columns of this length. */
  public synchronized Compiled forLength(int length) {
    if (length >= FEWEST_TO_VECTORIZE) {
      if (vectorized == null) {
        LoopSplitter split = new LoopSplitter(assignments, firstTemporary);
        vectorized = new Compiled(LoopCompiler.compile(split.loops()), split.columns());
      }
      return vectorized;
    }
    if (single == null) {
      single = new Compiled(LoopCompiler.compile(List.of(assignments)), firstTemporary);
    }
    return single;
  }
}
