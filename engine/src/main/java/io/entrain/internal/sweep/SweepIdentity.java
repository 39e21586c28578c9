package io.entrain.internal.sweep;

import io.entrain.core.Constraints;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.Spectrum;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Digest;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.problem.Rules;
import io.entrain.internal.Surcharges;
import io.entrain.internal.Version;
import io.entrain.simulation.SimulationSettings;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that a cell depends on, by name, so that a refusal to resume can say what differs.
 * Cost tables and plug-ins reach a cell only through its plan, so the digest of the plans covers
 * them, wherever their files lie. Saved sweeps hold these values, so they must never change; an
 * input that the paper's sweep lacks is left out of it.
 */
final class SweepIdentity {
  static final String NETWORK = "network";
  static final String PLANS = "plans";
  private static final String THRESHOLD = "threshold";

  private SweepIdentity() {}

  static Map<String, String> of(Study study) {
    CoupledSystem system = study.trials().system();
    SimulationSettings settings = study.trials().settings();
    Design plan = study.designs().get(0);
    Map<String, String> inputs = new LinkedHashMap<>();
    inputs.put(NETWORK, system.network().fingerprint());
    inputs.put("nodes", digest(study.trials().clusters()));
    inputs.put("sigma", digest(study.grid().sigmas()));
    inputs.put("k", digest(study.grid().leasts()));
    inputs.put("model", model(system.model()));
    inputs.put(
        THRESHOLD,
        threshold(study.dynamics().qBar(), study.dynamics().certificate(), settings.box()));
    inputs.put("internal", Text.word(plan.internal()));
    inputs.put("constraints", constraints(plan.constraints()));
    inputs.put("cost", choice(plan, "cost"));
    inputs.put("solver", choice(plan, "solver"));
    inputs.put(PLANS, digest(study.designs().stream().map(SweepIdentity::plan).toList()));
    inputs.put("seed", Long.toString(settings.seed()));
    inputs.put("runs", Integer.toString(settings.runs()));
    inputs.put("time", optional(settings.time()));
    inputs.put("dt", optional(settings.dt()));
    inputs.put("exponent", Boolean.toString(settings.exponent()));
    inputs.put("initial", settings.initial().map(SweepIdentity::state).orElse("random"));
    // A plan's fingerprint covers the weights too, where they count.
    if (!plan.origin().fingerprint().equals(inputs.get(NETWORK))) {
      inputs.put("weights", plan.origin().fingerprint());
    }
    if (settings.startTime().orElse(0) > 0) {
      inputs.put("start-time", optional(settings.startTime()));
    }
    if (plan.balanced()) {
      inputs.put("balanced", "true");
    }
    inputs.putAll(Surcharges.of(plan.origin().options()).options());
    if (!system.imperfections().isNone()) {
      inputs.put("imperfections", imperfections(system));
      inputs.put("tolerance", Text.exact(settings.tolerance()));
    }
    return inputs;
  }

  /** Returns the names of the inputs and rules that differ. */
  static List<String> differences(SweepFile saved, Study study, Map<String, String> given) {
    Set<String> names = new LinkedHashSet<>(given.keySet());
    names.addAll(saved.inputs().keySet());
    // Another release may prove another threshold for the same model. One that the user gave must
    // match.
    boolean assumedThen =
        saved.sweep().qBar().isPresent()
            && threshold(saved.sweep().qBar(), Optional.empty(), Map.of())
                .equals(saved.inputs().get(THRESHOLD));
    if (!saved.version().equals(Version.current())
        && !assumedThen
        && study.dynamics().assumedQBar().isEmpty()) {
      names.remove(THRESHOLD);
    }
    return Stream.concat(
            names.stream()
                .filter(name -> !Objects.equals(given.get(name), saved.inputs().get(name))),
            otherRules(saved.sweep(), study.outline().rules()))
        .toList();
  }

  private static Stream<String> otherRules(SweepData saved, List<Rule> given) {
    // The digests cover the rules of the releases that did not store them.
    if (saved.knownRules().isEmpty()) {
      return Rules.NONE.with(given).newer().stream().map(rule -> rule.setting().option());
    }
    return Stream.concat(given.stream(), saved.rules().stream())
        .filter(rule -> given.contains(rule) != saved.rules().contains(rule))
        .map(Rule::name)
        .distinct();
  }

  private static String imperfections(CoupledSystem system) {
    Imperfections flaws = system.imperfections();
    return digest(
        List.of(
            flaws.spreads(),
            flaws.relativeSpreads(),
            flaws.nodeParameters(),
            flaws.noise(),
            flaws.variableNoise(),
            flaws.delay(),
            flaws.speed().isPresent()
                ? List.of(flaws.speed().getAsDouble(), lengths(system.network()))
                : List.of()));
  }

  private static String lengths(Network network) {
    Digest digest =
        new Digest().add(network.lengths().map(Network::weightedFingerprint).orElse(""));
    network
        .positions()
        .ifPresent(
            positions -> {
              digest.add(Text.word(positions.geometry()));
              for (int node = 0; node < network.size(); node++) {
                for (int axis = 0; axis < positions.geometry().dimension(); axis++) {
                  digest.add(positions.coordinate(node, axis));
                }
              }
            });
    return digest.hex();
  }

  private static String model(NodeModel model) {
    return digest(
        List.of(
            model.name(),
            model.variables(),
            model.equations(),
            model.parameters(),
            model.coupling().stream().sorted().toList(),
            model.bounds(),
            model.initial()));
  }

  private static String threshold(
      OptionalDouble qBar,
      Optional<StabilityCertificate> certificate,
      Map<String, Interval> watched) {
    return digest(
        List.of(
            qBar.orElse(-1),
            certificate.stream().map(StabilityCertificate::box).toList(),
            watched));
  }

  private static String constraints(Constraints limits) {
    return digest(
        List.of(
            limits.protectedLinks(),
            limits.forbiddenLinks(),
            limits.addOnly(),
            limits.removeOnly(),
            limits.maxSuccessors().orElse(-1),
            limits.maxEditsPerNode().orElse(-1)));
  }

  private static List<?> plan(Design plan) {
    if (DesignAccess.claims(plan).goal().beyondPaper().isPresent()) {
      return List.of(
          Text.word(plan.status()),
          plan.cost(),
          plan.edits().stream().map(edit -> List.of(edit.link(), edit.after())).toList());
    }
    // The successors fix the edits.
    return plan.clusters().stream()
        .map(
            cluster ->
                List.of(
                    Text.word(cluster.status()),
                    cluster.successors(),
                    cluster.cost(),
                    cluster.spectrum().map(Spectrum::mu).orElse(0.0),
                    cluster.spectrum().map(Spectrum::symmetricMu).orElse(0.0)))
        .toList();
  }

  private static String choice(Design plan, String option) {
    return Options.parse(plan.origin().options().getOrDefault(option, "")).name();
  }

  private static String optional(OptionalDouble value) {
    return value.isPresent() ? Text.exact(value.getAsDouble()) : "default";
  }

  private static String state(double[] values) {
    Digest digest = new Digest();
    Arrays.stream(values).forEach(digest::add);
    return digest.hex();
  }

  private static String digest(Object value) {
    Digest digest = new Digest();
    add(digest, value);
    return digest.hex();
  }

  private static void add(Digest digest, Object value) {
    if (value instanceof Collection<?> items) {
      digest.add(items.size());
      items.forEach(item -> add(digest, item));
    } else if (value instanceof Map<?, ?> map) {
      add(digest, new TreeMap<>(map).entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      add(digest, List.of(entry.getKey(), entry.getValue()));
    } else if (value instanceof Interval range) {
      digest.add(range.low()).add(range.high());
    } else if (value instanceof Link link) {
      digest.add(link.source()).add(link.target());
    } else if (value instanceof Number number) {
      digest.add(number.doubleValue());
    } else {
      digest.add(value.toString());
    }
  }
}
