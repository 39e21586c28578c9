package io.entrain.internal.sweep;

import io.entrain.core.Constraints;
import io.entrain.core.Dynamics;
import io.entrain.core.Interval;
import io.entrain.core.Link;
import io.entrain.core.NodeModel;
import io.entrain.core.Options;
import io.entrain.core.Plan;
import io.entrain.core.Spectrum;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Digest;
import io.entrain.core.internal.Text;
import io.entrain.simulation.SimulationSettings;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Everything that a cell depends on, by name, so that a refusal to resume can say what differs.
 * Weights, positions, cost tables and plug-ins reach a cell only through its plan, so the digest of
 * the plans covers them all, wherever their files lie. Saved sweeps hold these values: within a
 * format version they must not change.
 */
final class Inputs {
  private Inputs() {}

  static Map<String, String> of(Study study) {
    Bench bench = study.bench();
    SimulationSettings settings = bench.settings();
    Plan plan = study.plans().get(0);
    Map<String, String> inputs = new LinkedHashMap<>();
    inputs.put("network", bench.network().fingerprint());
    inputs.put("nodes", digest(bench.clusters()));
    inputs.put("sigma", digest(study.grid().sigmas()));
    inputs.put("k", digest(study.grid().ks()));
    inputs.put("model", model(bench.model()));
    inputs.put("threshold", threshold(study.dynamics(), settings));
    inputs.put("internal", Text.word(plan.internal()));
    inputs.put("constraints", constraints(plan.constraints()));
    inputs.put("cost", choice(plan, "cost"));
    inputs.put("solver", choice(plan, "solver"));
    inputs.put("plans", digest(study.plans().stream().map(Inputs::plan).toList()));
    inputs.put("seed", Long.toString(settings.seed()));
    inputs.put("runs", Integer.toString(settings.runs()));
    inputs.put("time", optional(settings.time()));
    inputs.put("dt", optional(settings.dt()));
    inputs.put("exponent", Boolean.toString(settings.exponent()));
    inputs.put("initial", settings.initial().map(Inputs::state).orElse("random"));

    return inputs;
  }

  /** Returns the names of the inputs that differ. */
  static List<String> differences(Map<String, String> saved, Map<String, String> given) {
    return given.keySet().stream()
        .filter(name -> !Objects.equals(given.get(name), saved.get(name)))
        .toList();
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

  private static String threshold(Dynamics dynamics, SimulationSettings settings) {
    return digest(
        List.of(
            dynamics.qBar().orElse(-1),
            dynamics.certificate().stream().map(StabilityCertificate::box).toList(),
            settings.box()));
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

  // The successors fix the edits.
  private static List<?> plan(Plan plan) {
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

  private static String choice(Plan plan, String option) {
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
