package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.ThresholdResult;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.Status;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.json.PlanJson;
import io.entrain.io.internal.json.JsonObject;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The first half of {@code design} and {@code run}: a network read, and its plan or why it has
 * none.
 */
public record DesignStep(
    LoadedNetwork loaded,
    Request request,
    boolean givenTotal,
    Optional<Design> design,
    String reason,
    Optional<ThresholdResult> missingThreshold) {
  /** Reads the imperfections that a command's options give. */
  public interface Flaws {
    Imperfections read(Entrain entrain, LoadedNetwork loaded, Supplier<NodeModel> model);
  }

  public static DesignStep start(
      BaseCommand command,
      String file,
      ProblemOptions problem,
      DegreeOptions degree,
      SolverOption solver,
      MaxErrorOption error,
      Flaws flaws) {
    Entrain entrain = command.entrain();
    LoadedNetwork loaded = problem.network.load(command, file);
    Request request =
        error.applyTo(
            degree.applyTo(problem.request(entrain, loaded)).withSolver(solver.choice),
            degree,
            () -> flaws.read(entrain, loaded, () -> problem.model.model(entrain)));
    boolean givenTotal = degree.least != null || error.most != null;
    try {
      Design design = entrain.plans().design(loaded.network(), request);
      return new DesignStep(loaded, request, givenTotal, Optional.of(design), "", Optional.empty());
    } catch (NoAnswerException e) {
      Optional<ThresholdResult> missing =
          degree.least == null && degree.threshold == null
              ? Optional.of(
                      entrain.thresholds().find(problem.model.model(entrain), problem.model.form))
                  .filter(found -> found.certificate().isEmpty())
              : Optional.empty();
      return new DesignStep(
          loaded, request, givenTotal, Optional.empty(), e.commandLineMessage(), missing);
    }
  }

  public Optional<Design> feasibleDesign() {
    return design.filter(found -> found.status() != Status.INFEASIBLE);
  }

  public JsonObject json() {
    return design
        .map(PlanJson::of)
        .orElseGet(() -> PlanJson.none(reason, missingThreshold, loaded.network().direction()));
  }

  public void describe(Summary summary, Entrain entrain) {
    loaded.describe(summary);
    if (design.isPresent()) {
      PlanView.describe(summary, loaded.network(), design.get());
      new Tips(entrain, loaded.network(), request, givenTotal, design.get()).describe(summary);
    } else {
      summary.line("No plan", reason);
    }
  }
}
