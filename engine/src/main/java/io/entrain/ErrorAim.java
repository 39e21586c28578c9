package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.hint.DampingSearch;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.core.internal.proof.error.ErrorInequality;
import io.entrain.core.internal.proof.error.LeastDouble;
import io.entrain.core.internal.proof.error.PlannedError;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** A wanted bound on the error, and the imperfections under which it must hold. */
record ErrorAim(double most, Imperfections imperfections) {
  // A simulation proves μ anew, and may come out a little lower.
  private static final double ROOM = 1e-6;
  private static final double MOST_MU = 1e90;

  /**
   * The problem with the least totals or the least μ that the aim needs, and what its plans claim.
   */
  record Demands(DesignProblem problem, Evidence.MaxError claim) {}

  ErrorAim {
    if (!(most > 0 && Double.isFinite(most))) {
      throw new InputException(
          Message.of(
              "%s must be a finite number above 0, not %s", Setting.MAX_ERROR, Text.exact(most)));
    }
    if (imperfections.isNone()) {
      throw new InputException(
          Message.of(
              "%s needs the imperfections that it is meant for; give %s, %s or %s",
              Setting.MAX_ERROR, Setting.NOISE, Setting.SPREAD, Setting.NODE_PARAMS));
    }
  }

  /**
   * Reads the bound backwards.
   *
   * @throws NoAnswerException if no strength gives the bound
   */
  Demands demands(DesignProblem problem, Dynamics dynamics, List<Optional<Spectrum>> spectra) {
    imperfections
        .nodeParameters()
        .values()
        .forEach(byNode -> byNode.keySet().forEach(problem.network()::node));
    try {
      PlannedError error =
          new PlannedError(
              dynamics,
              imperfections,
              Problems.clusters(problem),
              problem.network()::name,
              problem.balanced());
      List<Damping> dampings =
          error.needsDamping()
              ? DampingSearch.find(dynamics.model(), dynamics.certificate().orElseThrow())
              : List.of();
      if (error.needsDamping() && dampings.isEmpty()) {
        throw new NoAnswerException(ErrorInequality.UNDAMPED);
      }
      double[] needed =
          IntStream.range(0, problem.clusterCount())
              .mapToDouble(cluster -> leastMu(mu -> error.bound(cluster, mu, dampings) <= most))
              .toArray();
      return new Demands(
          reaching(problem, needed, dynamics.model(), spectra),
          new Evidence.MaxError(most, imperfections, dampings));
    } catch (NoAnswerException e) {
      throw new NoAnswerException(
          Message.of(
              "%s cannot be proved for any plan: %s",
              Setting.MAX_ERROR.with(Text.exact(most)), Messages.quote(e)));
    }
  }

  private static DesignProblem reaching(
      DesignProblem problem, double[] mu, NodeModel model, List<Optional<Spectrum>> spectra) {
    if (problem.balanced()) {
      return problem.withBalance(Arrays.stream(mu).max().orElseThrow());
    }
    // To exceed a μ is to exceed it as a threshold at σ = 1.
    return problem.withMinTotals(
        IntStream.range(0, mu.length)
            .mapToDouble(
                cluster ->
                    Problems.goal(problem)
                        .minTotal(
                            new Dynamics(
                                model, 1, OptionalDouble.of(mu[cluster]), Optional.empty()),
                            spectra.get(cluster).map(Spectrum::symmetricMu).orElse(0.0)))
            .toArray());
  }

  private static double leastMu(DoublePredicate enough) {
    if (!enough.test(MOST_MU)) {
      throw new NoAnswerException("no weights would be enough");
    }
    return LeastDouble.upTo(MOST_MU, enough) * (1 + ROOM);
  }
}
