package io.entrain.core.internal.check;

import io.entrain.core.Dynamics;
import io.entrain.core.InputException;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.error.Damping;
import io.entrain.core.internal.proof.error.PlannedError;
import io.entrain.core.internal.proof.interval.Hints;
import io.entrain.core.internal.proof.interval.Range;
import io.entrain.core.internal.proof.threshold.CertificateCheck;
import io.entrain.core.internal.proof.threshold.Domain;

/** Checks a plan's bound on the error, once its threshold and its μ have passed. */
public final class ErrorCheck {
  private ErrorCheck() {}

  /** Returns a plan's claim in words, with all its conditions. */
  public static String describe(Evidence.MaxError claim, Claims plan, Statement problem) {
    return planned(claim, plan, problem).describe(claim.most());
  }

  static void run(Evidence.MaxError claim, Claims plan, Statement problem, Hints hints) {
    if (plan.nodeWeights().isPresent()) {
      throw new Rejection("a bound on the error needs μ for equal weights on the nodes");
    }
    PlannedError error;
    try {
      error = planned(claim, plan, problem);
    } catch (NoAnswerException | InputException e) {
      throw new Rejection("the plan claims a bound on the error, but %s", Messages.of(e));
    }
    Dynamics dynamics = plan.dynamics().orElseThrow();
    for (Damping damping : claim.dampings()) {
      Rejection.raise(
          "a margin for the bound on the error is wrong: %s",
          CertificateCheck.faults(
                  new Domain(dynamics.model()),
                  damping.claim(dynamics.certificate().orElseThrow()),
                  hints)
              .stream()
              .findFirst());
    }
    for (int cluster = 0; cluster < plan.clusters().size(); cluster++) {
      double bound = error.bound(cluster, mu(plan, cluster), claim.dampings());
      if (!(bound <= claim.most())) {
        throw new Rejection(
            "the plan claims an error of at most %s, but the cluster %s has %s",
            Text.exact(claim.most()),
            problem.title(cluster),
            Double.isFinite(bound)
                ? "only the bound " + Text.apart(claim.most(), bound, 4).high()
                : "no bound");
      }
    }
  }

  private static PlannedError planned(Evidence.MaxError claim, Claims plan, Statement problem) {
    claim
        .imperfections()
        .nodeParameters()
        .values()
        .forEach(byNode -> byNode.keySet().forEach(problem::node));
    return new PlannedError(
        plan.dynamics().orElseThrow(() -> new NoAnswerException("it has no model")),
        claim.imperfections(),
        problem.clusters(),
        problem.links()::name,
        plan.goal().balanced());
  }

  private static double mu(Claims plan, int index) {
    if (plan.goal().balanced()) {
      return plan.mu().orElseThrow();
    }
    ClusterClaims cluster = plan.clusters().get(index);
    double kept =
        cluster
            .spectrum()
            .map(Spectrum::symmetricMu)
            .orElse(plan.goal().linked() ? Double.NEGATIVE_INFINITY : 0);
    return cluster.weights().stream().map(Range::of).reduce(Range.of(kept), Range::plus).low();
  }
}
