package io.entrain.internal.compare;

import io.entrain.core.Rule;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.problem.Rules;
import io.entrain.internal.Surcharges;
import java.util.ArrayList;
import java.util.List;

/**
 * What all problems of one draw have in common.
 *
 * @param varied whether half of them get further rules and costs
 * @param rules those that every problem has
 * @param surcharges those that every problem has
 */
public record ProblemKind(
    boolean weighted, boolean balanced, boolean varied, Rules rules, Surcharges surcharges) {
  public static final ProblemKind PAPER =
      new ProblemKind(false, false, false, Rules.NONE, Surcharges.NONE);

  public ProblemKind {
    balanced |= rules.equitable();
  }

  /** Returns the rules and costs of every problem, each as its option without the dashes. */
  public List<String> imposed() {
    List<String> words = new ArrayList<>();
    for (Rule rule : rules.list()) {
      words.add(
          rule.value() instanceof Number number
              ? rule.name() + " " + Text.exact(number.doubleValue())
              : rule.name());
    }
    surcharges.options().forEach((option, value) -> words.add(option + " " + value));
    return words;
  }
}
