package io.entrain;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.OptionalDouble;

/**
 * What {@link Tunings} searches for: the cheapest plan within a tolerance, the best within a
 * budget, or the cheapest within both. Each change returns a new value.
 */
public final class TuneGoal {
  private final OptionalDouble tolerance;
  private final OptionalDouble budget;
  private final boolean share;
  private final boolean apart;

  private TuneGoal(OptionalDouble tolerance, OptionalDouble budget, boolean share, boolean apart) {
    this.tolerance = tolerance;
    this.budget = budget;
    this.share = share;
    this.apart = apart;
  }

  /** Asks for the cheapest plan under which no cluster's relative error is above this. */
  public static TuneGoal tolerance(double relativeError) {
    return new TuneGoal(OptionalDouble.empty(), OptionalDouble.empty(), false, false)
        .withTolerance(relativeError);
  }

  /** Asks for the least relative error of the worst cluster that this cost can buy. */
  public static TuneGoal budget(double cost) {
    if (!(cost >= 0 && Double.isFinite(cost))) {
      throw new InputException(
          Message.of(
              "%s must be a finite number, 0 or more, not %s", Setting.BUDGET, Text.exact(cost)));
    }
    return new TuneGoal(OptionalDouble.empty(), OptionalDouble.of(cost), false, false);
  }

  /**
   * Asks for the same, with the budget as a fraction of what it would cost to remove every link. At
   * unit costs that is a fraction of all the weight.
   */
  public static TuneGoal budgetShare(double fraction) {
    return new TuneGoal(OptionalDouble.empty(), budget(fraction).budget, true, false);
  }

  /** Returns this goal with a tolerance, beyond which no more of the budget is spent. */
  public TuneGoal withTolerance(double relativeError) {
    if (!(relativeError > 0 && Double.isFinite(relativeError))) {
      throw new InputException(
          Message.of(
              "%s must be a number above 0, not %s",
              Setting.TOLERANCE.called("the tolerance"), Text.exact(relativeError)));
    }
    return new TuneGoal(OptionalDouble.of(relativeError), budget, share, apart);
  }

  /** Returns this goal with or without the demand that no two clusters merge. */
  public TuneGoal withApart(boolean demanded) {
    return new TuneGoal(tolerance, budget, share, demanded);
  }

  OptionalDouble tolerance() {
    return tolerance;
  }

  OptionalDouble budget() {
    return budget;
  }

  boolean share() {
    return share;
  }

  boolean apart() {
    return apart;
  }
}
