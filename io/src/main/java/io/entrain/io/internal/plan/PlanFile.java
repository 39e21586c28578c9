package io.entrain.io.internal.plan;

import io.entrain.core.ClusterDesign;
import io.entrain.core.Constraints;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.TextFile;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads and writes plans as JSON, in the format that docs/commands.md describes. */
public final class PlanFile {
  // Version 1 holds neither weights nor balance, and only the models and certificates of its time.
  private static final int NEWEST_VERSION = 2;

  private static final int MAX_BYTES = 1 << 30;

  private PlanFile() {}

  public static void write(Design design, Path file) {
    AtomicFile.write(file, out -> toJson(design).write(out));
  }

  public static JsonObject toJson(Design design) {
    boolean general = design.weighted() || design.balanced();
    boolean exists = design.status() != Status.INFEASIBLE;
    Design.Origin origin = design.origin();
    return new JsonObject()
        .put(
            "formatVersion",
            general ? NEWEST_VERSION : DynamicsJson.formatVersion(design.dynamics()))
        .put("status", design.status())
        .put("cost", exists ? design.cost() : null)
        .put("direction", origin.direction())
        .put("weighted", design.weighted())
        .put("balanced", design.balanced())
        .put("lowerBound", exists && design.balanced() ? design.lowerBound() : null)
        .put("mu", design.mu())
        .put("minMu", design.minMu())
        .put("alreadyProved", design.alreadyProved())
        .put(
            "unedited",
            DesignAccess.claims(design)
                .unedited()
                .filter(Claims.Unedited::proved)
                .map(PlanFile::toJson))
        .put("added", design.added())
        .put("removed", design.removed())
        .put(
            "changed",
            design.weighted() ? design.edits().stream().map(PlanFile::toJson).toList() : null)
        .put(
            "clusters", design.clusters().stream().map(cluster -> toJson(cluster, design)).toList())
        .put("internal", design.internal())
        .put("constraints", toJson(design.constraints()).put("maxWeight", design.maxWeight()))
        .put(
            "network",
            new JsonObject()
                .put("nodes", origin.nodes())
                .put("links", origin.links())
                .put("fingerprint", origin.fingerprint()))
        .put("options", origin.options())
        .putAll(DynamicsJson.toJson(design.dynamics()))
        .put("checksum", origin.checksum());
  }

  /** Returns the file's main keys for an answer that is no plan, such as a missing threshold. */
  public static JsonObject withoutPlan(String reason, boolean impossible) {
    return new JsonObject()
        .put("formatVersion", 1)
        .put("status", impossible ? Status.INFEASIBLE : null)
        .put("cost", null)
        .put("alreadyProved", null)
        .put("added", List.of())
        .put("removed", List.of())
        .put("clusters", List.of())
        .put("reason", reason);
  }

  public static Design read(Path file) {
    JsonValue json = JsonValue.parse(TextFile.read(file, MAX_BYTES), file.toString());
    boolean weighted = flag(json, "weighted");
    boolean balanced = flag(json, "balanced");
    requireVersion(json, file, weighted || balanced);
    JsonValue network = json.get("network");
    JsonValue constraints = json.get("constraints");
    Status status = json.get("status").word(Status.class);
    boolean exists = status != Status.INFEASIBLE;
    return DesignAccess.of(
        new Claims(
            status,
            exists ? json.get("cost").number() : 0,
            edits(json, weighted),
            json.get("clusters").list(cluster -> cluster(cluster, weighted || balanced)),
            new Claims.Rules(
                weighted,
                json.get("internal").word(InternalLinks.class),
                constraints(constraints),
                constraints.findNumber("maxWeight")),
            balanced ? Optional.of(balance(json, exists)) : Optional.empty(),
            DynamicsJson.read(json),
            json.find("alreadyProved")
                .map(proved -> proved.bool() ? unedited(json) : Claims.Unedited.UNPROVED),
            new Claims.Source(
                network.get("fingerprint").text(),
                network.get("nodes").integer(),
                network.get("links").integer(),
                json.get("direction").word(Direction.class),
                json.get("options").map(JsonValue::text)),
            json.find("checksum").map(JsonValue::text).orElse("")));
  }

  private static void requireVersion(JsonValue json, Path file, boolean general) {
    int version =
        json.findInteger("formatVersion")
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + " is not a plan: it has no formatVersion; make one with design --plan FILE"));
    if (version < 1 || version > NEWEST_VERSION) {
      throw new InputException(
          "%s has format version %s, but this Entrain reads versions 1 to %s%s"
              .formatted(
                  file,
                  version,
                  NEWEST_VERSION,
                  version > NEWEST_VERSION ? "; use a newer Entrain" : ""));
    }
    if (general && version == 1) {
      throw new InputException(
          file
              + " is weighted or balanced, which format version 1 cannot hold; design the plan again");
    }
  }

  private static List<Object> toJson(Edit edit) {
    return List.of(edit.link().source(), edit.link().target(), edit.before(), edit.after());
  }

  private static JsonObject toJson(Claims.Unedited unedited) {
    return new JsonObject().put("mu", unedited.mu()).put("joiningNodes", unedited.others());
  }

  private static JsonObject toJson(Constraints constraints) {
    return new JsonObject()
        .put("protect", constraints.protectedLinks())
        .put("forbid", constraints.forbiddenLinks())
        .put("addOnly", constraints.addOnly())
        .put("removeOnly", constraints.removeOnly())
        .put("maxSuccessors", constraints.maxSuccessors())
        .put("maxEditsPerNode", constraints.maxEditsPerNode());
  }

  private static JsonObject toJson(ClusterDesign cluster, Design design) {
    boolean exists = cluster.status() != Status.INFEASIBLE;
    boolean general = design.weighted() || design.balanced();
    return new JsonObject()
        .put("nodes", cluster.nodes())
        .put("minSuccessors", cluster.minTotal())
        .put("successors", cluster.successors())
        .put("weights", general ? cluster.weights() : null)
        .put("total", general ? cluster.total() : null)
        .put("status", cluster.status())
        .put("reason", exists ? null : cluster.reason())
        .put("cost", exists ? cluster.cost() : null)
        .put("lowerBound", exists ? cluster.lowerBound() : null)
        .put("lambda", cluster.lambda())
        .put("mu", cluster.spectrum().map(Spectrum::mu))
        .put("symmetricMu", cluster.spectrum().map(Spectrum::symmetricMu))
        .put("muComputed", cluster.spectrum().map(Spectrum::computed))
        .put("guarantee", cluster.guarantee());
  }

  private static boolean flag(JsonValue json, String key) {
    return json.find(key).map(JsonValue::bool).orElse(false);
  }

  private static Claims.Edits edits(JsonValue json, boolean weighted) {
    List<Link> added = links(json.get("added"));
    List<Link> removed = links(json.get("removed"));
    if (!weighted) {
      return Claims.Edits.of(added, removed);
    }
    return new Claims.Edits(
        json.get("changed").list(PlanFile::change).stream().flatMap(Optional::stream).toList(),
        added,
        removed);
  }

  // An entry that leaves the weight as it was is no edit.
  private static Optional<Edit> change(JsonValue json) {
    List<JsonValue> parts = json.list(part -> part);
    if (parts.size() != 4 || parts.get(2).number() < 0 || parts.get(3).number() < 0) {
      throw json.error(
          "must be made of [source, target, old weight, new weight], with weights of 0 or more");
    }
    Link link = new Link(parts.get(0).text(), parts.get(1).text());
    double before = parts.get(2).number();
    double after = parts.get(3).number();
    return before == after ? Optional.empty() : Optional.of(new Edit(link, before, after));
  }

  private static Claims.Balance balance(JsonValue json, boolean exists) {
    return new Claims.Balance(
        json.get("minMu").number(),
        exists ? json.get("mu").number() : 0,
        exists ? json.get("lowerBound").number() : 0);
  }

  // A claim without its evidence is for the verifier to reject.
  private static Claims.Unedited unedited(JsonValue json) {
    return json.find("unedited")
        .map(
            found ->
                new Claims.Unedited(
                    true, found.get("mu").number(), found.get("joiningNodes").integer()))
        .orElse(new Claims.Unedited(true, Double.NaN, 0));
  }

  private static ClusterClaims cluster(JsonValue json, boolean general) {
    Status status = json.get("status").word(Status.class);
    List<String> successors = json.get("successors").list(JsonValue::text);
    JsonValue least = json.get("minSuccessors");
    return new ClusterClaims(
        json.get("nodes").list(JsonValue::text),
        general ? least.number() : least.integer(),
        status,
        json.find("reason").map(JsonValue::text).orElse(""),
        successors,
        general
            ? json.get("weights").list(JsonValue::number)
            : Collections.nCopies(successors.size(), 1.0),
        general ? json.get("total").number() : successors.size(),
        status == Status.INFEASIBLE ? 0 : json.get("cost").number(),
        json.findNumber("lowerBound").orElse(0),
        json.findNumber("lambda"),
        json.find("mu")
            .map(
                mu ->
                    new Spectrum(
                        mu.number(),
                        json.get("symmetricMu").number(),
                        json.get("muComputed").bool())),
        json.get("guarantee").word(Guarantee.class));
  }

  private static Constraints constraints(JsonValue json) {
    return new Constraints(
        Set.copyOf(links(json.get("protect"))),
        Set.copyOf(links(json.get("forbid"))),
        json.get("addOnly").bool(),
        json.get("removeOnly").bool(),
        json.findInteger("maxSuccessors"),
        json.findInteger("maxEditsPerNode"));
  }

  private static List<Link> links(JsonValue json) {
    return json.list(link -> link.pair(JsonValue::text)).stream()
        .map(ends -> new Link(ends.get(0), ends.get(1)))
        .toList();
  }
}
