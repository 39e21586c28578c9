package io.entrain;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.internal.build.MeasuredPlan;
import io.entrain.tuning.internal.ExactPlans;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The exact plans among which {@code tune} searches: balanced ones or, where the rules, the model
 * or the solver allow none, those of shared successors.
 *
 * @param timeLeft gives the time that a solver may take, if that is limited
 */
record ExactDesigns(
    DesignProblem problem,
    Request request,
    Function<Request, Design> designer,
    Supplier<Optional<Duration>> timeLeft)
    implements ExactPlans {

  @Override
  public Optional<List<Edit>> at(double strength, double ceiling) {
    Request limited =
        Double.isFinite(ceiling) ? request.withRules(List.of(Rule.maxInflow(ceiling))) : request;
    double total = problem.weighted() ? strength : Math.ceil(strength);
    return attempt(limited.withBalance(true).withMinTotal(strength))
        .or(() -> attempt(limited.withBalance(false).withMinTotal(total)))
        .map(Design::edits);
  }

  @Override
  public Optional<List<Edit>> proved() {
    return Stream.of(false, true)
        .flatMap(together -> attempt(request.withBalance(together)).stream())
        .filter(design -> design.guarantee() != Guarantee.NONE)
        .min(Comparator.comparingDouble(Design::cost))
        .map(Design::edits);
  }

  @Override
  public boolean obeyed(List<Edit> edits) {
    return MeasuredPlan.obeys(problem, edits);
  }

  // The user's own input has been checked, so what is refused here is only this kind of plan.
  private Optional<Design> attempt(Request kind) {
    try {
      return Optional.of(designer.apply(timeLeft.get().map(kind::withTimeLimit).orElse(kind)))
          .filter(design -> design.status() != Status.INFEASIBLE);
    } catch (InputException | NoAnswerException none) {
      return Optional.empty();
    }
  }
}
