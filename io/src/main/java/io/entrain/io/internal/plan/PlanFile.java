package io.entrain.io.internal.plan;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Constraints;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Plan;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.TextFile;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads and writes plans as JSON, in the format that docs/commands.md describes. */
public final class PlanFile {
  public static final int FORMAT_VERSION = 1;

  private static final int MAX_BYTES = 1 << 30;

  private PlanFile() {}

  public static void write(Plan plan, Path file) {
    AtomicFile.write(file, out -> toJson(plan).write(out));
  }

  public static JsonObject toJson(Design design) {
    return toJson(Plan.of(design));
  }

  public static JsonObject toJson(Plan plan) {
    Constraints constraints = plan.constraints();
    Plan.Origin origin = plan.origin();
    JsonObject json =
        new JsonObject()
            .put("formatVersion", FORMAT_VERSION)
            .put("status", plan.status())
            .put("cost", plan.status() == Status.INFEASIBLE ? null : plan.cost())
            .put("direction", origin.direction())
            .put("added", plan.added())
            .put("removed", plan.removed())
            .put("clusters", plan.clusters().stream().map(PlanFile::toJson).toList())
            .put("internal", plan.internal())
            .put(
                "constraints",
                new JsonObject()
                    .put("protect", constraints.protectedLinks())
                    .put("forbid", constraints.forbiddenLinks())
                    .put("addOnly", constraints.addOnly())
                    .put("removeOnly", constraints.removeOnly())
                    .put("maxSuccessors", constraints.maxSuccessors())
                    .put("maxEditsPerNode", constraints.maxEditsPerNode()))
            .put(
                "network",
                new JsonObject()
                    .put("nodes", origin.nodes())
                    .put("links", origin.links())
                    .put("fingerprint", origin.fingerprint()))
            .put("options", origin.options());
    return json.putAll(DynamicsJson.toJson(plan.dynamics())).put("checksum", origin.checksum());
  }

  public static Plan read(Path file) {
    JsonValue json = JsonValue.parse(TextFile.read(file, MAX_BYTES), file.toString());
    int version =
        json.findInteger("formatVersion")
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + " is not a plan: it has no formatVersion; make one with design --plan FILE"));
    if (version != FORMAT_VERSION) {
      throw new InputException(
          "%s has format version %s, but this Entrain reads version %s%s"
              .formatted(
                  file,
                  version,
                  FORMAT_VERSION,
                  version > FORMAT_VERSION ? "; use a newer Entrain" : ""));
    }
    JsonValue network = json.get("network");
    Status status = json.get("status").word(Status.class);
    return new Plan(
        status,
        status == Status.INFEASIBLE ? 0 : json.get("cost").number(),
        links(json.get("added")),
        links(json.get("removed")),
        json.get("clusters").list(PlanFile::cluster),
        json.get("internal").word(InternalLinks.class),
        constraints(json.get("constraints")),
        DynamicsJson.read(json),
        new Plan.Origin(
            network.get("fingerprint").text(),
            network.get("nodes").integer(),
            network.get("links").integer(),
            json.get("direction").word(Direction.class),
            json.get("options").map(JsonValue::text),
            json.find("checksum").map(JsonValue::text).orElse("")));
  }

  private static JsonObject toJson(ClusterPlan cluster) {
    boolean exists = cluster.status() != Status.INFEASIBLE;
    return new JsonObject()
        .put("nodes", cluster.nodes())
        .put("minSuccessors", cluster.minSuccessors())
        .put("successors", cluster.successors())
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

  private static ClusterPlan cluster(JsonValue json) {
    Status status = json.get("status").word(Status.class);
    return new ClusterPlan(
        json.get("nodes").list(JsonValue::text),
        json.get("minSuccessors").integer(),
        status,
        json.find("reason").map(JsonValue::text).orElse(""),
        json.get("successors").list(JsonValue::text),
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
