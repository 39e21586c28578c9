package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.History.STRETCH;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sums of variables over links whose delays differ. A link of over two steps hears only the
 * finished past, so it is summed once a step, for the step's end, and a cubic through the last four
 * such sums serves the stages. Most links are longer still and are read many steps ahead at once,
 * which spares the cache. The shortest are looked up at every stage.
 */
final class DelayedSums implements Sums {
  private static final int KEPT = 4;

  private final Blocks work;
  private final History history;
  private final PlacedLinks links;
  private final int[] variables;
  // By block, the links that are read for a stretch of steps, for one step, and for one stage.
  private final int[][] far;
  private final int[][] near;
  private final int[][] instant;
  // By summand, place and step of the stretch.
  private final double[][] ahead;
  // By age (the newest last), summand and place.
  private final double[][][] recent;
  private final double[] cubic = new double[KEPT];
  private final Team.Task summing = this::sum;
  private double[] state = new double[0];
  private long summedStep = -1;
  private boolean newStep;

  DelayedSums(Blocks work, History history, double step) {
    this.work = work;
    this.history = history;
    links = work.layout.placedLinks();
    variables = work.code.summedVariables();

    double leastFar = (STRETCH + 1.001) * step;
    double leastNear = 2.001 * step;
    far = select(leastFar, Double.POSITIVE_INFINITY);
    near = select(leastNear, leastFar);
    instant = select(0, leastNear);
    ahead = new double[variables.length][work.rows() * STRETCH];
    recent = new double[KEPT][variables.length][work.rows()];
  }

  @Override
  public void compute(double[] state, double[] heard) {
    this.state = state;
    newStep = history.step() != summedStep;
    if (newStep) {
      summedStep = history.step();
      double[][] oldest = recent[0];
      System.arraycopy(recent, 1, recent, 0, KEPT - 1);
      recent[KEPT - 1] = oldest;
    }
    // Lagrange's weights for the sums at −2, −1, 0 and 1 steps from the present one's start.
    double s = history.elapsed();
    cubic[0] = (s + 1) * s * (1 - s) / 6;
    cubic[1] = (s + 2) * s * (s - 1) / 2;
    cubic[2] = (s + 2) * (s + 1) * (1 - s) / 2;
    cubic[3] = (s + 2) * (s + 1) * s / 6;
    work.team.runAll(work.blocks.length, summing);
  }

  // In the order of the successors, so that the links that read one history follow each other.
  private int[][] select(double from, double below) {
    return Arrays.stream(work.blocks)
        .map(
            block ->
                IntStream.range(links.start[block.first], links.start[block.first + block.size])
                    .filter(link -> links.delays[link] >= from && links.delays[link] < below)
                    .mapToLong(
                        link -> (long) work.layout.rowAt(links.successors[link]) << 32 | link)
                    .sorted()
                    .mapToInt(key -> (int) key)
                    .toArray())
        .toArray(int[][]::new);
  }

  private void sum(int worker, int index) {
    RowBlock block = work.blocks[index];
    if (newStep) {
      sumForEndOfStep(index);
    }
    for (int k = 0; k < variables.length; k++) {
      double[] sums = work.sums(index, k);
      double[] a = recent[0][k];
      double[] b = recent[1][k];
      double[] c = recent[2][k];
      double[] d = recent[3][k];
      for (int i = 0, place = block.first; i < block.size; i++, place++) {
        sums[i] =
            cubic[0] * a[place] + cubic[1] * b[place] + cubic[2] * c[place] + cubic[3] * d[place];
      }
      for (int link : instant[index]) {
        double value =
            history.value(state, links.successors[link], variables[k], links.delays[link]);
        sums[links.listeners[link] - block.first] += links.weights[link] * value;
      }
    }
  }

  private void sumForEndOfStep(int index) {
    RowBlock block = work.blocks[index];
    int turn = (int) (summedStep % STRETCH);
    if (turn == 0) {
      readAhead(far[index], 0, STRETCH);
    }
    readAhead(near[index], turn, 1);
    for (int k = 0; k < variables.length; k++) {
      double[] newest = recent[KEPT - 1][k];
      for (int place = block.first; place < block.first + block.size; place++) {
        newest[place] = ahead[k][place * STRETCH + turn];
        ahead[k][place * STRETCH + turn] = 0;
      }
      // Until the first step's end, these links hear only the rest at the start.
      for (int age = 0; age < KEPT - 1 && summedStep == 0; age++) {
        System.arraycopy(newest, block.first, recent[age][k], block.first, block.size);
      }
    }
  }

  private void readAhead(int[] chosen, int turn, int steps) {
    for (int link : chosen) {
      int first = links.listeners[link] * STRETCH + turn;
      for (int k = 0; k < variables.length; k++) {
        history.addAhead(
            links.successors[link],
            variables[k],
            links.delays[link],
            links.weights[link],
            ahead[k],
            first,
            steps);
      }
    }
  }
}
