package io.entrain;

import io.entrain.core.Dynamics;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.NoAnswerException;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.proof.CertificateCheck;
import io.entrain.internal.MissingThreshold;
import io.entrain.internal.Registry;
import io.entrain.io.internal.model.ModelFile;
import io.entrain.lmi.LyapunovForm;
import io.entrain.lmi.Threshold;
import io.entrain.lmi.internal.ThresholdSearch;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** Finds each threshold once, and decides which one a request rests on. */
public final class Thresholds {
  private static final String DEFAULT_MODEL = "chua";

  // Maps are equal in any order, but the order of a model's equations is part of it.
  private record Search(
      NodeModel model, List<String> variables, LyapunovForm form, InternalLinks internal) {}

  private final Registry registry;
  private final Map<Search, Threshold> found = new ConcurrentHashMap<>();

  Thresholds(Registry registry) {
    this.registry = registry;
  }

  Threshold threshold(NodeModel model, LyapunovForm form) {
    return of(model, form, InternalLinks.REMOVE);
  }

  NodeModel model(String nameOrFile) {
    Optional<NodeModel> named = registry.model(nameOrFile);
    if (named.isEmpty() && !new File(nameOrFile).exists()) {
      throw new InputException(
          "there is no model or file '"
              + nameOrFile
              + "'; choose from "
              + String.join(", ", registry.modelNames()));
    }
    return named.orElseGet(() -> ModelFile.read(Path.of(nameOrFile)));
  }

  Threshold of(NodeModel model, LyapunovForm form, InternalLinks internal) {
    // A diagonal P is the same whether or not links are kept.
    boolean special = internal == InternalLinks.KEEP && form != LyapunovForm.DIAGONAL;
    return found.computeIfAbsent(
        new Search(
            model, model.variables(), form, special ? InternalLinks.KEEP : InternalLinks.REMOVE),
        unused ->
            special
                ? ThresholdSearch.findForKeeping(model, form)
                : ThresholdSearch.find(model, form));
  }

  NodeModel model(Request request) {
    return request.model().or(() -> registry.model(DEFAULT_MODEL)).orElseThrow();
  }

  Optional<Dynamics> dynamics(Request request, Listener listener) {
    if (request.sigma().isEmpty()) {
      if (request.qBar().isPresent()) {
        throw new InputException("--q-bar needs --sigma S");
      }
      if (request.minSuccessors().isEmpty()) {
        throw new InputException(
            "give the coupling strength with --sigma S, or the number of successors with --k K");
      }
      return Optional.empty();
    }
    Dynamics unproved =
        new Dynamics(
            model(request), request.sigma().getAsDouble(), request.qBar(), Optional.empty());
    try {
      if (request.qBar().isPresent()) {
        requireDiagonalCouplingToKeep(request, unproved.model());
        return Optional.of(unproved);
      }
      return Optional.of(
          new Dynamics(
              unproved.model(),
              unproved.sigma(),
              OptionalDouble.empty(),
              Optional.of(certificate(request))));
    } catch (NoAnswerException | InputException e) {
      if (request.minSuccessors().isEmpty()) {
        throw e;
      }
      listener.notice("the plan has no guarantee: " + Messages.of(e));
      return Optional.of(
          new Dynamics(
              unproved.model(), unproved.sigma(), OptionalDouble.empty(), Optional.empty()));
    }
  }

  private StabilityCertificate certificate(Request request) {
    NodeModel model = model(request);
    Threshold threshold = of(model, request.lyapunov(), request.internal());
    StabilityCertificate certificate =
        threshold
            .certificate()
            .orElseThrow(() -> new NoAnswerException(MissingThreshold.explain(threshold)));
    if (request.internal() == InternalLinks.KEEP) {
      Optional<String> obstacle = CertificateCheck.keepObstacle(model, certificate);
      if (obstacle.isPresent()) {
        throw new InputException("--internal keep has no guarantee here: " + obstacle.get());
      }
    }
    return certificate;
  }

  // An assumed q̄ comes without its P. The paper's is diagonal, which makes PH symmetric if H is
  // too.
  private static void requireDiagonalCouplingToKeep(Request request, NodeModel model) {
    for (int row = 0; row < model.dimension(); row++) {
      for (int column = 0; column < model.dimension(); column++) {
        if (row != column
            && model.couples(row, column)
            && request.internal() == InternalLinks.KEEP) {
          throw new InputException(
              "--internal keep needs PH to be symmetric, which --q-bar cannot show for a coupling between different variables");
        }
      }
    }
  }
}
