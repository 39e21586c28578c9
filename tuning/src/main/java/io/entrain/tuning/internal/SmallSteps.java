package io.entrain.tuning.internal;

/**
 * The plans that have no structure: simulate, take the step that the forecast says buys most, and
 * repeat. The plan first grows until it meets the aim or the budget, then trades its poorest edits
 * for better ones, and last grows again until runs of full length confirm it.
 */
final class SmallSteps {
  private static final int MOST_ROUNDS = 80;
  // Rounds without a gain, after which the runs get longer, and after which growing ends.
  private static final int SLOW = 5;
  private static final int PATIENCE = 15;
  private static final int TRADES = 16;
  private static final int SETTLINGS = 8;
  private static final int TRIMS = 3;
  // A step is forecast to leave this share of the squared error, and adds these shares to the cost.
  private static final double REMAINING = 0.8;
  private static final double LEAST_GROWTH = 0.04;
  private static final double MOST_GROWTH = 0.5;
  // The first step has no cost to go by, and takes this share of what free edits would gain.
  private static final double FIRST_GAIN = 0.3;
  // With the whole refund, the errors of the forecast make the weights swing.
  private static final double REFUND = 0.7;
  // The share by which a trade may change the cost, and by which it may make things worse.
  private static final double REACH = 0.1;
  private static final double LEAST_REACH = 0.01;
  private static final double RECOVERY = 1.25;
  private static final double SETBACK = 0.1;
  private static final double AFTER_TRADING = 0.7;
  // The shares of the tolerance that steps aim at, and of the least error that counts as a gain.
  private static final double MARGIN = 0.96;
  private static final double GAIN = 0.98;

  private final Laboratory laboratory;
  private final Walk walk;
  private final double target;
  private double leastError = Double.POSITIVE_INFINITY;
  private int rounds;
  private int sinceGain;
  private boolean finished;

  SmallSteps(Laboratory laboratory, Walk walk) {
    this.laboratory = laboratory;
    this.walk = walk;
    target = MARGIN * laboratory.aim.tolerance();
  }

  private Contender plan() {
    return walk.stand().plan();
  }

  /** Goes on for as long as the plan may yet cost less than a rival. */
  void advance(double rival) {
    if (walk.stand().runs().isEmpty()
        && cost() <= Math.min(rival, laboratory.aim.budget())
        && laboratory.hasTime()) {
      walk.begin();
    }
    while (!finished
        && !arrived()
        && hopeful(rival)
        && rounds < MOST_ROUNDS
        && sinceGain < PATIENCE) {
      grow();
    }
    if (arrived()) {
      finish(rival);
    }
  }

  /**
   * Goes as far as can pay against a rival. Called again, it mends a plan that has since failed.
   */
  void conclude(double rival) {
    if (finished) {
      settle(rival);
    } else {
      advance(rival);
      finish(rival);
    }
  }

  /** Improves the plan that has grown, unless it is too far behind a rival. */
  private void finish(double rival) {
    if (!finished && hopeful(rival) && !(arrived() && plan().merged())) {
      finished = true;
      if (arrived() || Double.isFinite(laboratory.aim.budget())) {
        trade();
      }
      settle(rival);
      trim();
    }
  }

  /** Takes back what a confirmed plan has to spare, for as long as the rest is confirmed too. */
  private void trim() {
    double reach = REACH;
    for (int round = 0; round < TRIMS && able() && spare() > 1 && cost() > 0; round++) {
      Walk.Stand before = walk.stand();
      double wanted = spare();
      double least = (1 - reach) * cost();
      boolean moved =
          walk.step(
              walk.descent(REFUND), step -> step.cost() >= least && step.remaining() <= wanted);
      if (!moved || cost() >= before.cost() || !walk.confirm()) {
        reach = (1 - cost() / before.cost()) / 2;
        walk.returnTo(before);
        if (reach < LEAST_REACH) {
          return;
        }
      }
    }
  }

  // The factor by which the squared error of a confirmed plan could grow.
  private double spare() {
    return Laboratory.confirmed(plan()) ? Math.pow(GAIN * target / plan().error(), 2) : 0;
  }

  /** Grows the plan ever faster, by what its failures show, until it passes or costs too much. */
  private void settle(double rival) {
    walk.lengthenRuns(Double.POSITIVE_INFINITY);
    for (int round = 0; round < SETTLINGS && able() && cost() < rival && !walk.confirm(); round++) {
      double wanted = Math.max(REMAINING, Math.pow(target / plan().error(), 2));
      double least = cost() * (1 + Math.scalb(LEAST_REACH / 2, round));
      double most = cost() * (1 + Math.min(MOST_GROWTH, Math.scalb(LEAST_GROWTH, round)));
      if (!able()
          || !walk.step(
              walk.descent(0),
              step -> step.cost() > least && (step.remaining() <= wanted || step.cost() >= most))) {
        return;
      }
    }
  }

  private void grow() {
    double cost = cost();
    double needed = Math.pow(GAIN * target / error(), 2);
    Descent descent = walk.descent(0);
    double wanted =
        Math.max(
            Math.max(REMAINING, needed),
            cost > 0 ? 0 : 1 - FIRST_GAIN * (1 - descent.at(0).remaining()));
    double least = needed > REMAINING ? 0 : (1 + LEAST_GROWTH) * cost;
    double most = cost > 0 ? (1 + MOST_GROWTH) * cost : Double.POSITIVE_INFINITY;
    boolean moved =
        walk.step(
            descent,
            step ->
                step.cost() >= most
                    || (step.cost() >= least
                        && step.remaining() <= wanted
                        && step.remaining() < 1));
    boolean spent = !moved || cost() > (1 - LEAST_REACH) * laboratory.aim.budget();
    rounds = spent ? MOST_ROUNDS : rounds + 1;
    sinceGain = error() < GAIN * leastError ? 0 : sinceGain + 1;
    leastError = sinceGain == 0 ? error() : leastError;
    if (sinceGain == SLOW) {
      walk.lengthenRuns(2);
    }
  }

  /** Looks for a cheaper plan of the same error or, at the budget, for a better one. */
  private void trade() {
    double reach = REACH;
    for (int round = 0; round < TRADES && reach > LEAST_REACH && able() && cost() > 0; round++) {
      double wanted = Math.max(REMAINING, Math.min(2, Math.pow(target / error(), 2)));
      double least = (1 - reach) * cost();
      double most = (1 + reach) * cost();
      Walk.Stand before = walk.stand();
      if (!walk.step(
          walk.descent(REFUND * Math.sqrt(reach / REACH)),
          step -> step.cost() >= least && (step.remaining() <= wanted || step.cost() > most))) {
        return;
      }
      if (demerit(walk.stand()) > (1 + SETBACK) * demerit(before)) {
        walk.returnTo(before);
        reach /= 2;
      } else {
        reach = Math.min(REACH, RECOVERY * reach);
      }
    }
  }

  private double demerit(Walk.Stand stand) {
    return stand.cost() * Math.max(target, stand.error());
  }

  // It goes by a kind guess at what the plan will cost when it meets the aim.
  private boolean hopeful(double rival) {
    return able() && cost() * Math.min(2, Math.cbrt(error() / target)) * AFTER_TRADING < rival;
  }

  private boolean able() {
    return Double.isFinite(error()) && !laboratory.tooStiff(plan()) && laboratory.hasTime();
  }

  private boolean arrived() {
    return error() <= target;
  }

  private double cost() {
    return walk.stand().cost();
  }

  private double error() {
    return walk.stand().error();
  }
}
