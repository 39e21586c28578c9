package io.entrain.io.internal.plan;

import io.entrain.core.Spectrum;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Has one JSON form for each kind of evidence: members of the plan's object, or of a cluster's. */
final class EvidenceJson {
  private record Form<E extends Evidence>(
      Class<E> type, Function<E, JsonObject> writer, Function<JsonValue, Optional<E>> reader) {}

  private static final List<Form<?>> OF_PLAN =
      List.of(
          new Form<>(
              Evidence.Threshold.class,
              threshold -> DynamicsJson.toJson(Optional.of(threshold.dynamics())),
              json -> DynamicsJson.read(json).map(Evidence.Threshold::new)),
          new Form<>(
              Evidence.Measurement.class, EvidenceJson::measurement, EvidenceJson::measurement),
          new Form<>(
              Evidence.BalancedMu.class,
              bound -> new JsonObject().put("mu", bound.mu()),
              json -> json.find("mu").map(mu -> new Evidence.BalancedMu(mu.number()))),
          new Form<>(
              Evidence.BlockPotentials.class, EvidenceJson::potentials, EvidenceJson::potentials),
          new Form<>(Evidence.NodeWeights.class, EvidenceJson::weights, EvidenceJson::weights),
          new Form<>(Evidence.MaxError.class, MaxErrorJson::write, MaxErrorJson::read),
          new Form<>(Evidence.Unedited.class, EvidenceJson::unedited, EvidenceJson::unedited));

  private static final List<Form<?>> OF_CLUSTER =
      List.of(
          new Form<>(
              Evidence.Multiplier.class,
              multiplier -> new JsonObject().put("lambda", multiplier.lambda()),
              json -> json.find("lambda").map(lambda -> new Evidence.Multiplier(lambda.number()))),
          new Form<>(
              Evidence.TotalPrices.class,
              prices ->
                  new JsonObject()
                      .put(
                          "prices",
                          new JsonObject()
                              .put("mean", prices.ofMean())
                              .put("inflow", prices.ofInflow())),
              json ->
                  json.find("prices")
                      .map(
                          prices ->
                              new Evidence.TotalPrices(
                                  prices.get("mean").number(), prices.get("inflow").number()))),
          new Form<>(Evidence.KeptLinks.class, EvidenceJson::keptLinks, EvidenceJson::keptLinks));

  // The kinds that release 1.1.0 knows.
  private static final Set<Class<?>> BEFORE_THREE =
      Set.of(
          Evidence.Threshold.class,
          Evidence.BalancedMu.class,
          Evidence.Unedited.class,
          Evidence.Multiplier.class,
          Evidence.KeptLinks.class);

  private EvidenceJson() {}

  /** Returns the lowest version of a file that holds all of a plan's evidence. */
  static int formatVersion(Claims plan) {
    return Stream.concat(
                    plan.evidence().stream(),
                    plan.clusters().stream().flatMap(cluster -> cluster.evidence().stream()))
                .allMatch(evidence -> BEFORE_THREE.contains(evidence.getClass()))
            && plan.allNodeWeights().isEmpty()
        ? 1
        : 3;
  }

  /** Returns the kinds that have a form. */
  static List<Class<?>> kinds() {
    return forms().<Class<?>>map(Form::type).toList();
  }

  static JsonObject write(List<Evidence> evidence) {
    JsonObject json = new JsonObject();
    forms().forEach(form -> write(form, evidence).ifPresent(json::putAll));
    return json;
  }

  static List<Evidence> ofPlan(JsonValue json) {
    return read(OF_PLAN, json);
  }

  static List<Evidence> ofCluster(JsonValue json) {
    return read(OF_CLUSTER, json);
  }

  private static Stream<Form<?>> forms() {
    return Stream.concat(OF_PLAN.stream(), OF_CLUSTER.stream());
  }

  private static <E extends Evidence> Optional<JsonObject> write(
      Form<E> form, List<Evidence> evidence) {
    return Evidence.find(evidence, form.type()).map(form.writer());
  }

  private static List<Evidence> read(List<Form<?>> forms, JsonValue json) {
    List<Evidence> evidence = new ArrayList<>();
    forms.forEach(form -> form.reader().apply(json).ifPresent(evidence::add));
    return evidence;
  }

  private static JsonObject weights(Evidence.NodeWeights weights) {
    return new JsonObject().put("nodeWeights", weights.ofLeaders());
  }

  private static Optional<Evidence.NodeWeights> weights(JsonValue json) {
    return json.find("nodeWeights")
        .map(weights -> new Evidence.NodeWeights(weights.map(JsonValue::number)));
  }

  private static JsonObject unedited(Evidence.Unedited claim) {
    JsonObject proof = new JsonObject().put("mu", claim.mu()).put("joiningNodes", claim.others());
    claim
        .weights()
        .ifPresent(weights -> proof.put("apart", claim.apart()).putAll(weights(weights)));
    return new JsonObject()
        .put("alreadyProved", claim.proved())
        .put("unedited", claim.proved() ? proof : null);
  }

  // A claim without its numbers is for the verifier to reject.
  private static Optional<Evidence.Unedited> unedited(JsonValue json) {
    return json.find("alreadyProved")
        .map(
            proved ->
                !proved.bool()
                    ? Evidence.Unedited.UNPROVED
                    : json.find("unedited")
                        .map(EvidenceJson::provedUnedited)
                        .orElse(new Evidence.Unedited(true, Double.NaN, 0)));
  }

  private static JsonObject potentials(Evidence.BlockPotentials evidence) {
    Function<Potentials.Line, JsonObject> line =
        one -> new JsonObject().put("rows", one.rows()).put("columns", one.columns());
    Function<Potentials, JsonObject> block =
        one ->
            new JsonObject()
                .put("cluster", one.cluster())
                .put("hears", one.other())
                .put("lines", one.lines().stream().map(line).toList());
    return new JsonObject().put("potentials", evidence.blocks().stream().map(block).toList());
  }

  private static Optional<Evidence.BlockPotentials> potentials(JsonValue json) {
    Function<JsonValue, Potentials.Line> line =
        one ->
            new Potentials.Line(
                one.get("rows").list(JsonValue::number),
                one.get("columns").list(JsonValue::number));
    Function<JsonValue, Potentials> block =
        one ->
            new Potentials(
                one.get("cluster").integer(),
                one.get("hears").integer(),
                one.get("lines").list(line));
    return json.find("potentials").map(all -> new Evidence.BlockPotentials(all.list(block)));
  }

  private static Evidence.Unedited provedUnedited(JsonValue proof) {
    Optional<Evidence.NodeWeights> weights = weights(proof);
    return new Evidence.Unedited(
        true,
        proof.get("mu").number(),
        proof.get("joiningNodes").integer(),
        weights.isPresent() && proof.get("apart").bool(),
        weights);
  }

  private static JsonObject measurement(Evidence.Measurement measured) {
    return new JsonObject()
        .put(
            "measurement",
            new JsonObject()
                .put("errors", measured.errors())
                .put("firstSeed", measured.firstSeed())
                .put("conditions", measured.conditions()));
  }

  private static Optional<Evidence.Measurement> measurement(JsonValue json) {
    return json.find("measurement")
        .map(
            found ->
                new Evidence.Measurement(
                    found
                        .get("errors")
                        .list(error -> error.isNull() ? Double.POSITIVE_INFINITY : error.number()),
                    found.get("firstSeed").wholeNumber(),
                    found.get("conditions").list(JsonValue::text)));
  }

  private static JsonObject keptLinks(Evidence.KeptLinks kept) {
    return new JsonObject()
        .put("mu", kept.spectrum().mu())
        .put("symmetricMu", kept.spectrum().symmetricMu())
        .put("muComputed", kept.spectrum().computed());
  }

  private static Optional<Evidence.KeptLinks> keptLinks(JsonValue json) {
    return json.find("mu")
        .map(
            mu ->
                new Evidence.KeptLinks(
                    new Spectrum(
                        mu.number(),
                        json.get("symmetricMu").number(),
                        json.get("muComputed").bool())));
  }
}
