package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A short cut for large blocks under a power of the change. Potentials u and v that each sum to 0
 * give every link the weight at which its slope is uᵢ + vⱼ. If that is balanced, it is the cheapest
 * balance. So the rows and the columns take turns at a Newton step towards equal totals. Where many
 * links share the change this takes a few dozen sweeps; elsewhere it may fail, and says so.
 */
public final class PotentialSweeps {
  /** Smaller blocks are solved quickly anyway. */
  private static final int LEAST_PAIRS = 200;

  /** The totals' spread must halve within so many sweeps. */
  private static final int PATIENCE = 25;

  // Spreads, as fractions of the total: one that is no more than rounding, and one that will do.
  private static final double EXACT = 5e-16;
  private static final double ENOUGH = 5e-14;

  private final LinkPrice[][] links;
  private final double[] rows;
  private final double[] columns;

  /** The change in a potential over which the response of a total is measured. */
  private double probe;

  private OptionalDouble total = OptionalDouble.empty();

  /** Unless the columns count, the rows may differ in length. */
  public PotentialSweeps(LinkPrice[][] links, boolean columnsCount) {
    this.links = links;
    this.rows = new double[links.length];
    this.columns = new double[columnsCount ? links[0].length : 0];
  }

  public static boolean suit(Tariff tariff, int rows, int columns) {
    return !tariff.linear()
        && tariff.claimed().isEmpty()
        && columns > 1
        && (long) rows * columns >= LEAST_PAIRS;
  }

  /**
   * Returns whether it has found the cheapest balance, to within a little rounding.
   *
   * @param total what each row must sum to, if that is given; the potentials' sums are then free
   */
  public boolean converge(OptionalDouble total) {
    this.total = total;
    probe = typicalSlope();
    double mark = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < PATIENCE; idle++) {
      double spread = Math.max(step(true), columns.length == 0 ? 0 : step(false));
      if (!(spread > EXACT) || (spread <= ENOUGH && idle > 2)) {
        break;
      }
      if (spread < mark / 2) {
        mark = spread;
        idle = 0;
      }
    }
    return spread(true, totals(true, 0)) <= ENOUGH
        && (columns.length == 0 || spread(false, totals(false, 0)) <= ENOUGH);
  }

  /** Returns the mean slope if each row shared the rows' mean deviation among its links. */
  private double typicalSlope() {
    double[] totals = totals(true, 0);
    double mean = mean(totals);
    double deviation = mean(Arrays.stream(totals).map(total -> Math.abs(total - mean)).toArray());
    double[] slopes = new double[links.length];
    for (int i = 0; i < links.length; i++) {
      double change = Math.max(deviation, 1e-6 * mean) / links[i].length;
      for (LinkPrice link : links[i]) {
        slopes[i] +=
            link.slope(link.weight() + change, true) - link.slope(link.weight() - change, false);
      }
      slopes[i] /= Math.max(1, links[i].length);
    }
    return mean(slopes);
  }

  /** Moves one side's potentials towards equal totals. Returns the spread that it found. */
  private double step(boolean ofRows) {
    double[] potentials = ofRows ? rows : columns;
    double[] totals = totals(ofRows, 0);
    double[] responses = totals(ofRows, probe);
    double[] lower = totals(ofRows, -probe);
    Arrays.setAll(responses, k -> (responses[k] - lower[k]) / (2 * probe));
    // A node whose links all rest at an end does not respond, and must not leap.
    double least = mean(responses) / 8;
    double weight = 0;
    double shift = 0;
    for (int k = 0; k < totals.length; k++) {
      responses[k] = Math.max(responses[k], least);
      weight += 1 / responses[k];
      shift += (totals[k] - totals[0]) / responses[k] - potentials[k];
    }
    double aim = total.isPresent() ? wanted(ofRows) - totals[0] : shift / weight;
    double longest = 0;
    double largest = 0;
    for (int k = 0; k < totals.length; k++) {
      double change = (aim - (totals[k] - totals[0])) / responses[k];
      potentials[k] += change;
      longest = Math.max(longest, Math.abs(change));
      largest = Math.max(largest, Math.abs(potentials[k]));
    }
    probe = Math.max(Math.max(longest, probe / 4), 1e-7 * largest);
    return spread(ofRows, totals);
  }

  private double[] totals(boolean ofRows, double shift) {
    Amount[] totals = new Amount[ofRows ? rows.length : columns.length];
    Arrays.fill(totals, Amount.ZERO);
    for (int i = 0; i < links.length; i++) {
      for (int j = 0; j < links[i].length; j++) {
        totals[ofRows ? i : j] = totals[ofRows ? i : j].plus(weight(i, j, shift));
      }
    }
    return Arrays.stream(totals).mapToDouble(Amount::value).toArray();
  }

  private double weight(int i, int j, double shift) {
    return links[i][j].best(rows[i] + (columns.length == 0 ? 0 : columns[j]) + shift);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum) / values.length;
  }

  private double wanted(boolean ofRows) {
    return total.orElseThrow() * (ofRows ? 1 : rows.length / (double) columns.length);
  }

  /** Returns NaN if a total is not finite. */
  private double spread(boolean ofRows, double[] totals) {
    double start = total.isPresent() ? wanted(ofRows) : totals[0];
    double most = Arrays.stream(totals).reduce(start, Math::max);
    return most == 0 ? 0 : (most - Arrays.stream(totals).reduce(start, Math::min)) / most;
  }

  /** Gives the weight of each link, by its row and its place in that. */
  public void write(WeightSink weights) {
    for (int i = 0; i < links.length; i++) {
      for (int j = 0; j < links[i].length; j++) {
        weights.set(i, j, weight(i, j, 0));
      }
    }
  }

  /** Returns the certificate. */
  public List<Potentials.Line> lines() {
    return Tilt.guarded(List.of(Potentials.Line.of(rows, columns)));
  }
}
