package io.entrain.simulation.internal.kernel;

import io.entrain.simulation.internal.kernel.Equations.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The classical Runge-Kutta method on a network. A stage has two rounds over the blocks: sum what
 * the successors sent, then run the compiled equations and send the new values. A row's arithmetic
 * does not depend on its block or thread, so neither do the results. A step allocates nothing.
 */
public final class Integrator implements Stepper, AutoCloseable {
  static final int STAGES = 4;
  private static final double[] OFFSET = {0, 0.5, 0.5, 1};
  private static final double[] REACH = {0.5, 0.5, 1, 1.0 / 6};
  private static final int FEWEST_ROWS_TO_VECTORIZE = 48;
  // Beyond this, two variables no longer fit a core's own cache, and each is summed on its own.
  private static final int MOST_ROWS_TO_PAIR = 40_000;
  // A round's share must outlast the hand-over to another thread many times.
  private static final int LEAST_WORK_PER_THREAD = 70_000;
  private static final int VALUES_PER_CACHE_LINE = 8;

  private final Equations equations;
  private final Equations.Programs programs;
  private final Layout layout;
  private final Block[] blocks;
  // The runs whose values lie side by side in every array.
  private final int lanes;
  private final int[] sentVariables;
  private final double[][] sent;
  // By block, stage and column. The stages of a block see the same arrays in different roles.
  private final double[][][][] columns;
  private final double[][][] temporaries;
  private final double[] scalars;
  private final int variablesPerSum;
  private final int passes;

  // Only written, so that the reads of fetch are not optimized away.
  private final long[] fetched;
  private final Team team;
  private final Team.Task summing = this::sum;
  private final Team.Task advancing = this::advance;
  private final List<Tangent> tangents = new ArrayList<>();
  private int stage;
  private boolean unsent;

  public Integrator(Equations equations, Layout layout, double sigma, int threads) {
    this(equations, layout, sigma, threads, 1);
  }

  Integrator(Equations equations, Layout layout, double sigma, int threads, int lanes) {
    this.lanes = lanes;
    this.equations = equations;
    this.layout = layout;
    Rows rows = layout.rows();
    programs = equations.programs(lanes * rows.size() >= FEWEST_ROWS_TO_VECTORIZE);
    blocks = layout.blocks().toArray(new Block[0]);
    scalars = new double[equations.scalarCount()];
    scalars[Equations.SIGMA] = sigma;
    sentVariables = rows.linkCount() == 0 ? new int[0] : equations.sentVariables();
    sent = new double[sentVariables.length][lanes * (rows.size() + 1)];
    variablesPerSum = lanes * rows.size() <= MOST_ROWS_TO_PAIR ? 2 : 1;

    passes = (sent.length + variablesPerSum - 1) / variablesPerSum;
    columns = new double[blocks.length][][][];
    for (int block = 0; block < blocks.length; block++) {
      columns[block] = allocate(lanes * blocks[block].paddedSize());
    }
    for (int row = 0; row < rows.size(); row++) {
      addLoad(row, sigma * rows.degree(row));
    }
    int workers = usefulThreads(rows, threads);
    int count = programs.columns() - equations.firstTemporaryColumn();
    temporaries = new double[workers][count][lanes * Math.min(rows.size(), Layout.BLOCK_ROWS)];
    fetched = new long[workers];
    team = new Team(workers);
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
    return atStage(0, row, variable, 0);
  }

  public void set(int row, int variable, double value) {
    columns[layout.blockOf(row)][0][variable][layout.elementOf(row)] = value;
    for (int i = 0; i < sent.length; i++) {
      if (sentVariables[i] == variable) {
        sent[i][blocks[layout.blockOf(row)].first + layout.elementOf(row)] = value;
      }
    }
  }

  /** Returns a row with a variable that is not a number within ±limit, or -1 if there is none. */
  public int rowBeyond(double limit) {
    for (int block = 0; block < blocks.length; block++) {
      for (int variable = 0; variable < equations.dimension(); variable++) {
        double[] values = columns[block][0][variable];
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

  @Override
  public void step(double time, double dt) {
    for (int next = 0; next < STAGES; next++) {
      moveTangents(this, 0, next, time, dt);
      stage(next, time, dt);
    }
  }

  @Override
  public void close() {
    team.close();
  }

  static double stageTime(int stage, double time, double dt) {
    return time + OFFSET[stage] * dt;
  }

  /** Returns the value at which a stage takes its slope, once the stages before it have run. */
  double atStage(int stage, int row, int variable, int lane) {
    return columns[layout.blockOf(row)][stage][variable][lanes * layout.elementOf(row) + lane];
  }

  /** Takes this run's tangents through a stage, beside whichever integrator has its state. */
  void moveTangents(Integrator holder, int lane, int next, double time, double dt) {
    for (int i = 0; i < tangents.size(); i++) {
      tangents.get(i).follow(holder, lane, next, time, dt);
    }
  }

  /** Sets the state in one lane to that in a lane of another integrator on the same layout. */
  void copyLane(int lane, Integrator other, int otherLane) {
    for (int index = 0; index < blocks.length; index++) {
      for (int variable = 0; variable < equations.dimension(); variable++) {
        double[] from = other.columns[index][0][variable];
        double[] to = columns[index][0][variable];
        for (int i = 0; i < blocks[index].size; i++) {
          to[lanes * i + lane] = from[other.lanes * i + otherLane];
        }
      }
    }
    unsent = true;
  }

  void stage(int next, double time, double dt) {
    if (unsent) {
      for (int index = 0; index < blocks.length; index++) {
        send(index, columns[index][0], Role.INPUT);
      }
      unsent = false;
    }
    stage = next;
    scalars[Equations.TIME] = stageTime(stage, time, dt);
    scalars[Equations.REACH] = REACH[stage] * dt;
    team.runAll(passes * blocks.length, summing);
    team.runAll(blocks.length, advancing);
  }

  /** Adds −load·Hx to a row's equation. */
  void addLoad(int row, double load) {
    double[] loads = columns[layout.blockOf(row)][0][equations.loadColumn()];
    for (int lane = 0; lane < lanes; lane++) {
      loads[lanes * layout.elementOf(row) + lane] += load;
    }
  }

  void setCoefficient(int index, double value) {
    scalars[Equations.FIRST_COEFFICIENT + index] = value;
  }

  private double[][][] allocate(int length) {
    double[][] common = new double[programs.columns()][];
    for (int column = equations.loadColumn(); column < equations.firstTemporaryColumn(); column++) {
      common[column] = new double[length];
    }
    double[][][] stages = new double[STAGES][][];
    Arrays.setAll(stages, unused -> common.clone());
    for (int variable = 0; variable < equations.dimension(); variable++) {
      double[][] values = new double[STAGES][length];
      for (int i = 0; i < STAGES; i++) {
        stages[i][equations.columnOf(Role.INPUT, variable)] = values[i];
        stages[i][equations.columnOf(Role.OUTPUT, variable)] = values[(i + 1) % STAGES];
        stages[i][equations.columnOf(Role.BASE, variable)] = values[0];
        stages[i][equations.columnOf(Role.SECOND, variable)] = values[1];
        stages[i][equations.columnOf(Role.THIRD, variable)] = values[2];
      }
    }
    return stages;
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
    // Where the passes can be dealt out evenly, each core's cache need hold the values of only one.
    boolean dealt = workers % passes == 0;
    int index = dealt ? task / passes : task % blocks.length;
    int i = variablesPerSum * (dealt ? task % passes : task / blocks.length);
    if (workers > 1 && (dealt ? task : index) < workers) {
      fetch(worker, i);
    }
    double[][] own = columns[index][0];
    int column = equations.sumColumn(i);
    boolean pair = variablesPerSum == 2 && i + 1 < sent.length;
    if (lanes > 1) {
      blocks[index].sumLanes(
          sent[i], own[column], pair ? sent[i + 1] : null, own[pair ? column + 1 : column]);
    } else if (pair) {
      blocks[index].sum(sent[i], own[column], sent[i + 1], own[column + 1]);
    } else {
      blocks[index].sum(sent[i], own[column]);
    }
  }

  private void advance(int worker, int index) {
    Block block = blocks[index];
    double[][] own = columns[index][stage];
    double[][] shared = temporaries[worker];
    int firstTemporary = equations.firstTemporaryColumn();
    if (shared.length > 0 && own[firstTemporary] != shared[0]) {
      System.arraycopy(shared, 0, own, firstTemporary, shared.length);
    }
    if (stage == STAGES - 1) {
      programs.blend().run(own, scalars, lanes * block.size);
    }
    programs.stage().run(own, scalars, lanes * block.size);
    send(index, own, Role.OUTPUT);
  }

  private void send(int index, double[][] own, Role role) {
    Block block = blocks[index];
    for (int i = 0; i < sent.length; i++) {
      double[] values = own[equations.columnOf(role, sentVariables[i])];
      System.arraycopy(values, 0, sent[i], lanes * block.first, lanes * block.size);
    }
  }
}
