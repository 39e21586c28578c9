package io.entrain.internal.sweep;

import io.entrain.Sweep;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.TextFile;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.json.JsonValue;
import io.entrain.simulation.ClusterResult.Verdict;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The file {@code sweep.json}: what a sweep was made from and, once it is finished, its cells.
 *
 * @param version the release of Entrain that computed the cells
 */
public record SweepFile(String version, Map<String, String> inputs, Sweep sweep) {
  private static final int FORMAT_VERSION = 1;
  private static final int MAX_BYTES = 1 << 30;

  /** Reads a finished sweep. */
  public static Sweep readFinished(Path file) {
    SweepFile saved = read(file);
    if (!saved.finished()) {
      throw new InputException(
          file + " is of an unfinished sweep; run the same sweep again to resume it");
    }
    return saved.sweep();
  }

  static SweepFile read(Path file) {
    JsonValue json = JsonValue.parse(TextFile.read(file, MAX_BYTES), file.toString());
    OptionalInt format = json.findInteger("formatVersion");
    if (format.isPresent() && format.getAsInt() > FORMAT_VERSION) {
      throw new InputException(
          "%s has format version %s, but this Entrain reads version %s; use a newer Entrain"
              .formatted(file, format.getAsInt(), FORMAT_VERSION));
    }
    if (format.orElse(0) != FORMAT_VERSION || json.find("inputs").isEmpty()) {
      throw new InputException(file + " is not the file of a sweep");
    }
    JsonValue inputs = json.get("inputs");
    Sweep sweep =
        new Sweep(
            new Sweep.Grid(
                json.get("sigma").list(JsonValue::number), json.get("k").list(JsonValue::integer)),
            json.get("model").text(),
            json.findNumber("qBar"),
            json.get("clusters").list(SweepFile::cluster),
            json.get("runs").integer(),
            seed(inputs.get("seed")),
            json.get("cells").list(SweepFile::cell));
    if (!sweep.cells().isEmpty() && !fillsGrid(sweep)) {
      throw json.get("cells").error("do not match the grid and the clusters");
    }
    return new SweepFile(json.get("version").text(), inputs.map(JsonValue::text), sweep);
  }

  boolean finished() {
    return !sweep.cells().isEmpty();
  }

  void write(Path file) {
    JsonObject json =
        new JsonObject()
            .put("formatVersion", FORMAT_VERSION)
            .put("version", version)
            .put("inputs", inputs)
            .putAll(json(sweep));
    AtomicFile.write(file, json::write);
  }

  public static JsonObject json(Sweep sweep) {
    return new JsonObject()
        .put("model", sweep.model())
        .put("qBar", sweep.qBar())
        .put(
            "clusters",
            sweep.clusters().stream()
                .map(
                    cluster ->
                        new JsonObject().put("nodes", cluster.nodes()).put("mu", cluster.mu())))
        .put("sigma", sweep.grid().sigmas())
        .put("k", sweep.grid().ks())
        .put("runs", sweep.runs())
        .put("seed", sweep.seed())
        .put("cells", sweep.cells().stream().map(SweepFile::json));
  }

  static JsonObject json(Sweep.Cell cell) {
    return new JsonObject()
        .put("sigma", cell.sigma())
        .put("k", cell.k())
        .put("status", cell.status())
        .put("cost", cell.cost())
        .put("certified", cell.certified())
        .put("clusters", cell.outcomes().stream().map(SweepFile::json));
  }

  private static JsonObject json(Sweep.Outcome outcome) {
    return new JsonObject()
        .put("successors", outcome.successors())
        .put("cost", outcome.cost())
        .put("guarantee", outcome.guarantee())
        .put("verdict", outcome.verdict())
        .put("fractionSynchronized", outcome.fractionSynchronized())
        .put("transverseExponent", outcome.transverseExponent())
        .put("timeToSynchronize", outcome.timeToSynchronize())
        .put("leftBox", outcome.leftBox());
  }

  static Sweep.Cell cell(JsonValue json) {
    return new Sweep.Cell(
        json.get("sigma").number(),
        json.get("k").integer(),
        json.get("status").word(Status.class),
        json.get("clusters").list(SweepFile::outcome));
  }

  private static Sweep.Outcome outcome(JsonValue json) {
    return new Sweep.Outcome(
        json.get("successors").integer(),
        json.get("cost").number(),
        json.get("guarantee").word(Guarantee.class),
        json.get("verdict").word(Verdict.class),
        json.get("fractionSynchronized").number(),
        json.findNumber("transverseExponent"),
        json.findNumber("timeToSynchronize"),
        json.get("leftBox").bool());
  }

  private static Sweep.Cluster cluster(JsonValue json) {
    return new Sweep.Cluster(json.get("nodes").list(JsonValue::text), json.get("mu").number());
  }

  // Read from the text among the inputs, since a JSON number cannot be trusted with 64 bits.
  private static long seed(JsonValue json) {
    try {
      return Long.parseLong(json.text());
    } catch (NumberFormatException e) {
      throw json.error("must be a whole number");
    }
  }

  private static boolean fillsGrid(Sweep sweep) {
    return sweep.cells().stream().map(Point::of).toList().equals(Point.all(sweep.grid()))
        && sweep.cells().stream()
            .allMatch(
                cell ->
                    cell.outcomes().size()
                        == (cell.status() == Status.INFEASIBLE ? 0 : sweep.clusters().size()));
  }
}
