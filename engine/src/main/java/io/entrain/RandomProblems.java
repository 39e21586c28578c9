package io.entrain;

import static java.util.stream.Collectors.joining;

import io.entrain.core.Constraints;
import io.entrain.core.InputException;
import io.entrain.core.Rule;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.internal.Surcharges;
import io.entrain.internal.compare.ProblemKind;
import io.entrain.internal.compare.ProblemSource;
import java.util.List;
import java.util.stream.Stream;

/** Which small problems to draw for a comparison. The same values draw the same problems. */
public final class RandomProblems {
  private static final int MAX_COUNT = 100_000;

  private final int count;
  private final long seed;
  private final ProblemKind kind;

  private RandomProblems(int count, long seed, ProblemKind kind) {
    this.count = count;
    this.seed = seed;
    this.kind = kind;
  }

  /**
   * Returns so many problems of the paper's kind, from the seed 1.
   *
   * @throws InputException unless the count is from 1 to 100,000
   */
  public static RandomProblems of(int count) {
    if (count < 1 || count > MAX_COUNT) {
      throw new InputException(
          Message.of(
              "%s must be from 1 to %s, not %s",
              Setting.RANDOM.called("the number of problems"), MAX_COUNT, count));
    }
    return new RandomProblems(count, 1, ProblemKind.PAPER);
  }

  /** Returns problems of the kind that a request poses. */
  static RandomProblems like(Request request) {
    return of(1).withWeights(request.goal().weighted()).withBalance(request.balanced());
  }

  /** Sets the seed. */
  public RandomProblems withSeed(long other) {
    return new RandomProblems(count, other, kind);
  }

  /** Sets whether the networks have weights, which range from 10⁻⁶ to 10⁷, with ties and zeros. */
  public RandomProblems withWeights(boolean drawn) {
    return with(new ProblemKind(drawn, balanced(), kind.varied(), kind.rules(), kind.surcharges()));
  }

  /** Sets whether the problems ask for balanced clusters. */
  public RandomProblems withBalance(boolean together) {
    return with(
        new ProblemKind(weighted(), together, kind.varied(), kind.rules(), kind.surcharges()));
  }

  /**
   * Sets whether half of the problems also get rules that {@link Constraints} cannot hold, powers
   * and charges, as those of the command do.
   */
  public RandomProblems withVariety(boolean varied) {
    return with(new ProblemKind(weighted(), balanced(), varied, kind.rules(), kind.surcharges()));
  }

  /**
   * Gives every problem these rules, which may name no link. Each replaces any that has its name.
   */
  public RandomProblems withRules(List<Rule> more) {
    return with(
        new ProblemKind(
            weighted(), balanced(), kind.varied(), kind.rules().with(more), kind.surcharges()));
  }

  /**
   * Gives every problem a power of the change and charges, as in {@link Request#withCostPower}. A
   * power of 1 and a charge of 0 leave that to the draw.
   */
  public RandomProblems withCosts(double power, double linkCharge, double nodeCharge) {
    Surcharges surcharges = new Surcharges(power, linkCharge, nodeCharge);
    return with(new ProblemKind(weighted(), balanced(), kind.varied(), kind.rules(), surcharges));
  }

  /** Returns the number of problems. */
  public int count() {
    return count;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns whether the networks have weights. */
  public boolean weighted() {
    return kind.weighted();
  }

  /** Returns whether the problems ask for balanced clusters. */
  public boolean balanced() {
    return kind.balanced();
  }

  /** Returns the rules and costs that every problem has, such as "max-inflow 2". */
  public List<String> imposed() {
    return kind.imposed();
  }

  /** Returns the problems in words, such as "100 drawn from seed 7, weighted". */
  @Override
  public String toString() {
    return count + " drawn from seed " + seed + kinds().map(word -> ", " + word).collect(joining());
  }

  ProblemSource source() {
    return new ProblemSource(seed, kind);
  }

  /** Returns a name for one problem that tells how to draw it again. */
  String name(int number) {
    return kinds().map(word -> word.replace(' ', '-') + "-").collect(joining())
        + "seed-"
        + seed
        + "-problem-"
        + number;
  }

  private Stream<String> kinds() {
    Stream<String> goal = Stream.of(weighted() ? "weighted" : "", balanced() ? "balanced" : "");
    return Stream.concat(goal.filter(word -> !word.isEmpty()), imposed().stream());
  }

  private RandomProblems with(ProblemKind other) {
    return new RandomProblems(count, seed, other);
  }
}
