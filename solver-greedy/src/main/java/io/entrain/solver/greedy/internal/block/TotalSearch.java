package io.entrain.solver.greedy.internal.block;

import io.entrain.solver.greedy.internal.block.Flow.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest total of a symmetric block's rows. The cost is convex in it, and the
 * potentials for any one total give a tangent. So the next total to try is where the tangents from
 * both sides meet. A total that is out of reach gives a cut instead, which says how far to go back.
 */
final class TotalSearch {
  /** A slope or a difference in cost below this fraction of the potentials is rounding. */
  private static final double FLAT = 2e-15;

  private static final int MAX_MEETINGS = 100;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Tangent(Amount total, Amount cost, double slope, double[] potentials) {
    double noise() {
      return FLAT * Arrays.stream(potentials).map(Math::abs).reduce(0, Double::sum);
    }

    double above(Tangent other, Amount at) {
      return cost.minus(other.cost)
          .plus(at.minus(total).times(slope))
          .minus(at.minus(other.total).times(other.slope))
          .value();
    }
  }

  private final Flow flow;

  /** The totals must be multiples of this, unless it is 0. */
  private final int spacing;

  /** Among totals of one cost the largest is taken, up to this one. */
  private final Amount plenty;

  private Amount least = Amount.ZERO;
  private Amount most;
  private @Nullable Cut floor;
  private @Nullable Cut ceiling;
  private boolean feasible;

  private @Nullable Tangent falling;
  private @Nullable Tangent rising;

  /** The total stays at or below {@code cap}, unless the rules need more. */
  TotalSearch(Flow flow, int spacing, double plenty, double cap) {
    this.flow = flow;
    this.spacing = spacing;
    this.plenty = Amount.of(plenty);
    this.most = admissible(Amount.of(Math.max(0, Math.min(cap, 1e150))), false);
  }

  /**
   * Brings the flow to the best total, and returns false if there is none at all.
   *
   * @param stride the first step away from the start
   * @param tolerance by how much the cost may stay above the least
   */
  boolean run(Amount start, double stride, double tolerance) {
    falling = null;
    rising = null;
    Amount next = admissible(start, false);
    for (int meetings = 0; meetings < MAX_MEETINGS; ) {
      if (!route(next)) {
        return false;
      }
      Tangent last = tangent();
      boolean flat = Math.abs(last.slope()) <= last.noise();
      if (flat ? last.total().below(plenty) : last.slope() < 0) {
        falling = last;
      } else {
        rising = last;
      }
      if (flat && tolerance > 0) {
        break;
      }
      if (falling != null && rising != null) {
        Optional<Amount> meeting = meeting(falling, rising, last, tolerance);
        if (meeting.isEmpty()) {
          break;
        }
        next = meeting.get();
        meetings++;
      } else if (rising == null ? last.total().below(most) : least.below(last.total())) {
        next = admissible(last.total().moved(rising == null, Amount.of(stride)), rising == null);
        stride *= 3;
      } else {
        break;
      }
    }
    if (spacing > 0 && falling != null && rising != null) {
      route(falling.cost().below(rising.cost()) ? falling.total() : rising.total());
    }
    return true;
  }

  /**
   * Goes on to where the last tangent leaves the cost, which a meeting of two finds only nearly.
   */
  void sharpen() {
    if (spacing == 0 && falling != null && rising != null) {
      flow.slide(flow.total().below(rising.total()) ? rising.total() : falling.total());
    }
  }

  /** Returns what the cuts demand of the total. */
  Obstacle obstacle() {
    if (ceiling != null && (ceiling.growth() == 0 || ceiling.root().value() < 0)) {
      return new Obstacle(Double.NaN, Double.NaN, spacing);
    }
    return new Obstacle(
        floor == null ? 0 : floor.root().value(),
        ceiling == null ? Double.POSITIVE_INFINITY : ceiling.root().value(),
        spacing);
  }

  /** Returns the potentials of lines whose greatest is nowhere below the best cost. */
  List<double[]> lines() {
    List<double[]> lines = new ArrayList<>();
    if (falling != null) {
      lines.add(falling.potentials());
      if (rising == null && ceiling != null) {
        lines.add(steepened(falling, ceiling));
      }
    }
    if (rising != null) {
      lines.add(rising.potentials());
      if (falling == null && floor != null) {
        lines.add(steepened(rising, floor));
      }
    }
    return lines;
  }

  /** A price on a cut turns a tangent round the last total that the cut allows. */
  private double[] steepened(Tangent tangent, Cut cut) {
    // A whole total beyond the cut breaks it by 1 or more.
    double price =
        2
            * (Math.abs(tangent.slope()) + tangent.noise())
            * (spacing > 0 ? spacing : 1 / Math.abs(cut.growth()));
    double[] potentials = tangent.potentials().clone();
    Arrays.setAll(potentials, node -> potentials[node] + (cut.inside()[node] ? price : 0));
    return potentials;
  }

  private Tangent tangent() {
    double[] potentials = flow.potentials();
    return new Tangent(flow.total(), flow.spent(), flow.slope(potentials), potentials);
  }

  /** Returns the next total to try, unless the last is good enough. */
  private Optional<Amount> meeting(Tangent left, Tangent right, Tangent last, double tolerance) {
    double width = right.total().minus(left.total()).value();
    double turn = right.slope() - left.slope();
    double offset = turn > 0 ? left.above(right, left.total()) / turn : width;
    if (spacing > 0) {
      double steps = Math.max(1, Math.min(width / spacing - 1, Math.rint(offset / spacing)));
      return width > spacing ? Optional.of(left.total().plus(steps * spacing)) : Optional.empty();
    }
    Amount meeting = left.total().plus(Math.max(0, offset)).min(right.total());
    double distance = Math.abs(meeting.minus(last.total()).value());
    return distance * Math.abs(last.slope()) > tolerance + last.noise() * width
            && distance > Math.ulp(meeting.value()) / 4
        ? Optional.of(meeting)
        : Optional.empty();
  }

  /** Routes the nearest total that the rules allow, if they allow any. */
  private boolean route(Amount wanted) {
    Amount total = wanted.min(most).max(least);
    for (Optional<Cut> found = flow.route(total); found.isPresent(); found = flow.route(total)) {
      Cut cut = found.get();
      ceiling = cut.growth() >= 0 ? cut : ceiling;
      floor = cut.growth() <= 0 ? cut : floor;
      if (cut.growth() == 0 || (cut.growth() > 0 ? !least.below(total) : !belowCeiling(total))) {
        // Once a total has been routed, this is only its rounding.
        return feasible;
      }
      if (cut.growth() > 0) {
        most = admissible(cut.root(), false).max(least);
        total = most;
      } else {
        least = admissible(cut.root(), true);
        least = ceiling == null ? least : least.min(admissible(ceiling.root(), false).max(total));
        most = most.max(least);
        total = least;
      }
    }
    feasible = true;
    return true;
  }

  private boolean belowCeiling(Amount total) {
    return ceiling == null || total.below(admissible(ceiling.root(), false));
  }

  private Amount admissible(Amount total, boolean up) {
    double steps = total.value() / spacing;
    return spacing == 0
        ? total
        : Amount.of(spacing * (up ? Math.ceil(steps - 1e-9) : Math.floor(steps + 1e-9)));
  }
}
