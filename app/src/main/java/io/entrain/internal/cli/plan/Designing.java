package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.core.Design;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Plan;
import io.entrain.core.Status;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.plan.PlanFile;
import io.entrain.lmi.Threshold;
import java.util.Optional;

/**
 * The first half of {@code design} and {@code run}: a network read, and its plan or why it has
 * none.
 */
public record Designing(
    LoadedNetwork loaded,
    Request request,
    Optional<Plan> plan,
    String reason,
    Optional<Threshold> missingThreshold) {
  public static Designing start(
      BaseCommand command,
      String file,
      ProblemOptions problem,
      DegreeOptions degree,
      SolverOption solver) {
    Entrain entrain = command.entrain();
    LoadedNetwork loaded = problem.network.load(command, file);
    Request request = degree.applyTo(problem.request(entrain, loaded)).withSolver(solver.choice);
    try {
      return new Designing(
          loaded,
          request,
          Optional.of(entrain.design(loaded.network(), request)),
          "",
          Optional.empty());
    } catch (NoAnswerException e) {
      Optional<Threshold> missing =
          degree.least == null && degree.threshold == null
              ? Optional.of(entrain.threshold(problem.model.model(entrain), problem.model.form))
                  .filter(found -> found.certificate().isEmpty())
              : Optional.empty();
      return new Designing(loaded, request, Optional.empty(), e.commandLineMessage(), missing);
    }
  }

  public Optional<Plan> feasiblePlan() {
    return plan.filter(found -> found.status() != Status.INFEASIBLE);
  }

  public Optional<Design> design() {
    return plan.map(Plan::toDesign);
  }

  public Optional<Design> feasibleDesign() {
    return feasiblePlan().map(Plan::toDesign);
  }

  public JsonObject json() {
    boolean impossible =
        missingThreshold
            .filter(threshold -> threshold.status() == Threshold.Status.NONE)
            .isPresent();
    return plan.map(PlanFile::toJson)
        .orElseGet(
            () ->
                PlanView.withoutPlan(reason, impossible)
                    .put("direction", loaded.network().direction()));
  }

  public void describe(Summary summary, Entrain entrain) {
    loaded.describe(summary);
    if (plan.isPresent()) {
      PlanView.describe(summary, plan.get());
      PlanView.suggestKeeping(summary, entrain, loaded.network(), request, plan.get());
    } else {
      summary.line("No plan", reason);
    }
  }
}
