package io.entrain.core.internal.check;

import io.entrain.core.InternalLinks;
import io.entrain.core.NodeModel;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.core.internal.proof.interval.Hints;
import io.entrain.core.internal.proof.spectrum.SpectrumCheck;
import io.entrain.core.internal.proof.threshold.CertificateCheck;
import io.entrain.core.internal.proof.threshold.Domain;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/** Has one checker for each kind of evidence, and runs those that bear on a subject. */
final class EvidenceCheck {
  /** Where evidence stands: in a plan whose structure has passed, and perhaps in one cluster. */
  private record Place(Claims plan, Reckoning reckoning, Hints hints, int cluster) {
    Statement problem() {
      return reckoning.rewiring().problem();
    }
  }

  private record Kind<E extends Evidence>(
      Class<E> type, Subject subject, BiConsumer<E, Place> checker) {
    void check(List<Evidence> all, Place place) {
      Evidence.find(all, type).ifPresent(evidence -> checker.accept(evidence, place));
    }
  }

  private static final int WHOLE_PLAN = -1;

  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(Evidence.Multiplier.class, Subject.OPTIMALITY, EvidenceCheck::multiplier),
          new Kind<>(Evidence.BlockPotentials.class, Subject.OPTIMALITY, EvidenceCheck::potentials),
          new Kind<>(Evidence.TotalPrices.class, Subject.OPTIMALITY, EvidenceCheck::totalPrices),
          new Kind<>(
              Evidence.Measurement.class,
              Subject.STABILITY,
              (unused, place) -> MeasuredCheck.claimsNoMore(place.plan())),
          new Kind<>(Evidence.Threshold.class, Subject.STABILITY, EvidenceCheck::threshold),
          new Kind<>(Evidence.BalancedMu.class, Subject.STABILITY, EvidenceCheck::balancedMu),
          new Kind<>(Evidence.NodeWeights.class, Subject.STABILITY, EvidenceCheck::nodeWeights),
          new Kind<>(Evidence.KeptLinks.class, Subject.STABILITY, EvidenceCheck::keptLinks),
          new Kind<>(Evidence.Unedited.class, Subject.STABILITY, EvidenceCheck::unedited),
          new Kind<>(Evidence.MaxError.class, Subject.STABILITY, EvidenceCheck::maxError));

  private EvidenceCheck() {}

  /** Returns the kinds that have a checker. */
  static List<Class<?>> kinds() {
    return KINDS.stream().<Class<?>>map(Kind::type).toList();
  }

  /** Throws a {@link Rejection} at the first evidence that is wrong. */
  static void run(Subject subject, Claims plan, Reckoning reckoning, Hints hints) {
    for (Kind<?> kind : KINDS) {
      if (kind.subject() == subject) {
        kind.check(plan.evidence(), new Place(plan, reckoning, hints, WHOLE_PLAN));
        for (int cluster = 0; cluster < plan.clusters().size(); cluster++) {
          kind.check(
              plan.clusters().get(cluster).evidence(), new Place(plan, reckoning, hints, cluster));
        }
      }
    }
  }

  private static void multiplier(Evidence.Multiplier evidence, Place place) {
    ClusterClaims cluster = place.plan().clusters().get(place.cluster());
    if (place.problem().goal().balanced()) {
      throw new Rejection(
          "the cluster %s gives a λ, which balance does not have",
          place.problem().title(place.cluster()));
    }
    Bound bound = place.reckoning().bound(place.cluster(), OptionalDouble.of(evidence.lambda()));
    boolean statesCost =
        bound.tight()
            && Cost.same(cluster.lowerBound(), place.reckoning().cost(place.cluster()).value());
    if (!statesCost && !bound.is(cluster.lowerBound())) {
      Text.Apart shown = Text.apart(bound.value(), cluster.lowerBound(), 6);
      throw new Rejection(
          "the certificate λ = %s gives the lower bound %s, not %s",
          Text.number(evidence.lambda()), shown.low(), shown.high());
    }
  }

  /** Any potentials of the right shape give a bound, which the check of optimality works out. */
  private static void potentials(Evidence.BlockPotentials evidence, Place place) {
    Statement problem = place.problem();
    List<int[]> clusters = problem.clusters();
    for (Potentials block : evidence.blocks()) {
      if (!problem.goal().balanced()
          || Math.min(block.cluster(), block.other()) < 0
          || Math.max(block.cluster(), block.other()) >= clusters.size()) {
        throw new Rejection("the plan gives potentials for a block that its problem does not have");
      }
      int columns = problem.symmetric() ? clusters.get(block.other()).length : 0;
      for (Potentials.Line line : block.lines()) {
        if (line.rows().size() != clusters.get(block.cluster()).length
            || line.columns().size() != columns) {
          throw new Rejection(
              "the potentials of what %s hears from %s are not one for each node",
              problem.title(block.cluster()), problem.title(block.other()));
        }
      }
    }
  }

  private static void totalPrices(Evidence.TotalPrices evidence, Place place) {
    Statement problem = place.problem();
    if (!problem.goal().balanced()
        || !(evidence.ofMean() >= 0 && evidence.ofInflow() >= 0)
        || (evidence.ofMean() > 0 && !(problem.goal().minMu().orElseThrow() > 0))
        || (evidence.ofInflow() > 0 && !Double.isFinite(problem.maxInflow()))) {
      throw new Rejection(
          "the cluster %s gives a price below 0, or for something that is not asked of it",
          problem.title(place.cluster()));
    }
  }

  private static void threshold(Evidence.Threshold evidence, Place place) {
    NodeModel model = evidence.dynamics().model();
    if (!place.plan().measured()) {
      Rejection.raise("%s", BalanceCheck.interactionFault(model, place.reckoning().rewiring()));
    }
    evidence
        .dynamics()
        .certificate()
        .ifPresent(
            certificate -> {
              Rejection.raise(
                  "the threshold's certificate is wrong: %s",
                  CertificateCheck.faults(new Domain(model), certificate, place.hints()).stream()
                      .findFirst());
              if (place.plan().goal().linked()) {
                Rejection.raise(
                    "the certificate does not cover kept internal links: %s",
                    CertificateCheck.keepObstacle(model, certificate));
              }
            });
  }

  private static void balancedMu(Evidence.BalancedMu evidence, Place place) {
    Rejection.raise(
        "%s",
        UneditedCheck.muFault(
            place.reckoning().rewiring().result(),
            place.problem().clusters(),
            place.plan().nodeWeights(),
            evidence.mu()));
  }

  // They are used with μ.
  private static void nodeWeights(Evidence.NodeWeights evidence, Place place) {
    if (place.plan().mu().isEmpty()) {
      throw new Rejection("the plan weighs its nodes, but has no μ to prove with them");
    }
  }

  private static void keptLinks(Evidence.KeptLinks evidence, Place place) {
    Statement problem = place.problem();
    List<String> faults;
    if (problem.goal().balanced()) {
      faults = List.of("balanced clusters have one μ together");
    } else if (problem.goal().internal() == InternalLinks.REMOVE) {
      faults = List.of("the internal links are removed, so they add nothing");
    } else {
      faults =
          SpectrumCheck.faults(
              problem.links(), problem.clusters().get(place.cluster()), evidence.spectrum());
    }
    if (!faults.isEmpty()) {
      throw new Rejection(
          "μ of the cluster %s is wrong: %s", problem.title(place.cluster()), faults.get(0));
    }
  }

  private static void maxError(Evidence.MaxError evidence, Place place) {
    ErrorCheck.run(evidence, place.plan(), place.problem(), place.hints());
  }

  private static void unedited(Evidence.Unedited evidence, Place place) {
    if (evidence.proved()) {
      Rejection.raise(
          "the plan says that no edit is needed, but %s",
          UneditedCheck.fault(place.problem(), place.plan().dynamics(), evidence));
    }
  }
}
