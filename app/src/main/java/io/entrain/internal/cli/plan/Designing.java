package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.core.Design;
import io.entrain.core.Plan;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.lmi.Threshold;
import java.util.Optional;

/** A {@link DesignStep} whose plan is neither weighted nor balanced. */
public record Designing(DesignStep step) {
  public static Designing start(
      BaseCommand command,
      String file,
      ProblemOptions problem,
      DegreeOptions degree,
      SolverOption solver) {
    return new Designing(DesignStep.start(command, file, problem, degree, solver));
  }

  public LoadedNetwork loaded() {
    return step.loaded();
  }

  public Request request() {
    return step.request();
  }

  public Optional<Threshold> missingThreshold() {
    return step.missingThreshold();
  }

  public Optional<Design> design() {
    return step.design();
  }

  public Optional<Design> feasibleDesign() {
    return step.feasibleDesign();
  }

  public Optional<Plan> plan() {
    return design().map(Plan::of);
  }

  public Optional<Plan> feasiblePlan() {
    return feasibleDesign().map(Plan::of);
  }

  public JsonObject json() {
    return step.json();
  }

  public void describe(Summary summary, Entrain entrain) {
    step.describe(summary, entrain);
  }
}
