package io.entrain.internal;

import io.entrain.TuneResult;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What a search found, in the words that the summary and the report share.
 *
 * @param cost writes a cost
 * @param typeset gives the plain text of any other number its final form
 */
public record TuneAccount(
    TuneResult tuned, DoubleFunction<String> cost, UnaryOperator<String> typeset) {

  /** Returns what was asked for. */
  public String goal() {
    List<String> parts = new ArrayList<>();
    parts.add(
        tuned.tolerance().isPresent()
            ? "the least cost for a relative error of at most "
                + Text.exact(tuned.tolerance().getAsDouble())
            : "the least relative error");
    tuned.budget().ifPresent(budget -> parts.add("within a budget of " + cost.apply(budget)));
    if (tuned.apart()) {
      parts.add("with the clusters apart");
    }
    return String.join(", ", parts);
  }

  /** Returns the worst error, with as many digits as keep it on its side of the tolerance. */
  public String error() {
    return shown(tuned.error());
  }

  /** Returns the fresh runs' errors, their number and their seeds. */
  public String measurement() {
    String least = shown(Collections.min(tuned.errors()));
    int runs = tuned.errors().size();
    return "%s in %s that the search never saw (seeds %s to %s%s)"
        .formatted(
            least.equals(error()) ? least : least + " to " + error(),
            Text.count(runs, "run"),
            tuned.firstSeed(),
            tuned.firstSeed() + runs - 1,
            tuned.worstRun().initial().isPresent() ? ", all from the given start" : "");
  }

  /** Returns where the plan comes from, and what the search took. */
  public String search() {
    String origin =
        switch (tuned.family()) {
          case "unedited" -> "no edit";
          case "exact" -> "an exact plan";
          default -> "small steps on the measured error";
        };
    return "%s did best in %s%s"
        .formatted(
            origin,
            Text.count(tuned.simulations(), "simulation"),
            tuned.cutShort() ? ", when the time limit ended the search" : "");
  }

  /** Returns what a proved plan costs, and what it did in the same conditions. */
  public String proved() {
    return tuned
        .proved()
        .map(
            plan ->
                "a plan with a guarantee costs %s%s, and %s"
                    .formatted(
                        cost.apply(plan.cost()),
                        times(plan.cost() / tuned.design().cost()),
                        Double.isFinite(plan.error())
                            ? "had the error "
                                + shown(plan.error())
                                + (plan.merged() ? ", but let clusters merge" : "")
                            : "could not be simulated"))
        .orElse(
            "no plan with a guarantee was found "
                + (tuned.cutShort() ? "in the time allowed" : "for this model under these rules"));
  }

  private static String times(double ratio) {
    return ratio >= 1.1 && Double.isFinite(ratio)
        ? ", or " + Text.number(ratio, 2) + " times as much"
        : "";
  }

  private String shown(double error) {
    double tolerance = tuned.tolerance().orElse(0);
    if (!Double.isFinite(error)) {
      return "∞";
    }
    return typeset.apply(
        error > tolerance
            ? Text.apart(tolerance, error, 3).high()
            : Text.apart(error, tolerance, 3).low());
  }
}
