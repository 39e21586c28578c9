package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.Dynamics;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Rule;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.PlanBuilder;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.check.BalanceCheck;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.proof.threshold.CertificateCheck;
import io.entrain.internal.Registry;
import io.entrain.lmi.internal.ClusterSpectrum;
import io.entrain.lmi.internal.UneditedSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The problem that a request poses, with the threshold and the spectra from which its totals
 * follow.
 *
 * @param spectra for each cluster, what its kept links add to stability
 */
record PosedProblem(
    DesignProblem problem,
    NodeModel model,
    Optional<Dynamics> dynamics,
    List<Optional<Spectrum>> spectra,
    Optional<Evidence.MaxError> maxError) {
  // An eigenvalue that is exactly k cannot be proved to be so in floating point.
  private static final double PROVABLE = 1e-7;

  /** Cheap checks of the input come first, so a typing mistake never waits for a threshold. */
  static PosedProblem of(
      Network network,
      Request request,
      Registry registry,
      Thresholds thresholds,
      Listener listener) {
    DesignProblem problem =
        Problems.of(network, request.namedClusters(), request.goal())
            .withMinTotal(request.balanced() ? 0 : request.minTotal().orElse(0));
    if (request.balanced()) {
      boolean alone = request.minTotal().orElse(1) == 0;
      if (request.sigma().isEmpty() && !alone) {
        throw new InputException(
            Message.of(
                "%s needs the coupling strength; give %s, or %s for the structure alone",
                request.rules().equitable() ? Setting.EQUITABLE : Setting.BALANCED,
                Setting.SIGMA.with("S"),
                Setting.K.with(0)));
      }
      double least = request.minTotal().orElse(0);
      problem =
          alone
              ? problem.withBalanceAlone()
              : problem.withBalance(least - PROVABLE * Math.abs(least));
    }
    registry.solver(request.solver());
    problem =
        problem.withRules(request.rules().list()).withCosts(request.editCosts(registry, network));
    NodeModel model = thresholds.model(request);
    if (problem.balanced()
        && !model.diffusive()
        && !Interaction.of(model).vanishesBetweenEqualStates()) {
      problem = problem.withRules(List.of(Rule.equitable()));
    }
    Optional<Dynamics> dynamics = thresholds.dynamics(request, listener);
    List<Optional<Spectrum>> spectra = spectra(problem, dynamics, listener);
    if (request.errorAim().isPresent()) {
      ErrorAim.Demands demands =
          request.errorAim().get().demands(problem, dynamics.orElseThrow(), spectra);
      return new PosedProblem(
          demands.problem(), model, dynamics, spectra, Optional.of(demands.claim()));
    }
    return new PosedProblem(
        request.minTotal().isPresent()
            ? problem
            : aimedAt(dynamics.orElseThrow(), problem, spectra),
        model,
        dynamics,
        spectra,
        Optional.empty());
  }

  /** Returns what a plan rests on, beside its edits and the evidence found for them. */
  PlanBuilder.Context context(List<Evidence> found, Map<String, String> options) {
    List<Evidence> evidence = new ArrayList<>(found);
    dynamics.map(Evidence.Threshold::new).ifPresent(evidence::add);
    maxError.ifPresent(evidence::add);
    Map<String, String> recorded = new HashMap<>(options);
    recorded.putAll(Problems.goal(problem).options());
    return new PlanBuilder.Context(
        evidence,
        cluster ->
            spectra
                .get(cluster)
                .<List<Evidence>>map(kept -> List.of(new Evidence.KeptLinks(kept)))
                .orElse(List.of()),
        recorded);
  }

  /** Returns whether the network is proved to need no edit; nothing if that cannot be examined. */
  Optional<Evidence.Unedited> unedited() {
    return dynamics
        // That nodes synchronize without an edit does not keep their error within a bound.
        .filter(known -> maxError.isEmpty() && coversInternalLinks(known))
        .flatMap(
            known ->
                new UneditedSearch(problem.coupling(), Problems.clusters(problem), known.minMu())
                    .find(
                        Problems.goal(problem).heaviest(),
                        () -> BalanceCheck.asItIs(new StatedProblem(problem))));
  }

  // An assumed q̄ comes without its P. The paper's is diagonal, so PH is symmetric if H is
  // diagonal.
  private static boolean coversInternalLinks(Dynamics dynamics) {
    NodeModel model = dynamics.model();
    if (dynamics.certificate().isPresent()) {
      return CertificateCheck.keepObstacle(model, dynamics.certificate().get()).isEmpty();
    }
    int size = model.dimension();
    return dynamics.qBar().isPresent()
        && model.diffusive()
        && IntStream.range(0, size)
            .allMatch(
                row ->
                    IntStream.range(0, size)
                        .noneMatch(column -> row != column && model.couples(row, column)));
  }

  private static DesignProblem aimedAt(
      Dynamics dynamics, DesignProblem problem, List<Optional<Spectrum>> spectra) {
    Goal goal = Problems.goal(problem);
    if (goal.beyondPaper().isPresent() && !(dynamics.minMu() < 1e99)) {
      throw new InputException(
          Message.of(
              "%s is too small: no weights could make up for it",
              Setting.SIGMA.with(Text.number(dynamics.sigma()))));
    }
    if (problem.balanced()) {
      return problem.withBalance(dynamics.minMu());
    }
    return problem.withMinTotals(
        spectra.stream()
            .mapToDouble(
                spectrum -> goal.minTotal(dynamics, spectrum.map(Spectrum::mu).orElse(0.0)))
            .toArray());
  }

  private static List<Optional<Spectrum>> spectra(
      DesignProblem problem, Optional<Dynamics> dynamics, Listener listener) {
    if (problem.balanced()
        || problem.internal() != InternalLinks.KEEP
        || dynamics.filter(known -> known.qBar().isPresent()).isEmpty()) {
      return Collections.nCopies(problem.clusterCount(), Optional.empty());
    }
    List<Optional<Spectrum>> spectra = new ArrayList<>();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] nodes = problem.cluster(cluster);
      Spectrum spectrum = ClusterSpectrum.of(problem.coupling(), nodes);
      if (!spectrum.computed()) {
        listener.notice(
            "the spectrum of a cluster of "
                + Text.count(nodes.length, "node")
                + " is too costly, so μ = 0 is used");
      }
      spectra.add(Optional.of(spectrum));
    }
    return spectra;
  }
}
