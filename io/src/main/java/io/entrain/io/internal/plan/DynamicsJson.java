package io.entrain.io.internal.plan;

import io.entrain.core.CouplingTerms;
import io.entrain.core.Dynamics;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.expression.FirstFormat;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a plan file that holds σ, the node model and the threshold's certificate. */
public final class DynamicsJson {
  private DynamicsJson() {}

  /** Returns the certificate's members, all null if there is none. */
  public static JsonObject certificate(Optional<StabilityCertificate> certificate) {
    return new JsonObject()
        .put("qBar", certificate.map(StabilityCertificate::qBar))
        .put("lyapunov", certificate.map(StabilityCertificate::lyapunov))
        .put("tau", certificate.map(StabilityCertificate::tau))
        .put("box", certificate.map(StabilityCertificate::box))
        .put("vertices", certificate.map(StabilityCertificate::vertices));
  }

  /** Returns the lowest version of a file that can hold the model and its certificate. */
  public static int formatVersion(Optional<Dynamics> dynamics) {
    boolean withoutVertices =
        dynamics
            .flatMap(Dynamics::certificate)
            .filter(proof -> proof.vertices().isEmpty())
            .isPresent();
    return Math.max(
        withoutVertices ? 2 : 1, dynamics.map(known -> formatVersion(known.model())).orElse(1));
  }

  /** Returns the lowest version of a file that can hold the model. */
  public static int formatVersion(NodeModel model) {
    return !model.inputs().isEmpty() ? 3 : FirstFormat.holds(model) ? 1 : 2;
  }

  /** Returns the model's members; the interaction, the inputs and the angles only if it has any. */
  public static JsonObject model(NodeModel model) {
    CouplingTerms coupling = model.couplingTerms();
    JsonObject json =
        new JsonObject()
            .put("name", model.name())
            .put("description", model.description())
            .put("variables", model.variables())
            .put("equations", model.equations())
            .put("parameters", model.parameters())
            .put("coupling", coupling.linear())
            .put("bounds", model.bounds())
            .put("initial", model.initial());
    if (!coupling.interaction().isEmpty()) {
      json.put("interaction", coupling.interaction());
    }
    if (!coupling.inputs().isEmpty()) {
      json.put("inputs", coupling.inputs());
    }
    if (!coupling.angles().isEmpty()) {
      json.put("angles", coupling.angles());
    }
    return json;
  }

  static JsonObject toJson(Optional<Dynamics> dynamics) {
    Optional<StabilityCertificate> certificate = dynamics.flatMap(Dynamics::certificate);
    return new JsonObject()
        .put("sigma", dynamics.map(Dynamics::sigma))
        .put("assumedQBar", dynamics.map(Dynamics::assumedQBar))
        .put("model", dynamics.map(known -> model(known.model())))
        .put("certificate", certificate.isPresent() ? certificate(certificate) : null);
  }

  static Optional<Dynamics> read(JsonValue plan) {
    return plan.find("sigma")
        .map(
            sigma ->
                new Dynamics(
                    readModel(plan.get("model")),
                    sigma.number(),
                    plan.findNumber("assumedQBar"),
                    plan.find("certificate").map(DynamicsJson::readCertificate)));
  }

  // The state's order comes from the list of variables, since tools may sort an object's keys.
  public static NodeModel readModel(JsonValue json) {
    Map<String, String> equations = new LinkedHashMap<>();
    for (String variable : json.get("variables").list(JsonValue::text)) {
      equations.put(variable, json.get("equations").get(variable).text());
    }
    return new NodeModel(
        json.get("name").text(),
        json.get("description").text(),
        equations,
        json.get("parameters").map(JsonValue::number),
        new CouplingTerms(
            json.get("coupling").list(JsonValue::text),
            json.find("interaction").map(terms -> terms.map(JsonValue::text)).orElse(Map.of()),
            json.find("inputs").map(terms -> terms.map(JsonValue::text)).orElse(Map.of()),
            json.find("angles").map(angles -> angles.list(JsonValue::text)).orElse(List.of())),
        json.get("bounds").map(DynamicsJson::readInterval),
        json.get("initial").map(DynamicsJson::readInterval));
  }

  private static StabilityCertificate readCertificate(JsonValue json) {
    return new StabilityCertificate(
        json.get("qBar").number(),
        readMatrix(json.get("lyapunov")),
        json.get("tau").number(),
        json.get("vertices").list(DynamicsJson::readMatrix),
        json.get("box").map(DynamicsJson::readInterval));
  }

  private static List<List<Double>> readMatrix(JsonValue json) {
    return json.list(row -> row.list(JsonValue::number));
  }

  private static Interval readInterval(JsonValue json) {
    List<Double> ends = json.pair(JsonValue::number);
    return new Interval(ends.get(0), ends.get(1));
  }
}
