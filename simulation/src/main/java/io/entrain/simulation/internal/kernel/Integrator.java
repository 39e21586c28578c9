package io.entrain.simulation.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * The classical Runge-Kutta method on a network. A stage goes block by block: sum what the
 * successors sent at the stage before, run the compiled equations, and send the new values. A row's
 * arithmetic does not depend on its block or thread, so neither do the results. A step allocates
 * nothing.
 */
public final class Integrator implements AutoCloseable {
  static final int STAGES = 4;
  private static final double[] OFFSET = {0, 0.5, 0.5, 1, 0};
  private static final double[] WEIGHT = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
  private static final int FEWEST_ROWS_TO_VECTORIZE = 48;
  // A stage's share must outlast the hand-over to another thread many times.
  private static final int LEAST_WORK_PER_THREAD = Integer.getInteger("work", 20_000);

  private final Equations equations;
  private final Equations.Stages programs;
  private final Layout layout;
  private final Block[] blocks;
  private final double[][][] columns;
  private final double[][][] scratch;
  private final double[] scalars;
  private final Team team;
  private final List<Tangent> tangents = new ArrayList<>();
  private double[][] heard;
  private double[][] sent;
  private Program program;

  public Integrator(Equations equations, Layout layout, double sigma, int threads) {
    this.equations = equations;
    this.layout = layout;
    Rows rows = layout.rows();
    programs = equations.stages(rows.size() >= FEWEST_ROWS_TO_VECTORIZE);
    program = programs.inner();
    blocks = layout.blocks().toArray(new Block[0]);
    scalars = new double[equations.scalarCount()];
    scalars[Equations.SIGMA] = sigma;
    heard = new double[equations.sentCount()][rows.size() + 1];
    sent = new double[equations.sentCount()][rows.size() + 1];
    columns = new double[blocks.length][programs.columns()][];
    for (int block = 0; block < blocks.length; block++) {
      for (int column = 0; column < equations.firstScratchColumn(); column++) {
        columns[block][column] = new double[blocks[block].size];
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      addLoad(row, sigma * rows.degree(row));
    }
    int workers = usefulThreads(rows, threads);
    int scratchColumns = programs.columns() - equations.firstScratchColumn();
    int longest = Math.min(rows.size(), Layout.BLOCK_ROWS) + Block.GROUP;
    scratch = new double[workers][scratchColumns][longest];
    team = new Team(workers, blocks.length, this::advanceBlock);
  }

  /** Returns how many of the threads one run on these rows can keep busy. */
  public static int usefulThreads(Rows rows, int threads) {
    long work = rows.linkCount() + 4L * rows.size();
    return (int) Math.max(1, Math.min(threads, work / LEAST_WORK_PER_THREAD));
  }

  public int size() {
    return layout.rows().size();
  }

  public double get(int row, int variable) {
    int block = layout.blockOf(row);
    return columns[block][variable][layout.placeOf(row) - blocks[block].first];
  }

  public void set(int row, int variable, double value) {
    int block = layout.blockOf(row);
    int place = layout.placeOf(row);
    int element = place - blocks[block].first;
    columns[block][variable][element] = value;
    columns[block][equations.startColumn(variable)][element] = value;
    columns[block][equations.resultColumn(variable)][element] = value;
    for (int i = 0; i < heard.length; i++) {
      if (equations.sentVariable(i) == variable) {
        heard[i][place] = value;
      }
    }
  }

  /** Returns a row with a variable that is not a number within ±limit, or -1 if there is none. */
  public int rowBeyond(double limit) {
    for (int block = 0; block < blocks.length; block++) {
      for (int variable = 0; variable < equations.dimension(); variable++) {
        double[] values = columns[block][variable];
        for (int i = 0; i < values.length; i++) {
          if (!(Math.abs(values[i]) <= limit)) {
            return layout.rowAt(blocks[block].first + i);
          }
        }
      }
    }
    return -1;
  }

  /** Lets a tangent follow every step from now on. */
  public void attach(Tangent tangent) {
    tangents.add(tangent);
  }

  /** Advances the state from {@code time} by {@code dt}. */
  public void step(double time, double dt) {
    for (int stage = 0; stage < STAGES; stage++) {
      for (int i = 0; i < tangents.size(); i++) {
        tangents.get(i).follow(this, stage, time, dt);
      }
      stage(stage, time, dt);
    }
  }

  @Override
  public void close() {
    team.close();
  }

  static double stageTime(int stage, double time, double dt) {
    return time + OFFSET[stage] * dt;
  }

  void stage(int stage, double time, double dt) {
    scalars[Equations.TIME] = stageTime(stage, time, dt);
    scalars[Equations.WEIGHT] = WEIGHT[stage] * dt;
    scalars[Equations.REACH] = OFFSET[stage + 1] * dt;
    program = stage == STAGES - 1 ? programs.last() : programs.inner();
    team.runAll();
    double[][] latest = sent;
    sent = heard;
    heard = latest;
  }

  /** Adds −load·Hx to a row's equation. */
  void addLoad(int row, double load) {
    int block = layout.blockOf(row);
    columns[block][equations.loadColumn()][layout.placeOf(row) - blocks[block].first] += load;
  }

  void setCoefficient(int index, double value) {
    scalars[Equations.FIRST_COEFFICIENT + index] = value;
  }

  private void advanceBlock(int worker, int index) {
    Block block = blocks[index];
    double[][] own = columns[index];
    double[][] shared = scratch[worker];
    int firstScratch = equations.firstScratchColumn();
    if (own[firstScratch] != shared[0]) {
      System.arraycopy(shared, 0, own, firstScratch, shared.length);
    }
    for (int i = 0; i < heard.length; i++) {
      block.sum(heard[i], own[equations.sumColumn(i)]);
    }
    program.run(own, scalars, block.size);
    for (int i = 0; i < sent.length; i++) {
      System.arraycopy(own[equations.sentVariable(i)], 0, sent[i], block.first, block.size);
    }
  }
}
