package io.entrain.io.internal.plan;

import io.entrain.core.Cluster;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.UsedData;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.message.Wording;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Rules;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.TextFile;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes plans as JSON, in the format that docs/commands.md describes. */
public final class PlanFile {
  private static final int NEWEST_VERSION = 3;

  private static final int MAX_BYTES = 1 << 30;

  private PlanFile() {}

  public static void write(Design design, Path file) {
    AtomicFile.write(file, out -> toJson(design).write(out));
  }

  /** A key that stands here as null is filled in by its evidence, if the plan has that. */
  public static JsonObject toJson(Design design) {
    Claims plan = DesignAccess.claims(design);
    Goal goal = plan.goal();
    boolean exists = plan.status() != Status.INFEASIBLE;
    Claims.Source source = plan.source();
    return new JsonObject()
        .put("formatVersion", formatVersion(design))
        .put("status", plan.status())
        .put("cost", exists ? plan.cost() : null)
        .put("direction", source.direction())
        .put("weighted", goal.weighted())
        .put("balanced", goal.balanced())
        .put("lowerBound", exists && goal.balanced() ? plan.lowerBound() : null)
        .put("mu", null)
        .put("minMu", goal.minMu())
        .put("alreadyProved", null)
        .put("unedited", null)
        .put("added", plan.edits().added())
        .put("removed", plan.edits().removed())
        .put(
            "changed",
            goal.weighted() ? plan.edits().all().stream().map(PlanFile::toJson).toList() : null)
        .put("clusters", plan.clusters().stream().map(cluster -> toJson(cluster, goal)).toList())
        .put("internal", goal.internal())
        .put("constraints", RulesJson.write(design.rules()))
        .put(
            "network",
            new JsonObject()
                .put("nodes", source.nodes())
                .put("links", source.links())
                .put("fingerprint", source.fingerprint()))
        .put("options", source.options())
        .putAll(DynamicsJson.toJson(Optional.empty()))
        .put("checksum", plan.checksum())
        .putAll(EvidenceJson.write(plan.evidence()));
  }

  /** Refuses a plan that says anything it does not understand, since that could be a claim. */
  public static Design read(Path file) {
    JsonValue json = JsonValue.parse(TextFile.read(file, MAX_BYTES), file.toString());
    int version = version(json, file);
    Goal goal =
        new Goal(
            flag(json, "weighted"),
            json.get("internal").word(InternalLinks.class),
            flag(json, "balanced")
                ? OptionalDouble.of(json.get("minMu").number())
                : OptionalDouble.empty());
    Rules rules = Rules.NONE.with(RulesJson.read(json.get("constraints")));
    if (version < formatVersion(goal, rules.list())) {
      throw new InputException(
          "%s %s, which format version %s cannot hold; design the plan again"
              .formatted(
                  file,
                  rules.newer().isEmpty()
                      ? "is weighted or balanced"
                      : "has the rule " + rules.newer().get(0).setting().option(),
                  version));
    }
    JsonValue network = json.get("network");
    Status status = json.get("status").word(Status.class);
    boolean exists = status != Status.INFEASIBLE;
    Claims plan =
        new Claims(
            goal,
            rules.stated(),
            status,
            exists ? json.get("cost").number() : 0,
            exists && goal.balanced() ? json.get("lowerBound").number() : 0,
            edits(json, goal),
            json.get("clusters").list(cluster -> cluster(cluster, goal)),
            EvidenceJson.ofPlan(json),
            new Claims.Source(
                network.get("fingerprint").text(),
                network.get("nodes").integer(),
                network.get("links").integer(),
                json.get("direction").word(Direction.class),
                json.get("options").map(JsonValue::text)),
            json.find("checksum").map(JsonValue::text).orElse(""));
    if (plan.mu().isPresent() != (exists && goal.balanced())) {
      throw json.error("must give \"mu\" if the plan is balanced and feasible, and only then");
    }
    if (version < 3 && !plan.allNodeWeights().isEmpty()) {
      throw json.error("has weights on the nodes, which need format version 3");
    }
    json.requireUnderstood();
    return DesignAccess.of(plan);
  }

  /** Returns the lowest version that holds a plan so that no release misreads it. */
  private static int formatVersion(Design design) {
    Claims plan = DesignAccess.claims(design);
    boolean charged =
        Stream.of(Setting.COST_POWER, Setting.LINK_CHARGE, Setting.NODE_CHARGE)
            .anyMatch(setting -> plan.source().options().containsKey(setting.option()));
    boolean formula = plan.source().options().getOrDefault("cost", "").matches("(?s)formula(:.*)?");
    return IntStream.of(
            charged || formula || UsedData.hasAttributes(plan.source().options()) ? 3 : 1,
            formatVersion(plan.goal(), design.rules()),
            DynamicsJson.formatVersion(plan.dynamics()),
            EvidenceJson.formatVersion(plan))
        .max()
        .orElseThrow();
  }

  private static int formatVersion(Goal goal, List<Rule> rules) {
    return Math.max(goal.beyondPaper().isPresent() ? 2 : 1, RulesJson.formatVersion(rules));
  }

  private static int version(JsonValue json, Path file) {
    int version =
        json.findInteger("formatVersion")
            .orElseThrow(
                () ->
                    new InputException(
                        Message.of(
                            "%s is not a plan: it has no formatVersion; make one with %s",
                            file,
                            new Wording("design " + Setting.PLAN.with("FILE"), "Plans.write"))));
    if (version < 1 || version > NEWEST_VERSION) {
      throw new InputException(
          "%s has format version %s, but this Entrain reads versions 1 to %s%s"
              .formatted(
                  file,
                  version,
                  NEWEST_VERSION,
                  version > NEWEST_VERSION ? "; use a newer Entrain" : ""));
    }
    return version;
  }

  private static List<Object> toJson(Edit edit) {
    return List.of(edit.link().source(), edit.link().target(), edit.before(), edit.after());
  }

  private static JsonObject toJson(ClusterClaims cluster, Goal goal) {
    boolean exists = cluster.status() != Status.INFEASIBLE;
    boolean general = goal.beyondPaper().isPresent();
    return new JsonObject()
        .put("name", cluster.cluster().name())
        .put("nodes", cluster.nodes())
        .put("minSuccessors", cluster.minTotal())
        .put("successors", cluster.successors())
        .put("weights", general ? cluster.weights() : null)
        .put("total", general ? cluster.total() : null)
        .put("status", cluster.status())
        .put("reason", exists ? null : cluster.reason())
        .put("cost", exists ? cluster.cost() : null)
        .put("lowerBound", exists ? cluster.lowerBound() : null)
        .put("lambda", null)
        .put("mu", null)
        .put("symmetricMu", null)
        .put("muComputed", null)
        .put("guarantee", cluster.guarantee())
        .putAll(EvidenceJson.write(cluster.evidence()));
  }

  private static boolean flag(JsonValue json, String key) {
    return json.find(key).map(JsonValue::bool).orElse(false);
  }

  private static Claims.Edits edits(JsonValue json, Goal goal) {
    List<Link> added = RulesJson.links(json.get("added"));
    List<Link> removed = RulesJson.links(json.get("removed"));
    if (!goal.weighted()) {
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

  private static ClusterClaims cluster(JsonValue json, Goal goal) {
    boolean general = goal.beyondPaper().isPresent();
    Status status = json.get("status").word(Status.class);
    List<String> successors = json.get("successors").list(JsonValue::text);
    JsonValue least = json.get("minSuccessors");
    return new ClusterClaims(
        Cluster.of(
            json.find("name").map(JsonValue::text).orElse(""),
            json.get("nodes").list(JsonValue::text)),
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
        json.get("guarantee").word(Guarantee.class),
        EvidenceJson.ofCluster(json));
  }
}
