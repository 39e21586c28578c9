package io.entrain.tuning.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One small step: damped coordinate descent on the forecast plus λ times the price of leaving the
 * current weights. The lower λ is, the longer the step.
 */
final class Descent {
  private static final int SWEEPS = 3;
  private static final double DAMPING = 0.5;
  // Other moves seldom make a link worth moving that at first is worth less than this share of λ.
  private static final double PROMISING = 0.5;
  private static final double MOST_TAKEN_BACK = 0.3;
  private static final double DUST = 0.002;
  private static final double WIDENING = 3;
  // λ stays within this factor of the greatest worth, and stops falling once that gains so little.
  private static final double LOWEST = 1e-7;
  private static final double SLIGHT = 0.02;
  private static final int HALVINGS = 5;

  /** Where a descent ended, and the share of the objective that is forecast to remain. */
  record Step(Draft draft, double price, double cost, double remaining) {}

  private final List<TunableLink> links;
  private final Forecast forecast;
  private final Draft now;
  private final boolean whole;
  private final double refund;
  private final double dust;
  private final double[] worths;
  private final int[] order;

  /**
   * Prepares steps from the weights that were simulated.
   *
   * @param refund the share of its cost that taking an edit back earns; below 0 it is charged for
   */
  Descent(List<TunableLink> links, Forecast forecast, Draft now, boolean whole, double refund) {
    this.links = links;
    this.forecast = forecast;
    this.now = now;
    this.whole = whole;
    this.refund = refund;
    dust = DUST * now.cost();
    Forecast.Position start = forecast.start();
    worths = IntStream.range(0, links.size()).mapToDouble(i -> worth(i, start.slope(i))).toArray();
    order =
        IntStream.range(0, worths.length)
            .filter(i -> forecast.curvature(i) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -worths[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * Returns about the shortest step that is long enough, unless that is too long.
   *
   * @param guess a λ to begin with; 0 if none is known
   */
  Step search(double guess, Predicate<Step> enough, Predicate<Step> tooLong) {
    double high =
        IntStream.of(order)
            .mapToDouble(i -> worths[i])
            .filter(worth -> worth > 0 && Double.isFinite(worth))
            .findFirst()
            .orElse(1);
    Predicate<Step> far = enough.or(tooLong);
    Step near = at(guess > LOWEST * high ? Math.min(guess, high) : high);
    Step beyond = near;
    while (far.test(near)) {
      if (near.price() > high / LOWEST) {
        return near;
      }
      beyond = near;
      near = at(near.price() * WIDENING);
    }
    while (!far.test(beyond)) {
      near = beyond;
      beyond = at(beyond.price() / WIDENING);
      boolean spent =
          beyond.remaining() < 1
              && beyond.remaining() > near.remaining() - SLIGHT * (1 - near.remaining());
      if (!far.test(beyond) && (spent || beyond.price() < LOWEST * high)) {
        return near.draft().sameAs(now) ? beyond : near;
      }
    }
    for (int i = 0; i < HALVINGS; i++) {
      Step middle = at(Math.sqrt(near.price() * beyond.price()));
      if (far.test(middle)) {
        beyond = middle;
      } else {
        near = middle;
      }
    }
    if (!tooLong.test(beyond)) {
      return beyond;
    }
    return whole || !near.draft().sameAs(now) ? near : shortened(beyond, tooLong).orElse(near);
  }

  // A charge makes a link move far or not at all, so even the shortest step can be too long.
  private Optional<Step> shortened(Step step, Predicate<Step> tooLong) {
    Optional<Step> longest = Optional.empty();
    double share = 0;
    for (int i = 1; i <= HALVINGS; i++) {
      double more = share + Math.scalb(1.0, -i);
      Draft draft = new Draft(now);
      for (int index : order) {
        double from = now.weight(index);
        draft.set(index, from + more * (step.draft().weight(index) - from));
      }
      Step part = new Step(draft, step.price(), draft.cost(), 1 - more * (1 - step.remaining()));
      if (!tooLong.test(part)) {
        longest = Optional.of(part);
        share = more;
      }
    }
    return longest;
  }

  Step at(double price) {
    Draft draft = new Draft(now);
    Forecast.Position position = forecast.start();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int index : order) {
        if (worths[index] >= PROMISING * price
            || now.weight(index) != links.get(index).original()) {
          double slope = position.slope(index);
          double best =
              draft.mayEdit(index) ? best(draft, index, slope, price) : draft.weight(index);
          if (best != draft.weight(index)) {
            position.move(index, slope, best - draft.weight(index));
            draft.set(index, best);
          }
        }
      }
    }
    return new Step(draft, price, draft.cost(), position.objective() / forecast.objective());
  }

  // What the objective gains for a unit of cost, at the best of a long move and a short one.
  private double worth(int index, double slope) {
    TunableLink link = links.get(index);
    double from = now.weight(index);
    double wanted = whole ? -Math.signum(slope) : -slope / forecast.curvature(index);
    double move = Math.max(link.lowest(), Math.min(link.highest(), from + wanted)) - from;
    if (move == 0 || !Double.isFinite(move)) {
      return 0;
    }
    DoubleUnaryOperator worth =
        change -> -slope * change / Math.abs(link.cost(from + change) - link.cost(from));
    return Math.max(worth.applyAsDouble(move), whole ? 0 : worth.applyAsDouble(move / 100));
  }

  private double best(Draft draft, int index, double slope, double price) {
    TunableLink link = links.get(index);
    double at = draft.weight(index);
    double from = now.weight(index);
    double original = link.original();
    double curvature = forecast.curvature(index) * (1 + DAMPING);
    double free = at - (slope + DAMPING * forecast.curvature(index) * (at - from)) / curvature;
    double charge = draft.charge(index);
    double paid = from == original ? 0 : link.cost(from) + charge;
    DoubleUnaryOperator loss =
        weight -> {
          double cost = weight == original ? 0 : link.cost(weight) + charge;
          boolean crosses = (weight - original) * (from - original) < 0;
          double back = crosses ? paid : Math.max(0, paid - cost);
          double onward = crosses ? cost : Math.max(0, cost - paid);
          return curvature / 2 * (weight - free) * (weight - free)
              + price * (onward - refund * back);
        };
    double low = link.lowest();
    double high = draft.highest(index);
    if (whole) {
      return loss.applyAsDouble(high) < loss.applyAsDouble(low) ? high : low;
    }
    // A node that loses too much at once may lose its lock, which no forecast foresees.
    double kept = from - MOST_TAKEN_BACK * (from - original);
    if (paid > dust) {
      low = from > original ? Math.max(low, kept) : low;
      high = from < original ? Math.min(high, kept) : high;
    }
    // The loss is smooth but at the current weight and the original one.
    double[] knots = {
      Math.min(free, Math.min(from, original)),
      Math.min(from, original),
      Math.max(from, original),
      Math.max(free, Math.max(from, original))
    };
    double best = at;
    double least = loss.applyAsDouble(at);
    for (int piece = 0; piece < 3; piece++) {
      double left = Math.max(low, knots[piece]);
      double right = Math.min(high, knots[piece + 1]);
      if (left < right) {
        for (double weight : new double[] {left, right, vertex(loss, left, right)}) {
          double value = loss.applyAsDouble(weight);
          if (value < least) {
            least = value;
            best = weight;
          }
        }
      }
    }
    return best;
  }

  // Of the parabola through three inner points, which is exact for linear and squared costs.
  private static double vertex(DoubleUnaryOperator loss, double left, double right) {
    double middle = (left + right) / 2;
    double reach = 0.49 * (right - left);
    double before = loss.applyAsDouble(middle - reach);
    double after = loss.applyAsDouble(middle + reach);
    double bend = before + after - 2 * loss.applyAsDouble(middle);
    return bend > 0
        ? Math.max(left, Math.min(right, middle - reach * (after - before) / (2 * bend)))
        : left;
  }
}
