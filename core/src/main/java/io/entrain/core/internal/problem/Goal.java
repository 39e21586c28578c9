package io.entrain.core.internal.problem;

import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Phrase;
import io.entrain.core.internal.message.Setting;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What kind of plan is wanted: with weights or whole links, and with shared successors or balance.
 *
 * @param minMu the μ that balanced clusters must reach; empty for shared successors
 */
public record Goal(boolean weighted, InternalLinks internal, OptionalDouble minMu) {
  public static final Goal PAPER = new Goal(false, InternalLinks.REMOVE, OptionalDouble.empty());

  /** The least μ of a problem that asks for balance alone. Every network reaches it. */
  public static final double ANY_MU = -1e100;

  // Its product with any cost stays finite.
  private static final double MAX_TOTAL = 1e100;

  public Goal {
    if (!Double.isFinite(minMu.orElse(0))) {
      throw new InputException(
          "the least μ must be a finite number, not " + Text.number(minMu.getAsDouble()));
    }
  }

  public Goal withWeights(boolean count) {
    return new Goal(count, internal, minMu);
  }

  public Goal withInternal(InternalLinks choice) {
    return new Goal(weighted, choice, minMu);
  }

  public Goal withMinMu(OptionalDouble least) {
    return new Goal(weighted, internal, least);
  }

  public boolean balanced() {
    return minMu.isPresent();
  }

  public boolean structureAlone() {
    return minMu.orElse(0) <= ANY_MU;
  }

  /** Returns whether a plan may leave links inside a cluster. */
  public boolean linked() {
    return balanced() || internal == InternalLinks.KEEP;
  }

  /** Returns the option by which this goes beyond the paper's kind of problem, if it does. */
  public Optional<Setting> beyondPaper() {
    return beyond(false, false);
  }

  /** Returns what the fingerprint covers, in words. */
  public String fingerprinted() {
    return weighted ? "weights, names or links" : "names or links";
  }

  /** Returns the options that a plan records, so that its network is read in the same way again. */
  public Map<String, String> options() {
    return weighted ? Map.of(Setting.WEIGHTED.option(), "true") : Map.of();
  }

  /** Refuses a rule about weights where they do not count. */
  void requireWeights(Setting rule) {
    if (!weighted) {
      throw new InputException(
          Message.of("%s limits weights, so it needs %s", rule, Setting.WEIGHTED));
    }
  }

  /** Returns the first option of this goal that a solver does not take. */
  public Optional<Setting> beyond(boolean weights, boolean balance) {
    if (balanced() && !balance) {
      return Optional.of(Setting.BALANCED);
    }
    return weighted && !weights ? Optional.of(Setting.WEIGHTED) : Optional.empty();
  }

  /** Returns the greatest weight that a link can have. */
  public double heaviest() {
    return weighted ? Double.POSITIVE_INFINITY : 1;
  }

  /** Returns whether an edit is of a kind that this goal has: any, or one of a whole link. */
  public boolean admits(Edit edit) {
    return weighted || edit.before() + edit.after() == 1;
  }

  /** Returns a fraction of an amount if weights can be off by rounding, and 0 if they are whole. */
  public double rounding(double fraction, double amount) {
    return weighted ? fraction * amount : 0;
  }

  /** Returns the least total with σ(total + μ) > q̄, which is whole unless weights count. */
  public double minTotal(Dynamics dynamics, double mu) {
    return weighted ? dynamics.minTotal(mu) : dynamics.minSuccessors(mu);
  }

  /** Returns what the clusters' nodes have in common after a right plan. */
  public String structure() {
    if (balanced()) {
      return "the nodes of each cluster receive the same from each other cluster and node";
    }
    return weighted
        ? "the nodes of each cluster share their successors and weights, and the total is enough"
        : "the nodes of each cluster share their successors, and have enough";
  }

  /** Refuses a number that cannot be the least total of a cluster's shared weights. */
  public void requireTotal(double least) {
    Phrase total = Setting.K.called("the least total of successors");
    double most = weighted ? MAX_TOTAL : Integer.MAX_VALUE;
    if (!(least >= 0)) {
      throw new InputException(
          Message.of("%s must be 0 or more, not %s", total, Text.number(least)));
    }
    if (least > most) {
      throw new InputException(
          Message.of("%s must be at most %s, not %s", total, Text.exact(most), Text.exact(least)));
    }
    if (!weighted && least != Math.rint(least)) {
      throw new InputException(
          Message.of(
              "%s counts successors, so it must be a whole number, not %s; with %s it is a total of weights",
              Setting.K.called("k̄"), Text.exact(least), Setting.WEIGHTED));
    }
  }

  /** Returns a total of shared weights in words, such as "3 successors". */
  public String shared(double total) {
    if (weighted) {
      // Enough digits to tell the least total from one that just misses it.
      return "a shared weight of " + Text.number(total, 12);
    }
    return (total >= Integer.MAX_VALUE ? "over " : "") + Text.count((int) total, "successor");
  }

  /** Returns what a plan has too little of, if it has no guarantee. */
  public String shortfall() {
    if (balanced()) {
      return "μ is too small";
    }
    return weighted ? "too little weight" : "too few successors";
  }

  /**
   * Returns the μ that was asked for. A least μ of 0 is posed a little lower, to be provable, and
   * one above 0 as the least positive number.
   */
  public double askedMu() {
    double least = minMu.orElseThrow();
    return structureAlone() || (least > -1e-6 && least < Double.MIN_NORMAL) ? 0 : least;
  }

  /** Returns whether μ must be above what was asked for, and not merely reach it. */
  public boolean exceedsAskedMu() {
    return minMu.orElseThrow() > askedMu();
  }

  /** Returns what is asked of clusters with these least totals, such as "k̄ = 2 to 3". */
  public String demand(DoubleStream minTotals) {
    if (structureAlone()) {
      return "balance alone";
    }
    if (balanced()) {
      return (exceedsAskedMu() ? "μ > " : "μ ≥ ") + Text.number(askedMu(), 5);
    }
    return (weighted ? "a shared weight of at least " : "k̄ = ") + Text.range(minTotals);
  }
}
