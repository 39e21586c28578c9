package io.entrain.simulation.internal.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sums where a node sends the same values to all that listen. There are two rounds over the
 * blocks: send the values, and sum them.
 */
final class NodeSums implements Sums {
  // Beyond this, two variables no longer fit a core's own cache, and each is summed on its own.
  private static final int MOST_ROWS_TO_PAIR = 40_000;
  private static final int VALUES_PER_CACHE_LINE = 8;

  private final Blocks work;
  private final double[][] sent;
  private final int variablesPerSum;
  private final int passes;
  // The variables that are sent as they are, or else those from which the summands are computed.
  private final int[] variables;
  private final @Nullable Program summands;
  private final double[][][] scratch;
  // Only written, so that the reads of fetch are not optimized away.
  private final long[] fetched;
  private final Team.Task sending = this::sendHeard;
  private final Team.Task summing = this::sum;
  private double[] heard = new double[0];

  NodeSums(Blocks work) {
    this.work = work;
    NodeCode code = work.code;
    int count = work.layout.rows().linkCount() == 0 ? 0 : code.columns.sums();
    sent = new double[count][work.lanes * (work.rows() + 1)];
    variablesPerSum = work.lanes * work.rows() <= MOST_ROWS_TO_PAIR ? 2 : 1;
    passes = (count + variablesPerSum - 1) / variablesPerSum;
    fetched = new long[work.team.size()];
    scratch = new double[work.team.size()][][];
    if (code.linear()) {
      variables = Arrays.copyOf(code.summedVariables(), count);
      summands = null;
    } else {
      variables = Arrays.stream(code.summandInputs()).map(i -> i - code.columns.heard(0)).toArray();
      Loops.Compiled compiled = code.summands.forLength(work.rows());
      summands = compiled.program();
      Arrays.setAll(scratch, worker -> compiled.newColumns(work.columnLength()));
    }
  }

  @Override
  public void compute(double[] state, double[] heard) {
    if (passes > 0) {
      this.heard = heard;
      work.team.runAll(work.blocks.length, sending);
      sumSent();
    }
  }

  /** Sends a block's variables, which lie in the columns from {@code first} on. For linear code. */
  void send(int index, double[][] columns, int first) {
    Block block = work.blocks[index];
    for (int i = 0; i < sent.length; i++) {
      System.arraycopy(
          columns[first + variables[i]],
          0,
          sent[i],
          work.lanes * block.first,
          work.lanes * block.size);
    }
  }

  /** Sums what the blocks last sent. */
  void sumSent() {
    work.team.runAll(passes * work.blocks.length, summing);
  }

  private void sendHeard(int worker, int index) {
    Block block = work.blocks[index];
    if (summands == null) {
      for (int i = 0; i < sent.length; i++) {
        System.arraycopy(
            heard, variables[i] * work.rows() + block.first, sent[i], block.first, block.size);
      }
      return;
    }
    NodeCode.Columns numbers = work.code.columns;
    double[][] columns = scratch[worker];
    for (int variable : variables) {
      System.arraycopy(
          heard,
          variable * work.rows() + block.first,
          columns[numbers.heard(variable)],
          0,
          block.size);
    }
    summands.run(columns, work.scalars, block.size);
    for (int i = 0; i < sent.length; i++) {
      System.arraycopy(columns[numbers.summand(i)], 0, sent[i], block.first, block.size);
    }
  }

  // Reading in order fetches what other cores wrote far sooner than the sums' random reads would.
  private void fetch(int worker, int first) {
    long bits = 0;
    for (int i = first; i < Math.min(sent.length, first + variablesPerSum); i++) {
      double[] values = sent[i];
      for (int place = 0; place < values.length; place += VALUES_PER_CACHE_LINE) {
        bits ^= Double.doubleToRawLongBits(values[place]);
      }
    }
    fetched[worker] = bits;
  }

  private void sum(int worker, int task) {
    int workers = fetched.length;
    int blocks = work.blocks.length;
    // Where the passes can be dealt out evenly, each core's cache need hold the values of only one.
    boolean dealt = workers % passes == 0;
    int index = dealt ? task / passes : task % blocks;
    int i = variablesPerSum * (dealt ? task % passes : task / blocks);
    if (workers > 1 && (dealt ? task : index) < workers) {
      fetch(worker, i);
    }
    Block block = work.blocks[index];
    double[] sums = work.sums(index, i);
    boolean pair = variablesPerSum == 2 && i + 1 < sent.length;
    if (work.lanes > 1) {
      block.sumLanes(
          sent[i], sums, pair ? sent[i + 1] : null, pair ? work.sums(index, i + 1) : sums);
    } else if (pair) {
      block.sum(sent[i], sums, sent[i + 1], work.sums(index, i + 1));
    } else {
      block.sum(sent[i], sums);
    }
  }
}
