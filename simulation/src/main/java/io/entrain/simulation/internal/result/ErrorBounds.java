package io.entrain.simulation.internal.result;

import io.entrain.core.Interval;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.core.internal.proof.error.ErrorInequality;
import io.entrain.core.internal.proof.error.ParameterValues;
import io.entrain.core.internal.proof.threshold.CertificateCheck;
import io.entrain.simulation.internal.kernel.Subnetwork;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.verdict.RunOutcome;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Gives each cluster of a simulation the proved bound on its error, or the reason why it has none.
 */
public final class ErrorBounds {
  private static final Bound UNBALANCED =
      Bound.none("its nodes, or those of a cluster that they hear, do not receive equal inputs");

  /** A bound with its conditions, or none with the reason. */
  public record Bound(OptionalDouble value, String note) {
    static Bound none(String reason) {
      return new Bound(OptionalDouble.empty(), reason);
    }
  }

  private final Experiment experiment;
  private final NodeModel model;
  private final List<RunOutcome> runs;
  private final ErrorPremises premises;
  private final Bound[] bounds;

  private ErrorBounds(Experiment experiment, List<RunOutcome> runs, ErrorPremises premises) {
    this.experiment = experiment;
    this.runs = runs;
    this.premises = premises;
    model = experiment.system.model();
    bounds = new Bound[experiment.nodes.clusters().size()];
    Arrays.fill(bounds, UNBALANCED);
  }

  /** Returns each cluster's. It holds for the parameters that were drawn, in every run. */
  public static IntFunction<Bound> of(
      Experiment experiment,
      List<RunOutcome> runs,
      Optional<ErrorPremises> premises,
      Function<CharSequence, String> wording) {
    if (experiment.perfect()) {
      return cluster ->
          Bound.none("nothing is imperfect, so under a guarantee the error tends to 0");
    }
    if (premises.isEmpty()) {
      return cluster -> Bound.none("none was asked for");
    }
    try {
      ErrorInequality.requireCovered(experiment.system.model(), experiment.system.imperfections());
      ErrorBounds all = new ErrorBounds(experiment, runs, premises.get());
      all.prove(wording);
      return cluster -> all.bounds[cluster];
    } catch (NoAnswerException e) {
      Bound none = Bound.none(wording.apply(Messages.quote(e)));
      return cluster -> none;
    }
  }

  private void prove(Function<CharSequence, String> wording) {
    if (runs.stream().anyMatch(run -> run.divergence().isPresent())) {
      throw new NoAnswerException("the run diverged");
    }
    Collection<int[]> groups = experiment.nodes.tiedGroups();
    if (groups.isEmpty()) {
      return;
    }
    StabilityCertificate certificate =
        premises
            .certificate(model)
            .orElseThrow(() -> new NoAnswerException("the model has no proved threshold"));
    List<ParameterValues> draws =
        experiment.nodes.parameterDraws(experiment.settings.seed(), runs.size());
    ErrorInequality inequality =
        new ErrorInequality(
            model,
            certificate,
            experiment.system.imperfections(),
            ParameterValues.ranges(
                model, draws, groups.stream().flatMap(group -> members(group).stream()).toList()));
    for (int[] group : groups) {
      try {
        prove(group, certificate, inequality, draws);
      } catch (NoAnswerException e) {
        Bound none = Bound.none(wording.apply(Messages.quote(e)));
        Arrays.stream(group).forEach(cluster -> bounds[cluster] = none);
      }
    }
  }

  private void prove(
      int[] group,
      StabilityCertificate certificate,
      ErrorInequality inequality,
      List<ParameterValues> draws) {
    if (!Arrays.stream(group)
        .allMatch(cluster -> experiment.nodes.clusters().get(cluster).hearsAlike())) {
      CertificateCheck.keepObstacle(model, certificate)
          .ifPresent(
              obstacle -> {
                throw new NoAnswerException(obstacle);
              });
    }
    List<int[]> members = members(group);
    double sigma = experiment.system.sigma();
    double mu = premises.mu(experiment.system.coupling(), members);
    if (!(sigma * mu > certificate.qBar())) {
      Text.Apart shown = Text.apart(sigma * mu, certificate.qBar(), 4);
      throw new NoAnswerException(
          Message.of(
              "σμ = %s, with equal weights on the nodes, is not above q̄ = %s; %s designs for a bound",
              shown.low(), shown.high(), Setting.MAX_ERROR));
    }
    List<ErrorInequality.Load> loads =
        draws.stream().map(values -> inequality.load(members, values)).toList();
    boolean uncoupled = loads.stream().anyMatch(load -> load.uncoupled() > 0);
    List<Damping> dampings = uncoupled ? premises.dampings(model) : List.of();
    if (uncoupled && dampings.stream().noneMatch(damping -> damping.q() < sigma * mu)) {
      throw new NoAnswerException(
          ErrorInequality.UNDAMPED + " at σμ = " + Text.number(sigma * mu, 4));
    }
    requireWithin(inequality.box(), group);
    String conditions = inequality.conditions(group.length);
    for (int i = 0; i < group.length; i++) {
      int size = members.get(i).length;
      double worst =
          loads.stream()
              .mapToDouble(load -> inequality.bound(load, size, sigma, mu, dampings))
              .max()
              .orElseThrow();
      bounds[group[i]] =
          Double.isFinite(worst)
              ? new Bound(OptionalDouble.of(worst), conditions)
              : Bound.none("σμ is too close to q̄");
    }
  }

  private void requireWithin(Map<String, Interval> box, int[] group) {
    box.forEach(
        (variable, side) -> {
          int index = model.variables().indexOf(variable);
          for (RunOutcome run : runs) {
            for (int cluster : group) {
              Interval reach = run.clusters().get(cluster).measures().reach().get(index);
              if (reach.low() < side.low() || reach.high() > side.high()) {
                boolean above = reach.high() > side.high();
                throw new NoAnswerException(
                    Message.of(
                        "%s reached %s, but the bound needs it between %s and %s; widen %s",
                        variable,
                        above ? Text.roundedUp(reach.high(), 4) : Text.roundedDown(reach.low(), 4),
                        Text.exact(side.low()),
                        Text.exact(side.high()),
                        Setting.BOUNDS));
              }
            }
          }
        });
  }

  private List<int[]> members(int[] group) {
    Subnetwork nodes = experiment.nodes;
    return Arrays.stream(group)
        .mapToObj(
            cluster ->
                Arrays.stream(nodes.clusters().get(cluster).rows()).map(nodes::node).toArray())
        .toList();
  }
}
