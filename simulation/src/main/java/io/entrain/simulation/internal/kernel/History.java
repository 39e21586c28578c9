package io.entrain.simulation.internal.kernel;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import java.util.Arrays;

/**
 * The recent past of some variables, for links with delays. It keeps the value and the slope at the
 * start of each step, and passes a cubic through them, so a delay need not be a multiple of the
 * step. A delay that ends within the present step is served by the parabola from the step's start
 * to the stage's own value, so the method turns into plain RK4 as delays shrink. Before the first
 * step each value is what it then was.
 */
final class History {
  private static final int MOST_BITS_IN_UNIT = 200;

  private final int first;
  private final int places;
  private final int[] variables;
  private final int[] rankOf;
  private final double step;
  private final double rate;
  private final int slots;
  private final int width;
  // By place, slot and variable: the value, then the slope times the step. A link reads two slots
  // that lie side by side, so after the last slot comes a copy of the first.
  private final double[] ring;
  // By place, what a 1 in the ring stands for, so that scaling seldom has to touch the ring.
  private final double[] units;
  private long present = -1;
  private int slot = -1;
  private double elapsed;

  /**
   * Makes room for some variables of a part of the state.
   *
   * @param first where the part begins; it has a column of {@code places} values for each variable
   * @throws InputException if there is no room
   */
  History(int first, int places, int[] variables, double longestDelay, double step) {
    this.first = first;
    this.places = places;
    this.variables = variables;
    this.step = step;
    rate = 1 / step;
    rankOf = new int[Arrays.stream(variables).max().orElse(0) + 1];
    for (int rank = 0; rank < variables.length; rank++) {
      rankOf[variables[rank]] = rank;
    }
    width = 2 * variables.length;
    double length = length(places, variables.length, longestDelay, step);
    ring = allocate(length, longestDelay, step);
    slots = (int) slots(longestDelay, step);
    units = new double[places];
    Arrays.fill(units, 1);
  }

  /** Returns how many numbers a history holds. */
  static double length(int places, int variables, double longestDelay, double step) {
    return 2.0 * variables * places * (slots(longestDelay, step) + 1);
  }

  static InputException tooLong(double length, double longestDelay, double step) {
    return new InputException(
        ("a delay of %s in steps of %s needs %s MB for the nodes' history, which does not fit in memory;"
                + " lower --delay or raise --speed, lower --sigma or --threads, or give Java more memory with -Xmx")
            .formatted(
                Text.number(longestDelay),
                Text.number(step),
                Text.number(Math.ceil(length * Double.BYTES / 1e6), 3)));
  }

  /** Returns the time since the history began, in steps. */
  double clock() {
    return present + elapsed;
  }

  /** Starts a step at this state. Until {@link #keepSlope}, its slope is extrapolated. */
  void begin(double[] state) {
    int before = slot;
    present++;
    slot = slot + 1 == slots ? 0 : slot + 1;
    elapsed = 0;
    for (int place = 0; place < places; place++) {
      for (int rank = 0; rank < variables.length; rank++) {
        double value = state[first + variables[rank] * places + place] / units[place];
        int last = at(place, Math.max(0, before), rank);
        write(place, rank, 0, value);
        write(place, rank, 1, present == 0 ? 0 : 2 * (value - ring[last]) - ring[last + 1]);
      }
    }
  }

  /** Takes the slope at the start of the present step. */
  void keepSlope(double[] slope) {
    for (int place = 0; place < places; place++) {
      for (int rank = 0; rank < variables.length; rank++) {
        write(
            place, rank, 1, step * slope[first + variables[rank] * places + place] / units[place]);
      }
    }
  }

  /** Says how long after the start of the present step the next stage lies. */
  void moveTo(double sinceStart) {
    elapsed = sinceStart / step;
  }

  /** Returns what a variable was, a delay before the stage that has this state. */
  double value(double[] state, int place, int variable, double delay) {
    return units[place] * inUnits(state, place, variable, delay);
  }

  private double inUnits(double[] state, int place, int variable, double delay) {
    double offset = Math.max(elapsed - delay * rate, (double) -present);
    int rank = rankOf[variable];
    if (offset >= 0) {
      int start = at(place, slot, rank);
      if (offset == 0) {
        return ring[start];
      }
      double part = offset / elapsed;
      double straight = elapsed * ring[start + 1];
      double bend =
          state[first + variable * places + place] / units[place] - ring[start] - straight;
      return ring[start] + part * (straight + part * bend);
    }
    double back = Math.floor(offset);
    double part = offset - back;
    int earlier = slot + (int) back;
    int a = at(place, earlier < 0 ? earlier + slots : earlier, rank);
    int b = a + width;
    double rise = ring[b] - ring[a];
    double bend = (1 - part) * (ring[a + 1] - rise) - part * (ring[b + 1] - rise);
    return ring[a] + part * (rise + (1 - part) * bend);
  }

  /** Writes the kept variables as they were a delay ago, each where the state has it. */
  void recall(double[] state, double delay, double[] past) {
    for (int place = 0; place < places; place++) {
      for (int variable : variables) {
        past[first + variable * places + place] = value(state, place, variable, delay);
      }
    }
  }

  /** Multiplies all that is remembered of some places. */
  void scale(int from, int to, double factor) {
    for (int place = from; place < to; place++) {
      units[place] *= factor;
      if (Math.abs(Math.getExponent(units[place])) > MOST_BITS_IN_UNIT) {
        for (int i = at(place, 0, 0); i < at(place + 1, 0, 0); i++) {
          ring[i] *= units[place];
        }
        units[place] = 1;
      }
    }
  }

  private static double slots(double longestDelay, double step) {
    return Math.ceil(longestDelay / step) + 2;
  }

  private static double[] allocate(double length, double longestDelay, double step) {
    if (length < Integer.MAX_VALUE - 8) {
      try {
        return new double[(int) length];
      } catch (OutOfMemoryError e) {
        throw (InputException) tooLong(length, longestDelay, step).initCause(e);
      }
    }
    throw tooLong(length, longestDelay, step);
  }

  private int at(int place, int slot, int rank) {
    return (place * (slots + 1) + slot) * width + 2 * rank;
  }

  private void write(int place, int rank, int part, double value) {
    ring[at(place, slot, rank) + part] = value;
    if (slot == 0) {
      ring[at(place, slots, rank) + part] = value;
    }
  }
}
